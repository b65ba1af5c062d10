package dev.afp.core.structure;

import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The general integer columns that an equation makes whole once its other columns are, such as the slack of a row of
 * whole coefficients. Rounding one of them only sets a target that contradicts the others, so heuristics leave them out.
 */
public final class Dependents {
    /** The other integer columns, ascending. */
    public final int[] independent;

    private final Problem problem;

    /** Each dependent column and its equation, which holds no dependent column that comes later. */
    private final IntArrayList columns = new IntArrayList();

    private final IntArrayList equations = new IntArrayList();

    public Dependents(Problem problem) {
        this.problem = problem;
        boolean[] seen = new boolean[problem.columnCount];
        boolean[] dependent = new boolean[problem.columnCount];
        for (int row = 0; row < problem.rowCount; row++) {
            int entry = problem.rowLower[row] == problem.rowUpper[row] ? widestEntry(row, seen) : -1;
            if (entry >= 0 && makesWhole(problem, row, problem.rows.value[entry])) {
                columns.add(problem.rows.index[entry]);
                equations.add(row);
                dependent[problem.rows.index[entry]] = true;
                for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1]; k++) {
                    seen[problem.rows.index[k]] = true;
                }
            }
        }
        int[] kept = new int[problem.integers.length - columns.size()];
        int count = 0;
        for (int j : problem.integers) {
            if (!dependent[j]) {
                kept[count++] = j;
            }
        }
        independent = kept;
    }

    /** The entry of the unseen general integer with the widest domain, or -1 if the row has a continuous column. */
    private int widestEntry(int row, boolean[] seen) {
        int widest = -1;
        double width = 1;
        for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1]; k++) {
            int j = problem.rows.index[k];
            if (!problem.integer[j]) {
                return -1;
            }
            if (!seen[j] && problem.upper[j] - problem.lower[j] > width) {
                widest = k;
                width = problem.upper[j] - problem.lower[j];
            }
        }
        return problem.rows.length(row) > 1 ? widest : -1;
    }

    /** Whether a row's distance from its sides is a multiple of this coefficient at every whole point. */
    public static boolean makesWhole(Problem problem, int row, double pivot) {
        boolean whole = Bounds.finiteSize(problem.rowLower[row]) % pivot == 0
                && Bounds.finiteSize(problem.rowUpper[row]) % pivot == 0;
        for (int k = problem.rows.start[row]; whole && k < problem.rows.start[row + 1]; k++) {
            whole = problem.integer[problem.rows.index[k]] && problem.rows.value[k] % pivot == 0;
        }
        return whole;
    }

    /** Gives the dependent columns the values that the others imply. */
    public void fill(double[] point) {
        for (int k = 0; k < columns.size(); k++) {
            int j = columns.getInt(k);
            int row = equations.getInt(k);
            point[j] = 0;
            double rest = problem.rows.dot(row, point);
            for (int entry = problem.rows.start[row]; entry < problem.rows.start[row + 1]; entry++) {
                if (problem.rows.index[entry] == j) {
                    point[j] = (problem.rowUpper[row] - rest) / problem.rows.value[entry];
                }
            }
        }
    }
}
