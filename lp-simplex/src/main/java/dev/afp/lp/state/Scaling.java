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

    private Scaling() {}

    static double[] columnFactors(Problem problem, Budget budget) {
        double[] row = new double[problem.rowCount];
        double[] column = new double[problem.columnCount];
        Arrays.fill(column, 1);
        if (isWellScaled(problem.rows, 0, problem.rows.nonzeros())) {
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

    private static boolean isWellScaled(SparseMatrix matrix, int from, int to) {
        for (int k = from; k < to; k++) {
            double magnitude = Math.abs(matrix.value[k]);
            if (magnitude > WELL_SCALED || magnitude * WELL_SCALED < 1) {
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
