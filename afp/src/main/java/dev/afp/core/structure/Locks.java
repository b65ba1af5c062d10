package dev.afp.core.structure;

import dev.afp.problem.Problem;
import dev.afp.sparse.SparseMatrix;

/** For each column, the number of rows that moving it down, or up, may violate beyond the help of {@link SlackColumns}. */
public final class Locks {
    public final int[] down;
    public final int[] up;
    public final SlackColumns slacks;

    public Locks(Problem problem) {
        down = new int[problem.columnCount];
        up = new int[problem.columnCount];
        slacks = new SlackColumns(problem);
        for (int i = 0; i < problem.rowCount; i++) {
            count(problem, i);
        }
    }

    private void count(Problem problem, int row) {
        SparseMatrix rows = problem.rows;
        int hasLower = problem.rowLower[row] > Double.NEGATIVE_INFINITY && !slacks.softens(row, false) ? 1 : 0;
        int hasUpper = problem.rowUpper[row] < Double.POSITIVE_INFINITY && !slacks.softens(row, true) ? 1 : 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            down[rows.index[k]] += rows.value[k] > 0 ? hasLower : hasUpper;
            up[rows.index[k]] += rows.value[k] > 0 ? hasUpper : hasLower;
        }
    }
}
