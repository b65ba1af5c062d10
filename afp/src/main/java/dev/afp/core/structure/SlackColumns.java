package dev.afp.core.structure;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * The columns that are in one row only, and can always take the cheapest value that this row allows. Each rests at its cheap
 * bound, and eases one side of its row. A side has at most one.
 */
public final class SlackColumns {
    /** So many integer columns of a row are tested, since each test may read the row. */
    private static final int MOST_TESTS = 4;

    private final Problem problem;
    private final SparseMatrix rows;
    /** For the lower and the upper side of each row, its slack column's entry in the row, or -1. */
    private final int[] entry;

    private final boolean[] isSlack;

    public SlackColumns(Problem problem) {
        this.problem = problem;
        rows = problem.rows;
        entry = new int[2 * problem.rowCount];
        isSlack = new boolean[problem.columnCount];
        Arrays.fill(entry, -1);
        for (int j = 0; j < problem.columnCount; j++) {
            if (problem.columns.length(j) == 1) {
                find(problem.columns.index[problem.columns.start[j]]);
            }
        }
    }

    private void find(int row) {
        if (entry[2 * row] != -1) {
            return;
        }
        entry[2 * row] = -2;
        int tests = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1] && tests < MOST_TESTS; k++) {
            int j = rows.index[k];
            if (problem.columns.length(j) == 1
                    && problem.lower[j] < problem.upper[j]
                    && rows.value[k] != 0
                    && Math.abs(rest(j)) < Tolerances.HUGE
                    && !problem.switches.involves(j)) {
                int eased = 2 * row + ((rest(j) == problem.lower[j]) == (rows.value[k] < 0) ? 1 : 0);
                tests += entry[eased] < 0 && problem.integer[j] ? 1 : 0;
                if (entry[eased] < 0 && (!problem.integer[j] || Dependents.makesWhole(problem, row, rows.value[k]))) {
                    entry[eased] = k;
                    isSlack[j] = true;
                }
            }
        }
    }

    /** Whether moves leave a column at {@link #rest}. */
    public boolean isHeld(int j) {
        return isSlack[j] || problem.lower[j] == problem.upper[j];
    }

    public double rest(int j) {
        boolean up = problem.cost[j] < 0 || (problem.cost[j] == 0 && problem.lower[j] == Double.NEGATIVE_INFINITY);
        return up ? problem.upper[j] : problem.lower[j];
    }

    /** The entry of the column that eases a side of a row; negative if there is none. */
    public int easing(int row, boolean upperSide) {
        return entry[2 * row + (upperSide ? 1 : 0)];
    }

    /** Whether a side of a row can always be met, at a price, by a continuous column. */
    boolean softens(int row, boolean upperSide) {
        int k = easing(row, upperSide);
        return k >= 0
                && !problem.integer[rows.index[k]]
                && Double.isInfinite(problem.upper[rows.index[k]] - problem.lower[rows.index[k]]);
    }

    /** Gives them the cheapest values that their rows allow. */
    public void fill(double[] point) {
        for (int row = 0; row < problem.rowCount; row++) {
            if (entry[2 * row] >= 0 || entry[2 * row + 1] >= 0) {
                fill(row, point);
            }
        }
    }

    private void fill(int row, double[] point) {
        for (int side = 2 * row; side < 2 * row + 2; side++) {
            if (entry[side] >= 0) {
                point[rows.index[entry[side]]] = rest(rows.index[entry[side]]);
            }
        }
        double activity = rows.dot(row, point);
        double missing = Tolerances.clamp(activity, problem.rowLower[row], problem.rowUpper[row]) - activity;
        int k = easing(row, missing < 0);
        if (k >= 0) {
            int j = rows.index[k];
            point[j] = Tolerances.clamp(point[j] + missing / rows.value[k], problem.lower[j], problem.upper[j]);
        }
    }
}
