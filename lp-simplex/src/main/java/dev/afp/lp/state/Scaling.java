package dev.afp.lp.state;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/** Row and column factors that bring the coefficients near 1. They are powers of two, so scaling rounds nothing. */
final class Scaling {
    private static final int GEOMETRIC_PASSES = 4;

    /** A matrix with all coefficients within this factor of 1 is best left alone. */
    private static final double WELL_SCALED = 5;

    /** Larger factors would stretch the tolerances beyond what doubles can meet. */
    private static final double LARGEST = 0x1p24;

    /** A variable bound has two entries, and a disjunction three. */
    private static final int BIG_M_LENGTH = 3;

    private Scaling() {}

    static double[] columnFactors(Problem problem, Budget budget) {
        double[] row = new double[problem.rowCount];
        double[] column = new double[problem.columnCount];
        Arrays.fill(column, 1);
        if (isWellScaled(problem.rows) || isEquilibrated(problem, column)) {
            return column;
        }
        for (int pass = 0; pass < GEOMETRIC_PASSES; pass++) {
            for (int i = 0; i < row.length; i++) {
                row[i] = geometricFactor(problem.rows, i, column);
            }
            for (int j = 0; j < column.length; j++) {
                column[j] = geometricFactor(problem.columns, j, row);
            }
            budget.charge(problem.size());
        }
        for (int j = 0; j < column.length; j++) {
            column[j] = powerOfTwo(column[j]);
        }
        return column;
    }

    /** The factor for a row, given the column factors. */
    static double rowFactor(SparseMatrix rows, int row, double[] columnFactor) {
        double largest = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            double magnitude = Math.abs(rows.value[k]) * columnFactor[rows.index[k]];
            largest = magnitude > largest ? magnitude : largest;
        }
        return largest == 0 ? 1 : powerOfTwo(1 / largest);
    }

    private static boolean isWellScaled(SparseMatrix matrix) {
        for (int k = 0; k < matrix.nonzeros(); k++) {
            double magnitude = Math.abs(matrix.value[k]);
            if (magnitude > WELL_SCALED || magnitude * WELL_SCALED < 1) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether scaling the rows alone gives every column an entry near 1. The small entries of such a matrix are small in earnest, and geometric means would blow them up into pivots that cause fill. A big-M row does call for column factors.
     */
    private static boolean isEquilibrated(Problem problem, double[] ones) {
        boolean[] reached = new boolean[problem.columnCount];
        for (int i = 0; i < problem.rowCount; i++) {
            double factor = rowFactor(problem.rows, i, ones);
            for (int k = problem.rows.start[i]; k < problem.rows.start[i + 1]; k++) {
                boolean nearOne = Math.abs(problem.rows.value[k]) * factor * WELL_SCALED >= 1;
                if (!nearOne && problem.rows.length(i) <= BIG_M_LENGTH) {
                    return false;
                }
                reached[problem.rows.index[k]] |= nearOne;
            }
        }
        for (int j = 0; j < reached.length; j++) {
            if (!reached[j] && problem.columns.length(j) > 0) {
                return false;
            }
        }
        return true;
    }

    private static double geometricFactor(SparseMatrix matrix, int line, double[] other) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int k = matrix.start[line]; k < matrix.start[line + 1]; k++) {
            double magnitude = Math.abs(matrix.value[k]) * other[matrix.index[k]];
            smallest = magnitude < smallest ? magnitude : smallest;
            largest = magnitude > largest ? magnitude : largest;
        }
        return largest == 0 ? 1 : limited(1 / Math.sqrt(smallest * largest));
    }

    private static double limited(double factor) {
        return Math.max(1 / LARGEST, Math.min(LARGEST, factor));
    }

    private static double powerOfTwo(double factor) {
        return Math.scalb(1.0, Math.getExponent(limited(factor) * Math.sqrt(2)));
    }
}
