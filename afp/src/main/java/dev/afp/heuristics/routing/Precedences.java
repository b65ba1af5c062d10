package dev.afp.heuristics.routing;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Longest paths through the rows that say "this column is at least that one plus something positive". */
final class Precedences {
    private Precedences() {}

    /** The least values that meet the lower bounds and those rows, as far as the rows form no cycle. */
    static double[] earliest(Problem problem, Budget budget) {
        double[] values = new double[problem.columnCount];
        int[] waitingFor = new int[values.length];
        int[] laterEntry = new int[problem.rowCount];
        for (int row = 0; row < laterEntry.length; row++) {
            laterEntry[row] = laterEntry(problem, row);
            if (laterEntry[row] >= 0) {
                waitingFor[problem.rows.index[laterEntry[row]]]++;
            }
        }
        IntArrayList settled = new IntArrayList();
        for (int j = 0; j < values.length; j++) {
            values[j] = Double.isFinite(problem.lower[j]) ? problem.lower[j] : Math.min(0, problem.upper[j]);
            if (waitingFor[j] == 0) {
                settled.add(j);
            }
        }
        for (int next = 0; next < settled.size(); next++) {
            int j = settled.getInt(next);
            for (int k = problem.columns.start[j]; k < problem.columns.start[j + 1]; k++) {
                int row = problem.columns.index[k];
                int later = laterEntry[row] < 0 ? j : problem.rows.index[laterEntry[row]];
                if (later != j) {
                    double a = problem.rows.value[laterEntry[row]];
                    double side = a > 0 ? problem.rowLower[row] : problem.rowUpper[row];
                    values[later] = Math.max(values[later], (side - problem.columns.value[k] * values[j]) / a);
                    if (--waitingFor[later] == 0) {
                        settled.add(later);
                    }
                }
            }
        }
        budget.charge(6 * problem.size());
        return values;
    }

    /** The entry of the column that the row pushes up, or -1 if the row is no precedence. */
    private static int laterEntry(Problem problem, int row) {
        int first = problem.rows.start[row];
        if (problem.rows.length(row) != 2 || problem.rows.value[first] * problem.rows.value[first + 1] > 0) {
            return -1;
        }
        int positive = problem.rows.value[first] > 0 ? 0 : 1;
        return problem.rowLower[row] > 0 ? first + positive : problem.rowUpper[row] < 0 ? first + 1 - positive : -1;
    }
}
