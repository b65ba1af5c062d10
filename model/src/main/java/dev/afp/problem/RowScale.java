package dev.afp.problem;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/**
 * Multiplies each row whose coefficients are all below 1 by its {@link Tolerances#rowFactor}. One absolute tolerance then
 * serves all rows, and is at most that of the final check.
 */
public final class RowScale {
    /** Empty if every factor is 1. */
    private final double[] factors;

    private final SparseMatrix stated;

    public RowScale(SparseMatrix rows) {
        stated = rows;
        double[] found = DoubleArrays.EMPTY_ARRAY;
        for (int i = 0; i < rows.lines(); i++) {
            if (rows.unit(i) < 1) {
                if (found.length == 0) {
                    found = new double[rows.lines()];
                    Arrays.fill(found, 1);
                }
                found[i] = Tolerances.rowFactor(rows.unit(i));
            }
        }
        factors = found;
    }

    public boolean isIdentity() {
        return factors.length == 0;
    }

    /** It multiplies the row's terms and sides; a dual of the scaled row times it is one of the stated row. */
    public double factor(int row) {
        return isIdentity() ? 1 : factors[row];
    }

    /** The final check's tolerance on the scaled row, as a multiple of {@link Tolerances#FEASIBILITY}: from 1 to 2. */
    public double tolerance(int row) {
        return stated.unit(row) * factor(row);
    }

    /** The problem, which has the rows that this was made for, with those scaled. */
    public Problem apply(Problem problem) {
        if (isIdentity()) {
            return problem;
        }
        double[] values = Arrays.copyOf(stated.value, stated.nonzeros());
        double[] lower = new double[factors.length];
        double[] upper = new double[factors.length];
        for (int i = 0; i < factors.length; i++) {
            for (int k = stated.start[i]; k < stated.start[i + 1]; k++) {
                values[k] *= factors[i];
            }
            lower[i] = problem.rowLower[i] * factors[i];
            upper[i] = problem.rowUpper[i] * factors[i];
        }
        return problem.withAllRows(
                new Problem.Rows(new SparseMatrix(stated.width(), stated.start, stated.index, values), lower, upper));
    }
}
