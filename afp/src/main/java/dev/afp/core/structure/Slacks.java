package dev.afp.core.structure;

import dev.afp.problem.Problem;
import java.util.Arrays;

/** The sides of rows that can always be met, at a price, by raising a continuous column that is in no other row. */
public final class Slacks {
    private final Problem problem;

    /** For each row, such a column for its lower and for its upper side, or -1. */
    private final int[] column;

    public Slacks(Problem problem) {
        this.problem = problem;
        column = new int[2 * problem.rowCount];
        Arrays.fill(column, -1);
        for (int j = 0; j < problem.columnCount; j++) {
            if (problem.columns.length(j) == 1 && !problem.integer[j] && problem.upper[j] == Double.POSITIVE_INFINITY) {
                int k = problem.columns.start[j];
                column[2 * problem.columns.index[k] + (problem.columns.value[k] < 0 ? 1 : 0)] = j;
            }
        }
    }

    public boolean softens(int row, boolean upperSide) {
        return column[2 * row + (upperSide ? 1 : 0)] >= 0;
    }

    /** Raises slack columns until their rows hold. */
    public void absorb(double[] point) {
        for (int side = 0; side < column.length; side++) {
            int j = column[side];
            if (j >= 0) {
                int row = side >> 1;
                double missing =
                        ((side & 1) == 0 ? problem.rowLower : problem.rowUpper)[row] - problem.rows.dot(row, point);
                point[j] += Math.max(0, missing / problem.columns.value[problem.columns.start[j]]);
            }
        }
    }
}
