package dev.afp;

import dev.afp.io.text.Numbers;
import dev.afp.problem.Problem;

/** Warns about numbers that double precision and an absolute tolerance of 1e-6 cannot do justice to. */
final class ScalingAdvice {
    private static final double WIDE_SPAN = 1e9;

    private ScalingAdvice() {}

    static void give(Problem problem, Monitor monitor) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int k = 0; k < problem.rows.nonzeros(); k++) {
            double size = Math.abs(problem.rows.value[k]);
            smallest = size < smallest ? size : smallest;
            largest = size > largest ? size : largest;
        }
        if (largest >= WIDE_SPAN * Math.min(smallest, 1) || smallest <= 1 / WIDE_SPAN) {
            monitor.warn("the coefficients range from " + Numbers.format(smallest) + " to " + Numbers.format(largest)
                    + "; such scaling can keep solutions and proofs out of reach. Use other units, or a smaller big-M");
        }
    }
}
