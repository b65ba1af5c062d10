package dev.afp;

import dev.afp.formulation.Formulation;
import dev.afp.io.text.Numbers;
import dev.afp.sparse.SparseMatrix;

/** Warns about numbers that double precision and an absolute tolerance of 1e-6 cannot do justice to. */
final class ScalingAdvice {
    private static final double WIDE_SPAN = 1e9;

    private ScalingAdvice() {}

    static void give(Formulation formulation, Monitor monitor) {
        SparseMatrix rows = formulation.plain().rows;
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int k = 0; k < rows.nonzeros(); k++) {
            double size = Math.abs(rows.value[k]);
            smallest = size < smallest ? size : smallest;
            largest = size > largest ? size : largest;
        }
        if (largest >= WIDE_SPAN * Math.min(smallest, 1)) {
            monitor.reporter.warn(
                    "the coefficients range from " + Numbers.format(smallest) + " to " + Numbers.format(largest)
                            + (formulation.rowScale.isIdentity() ? "" : ", once the rows of small ones are scaled up")
                            + "; such scaling can keep solutions and proofs out of reach. Use other units, or a smaller big-M");
        }
    }
}
