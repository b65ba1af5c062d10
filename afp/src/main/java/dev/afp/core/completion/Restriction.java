package dev.afp.core.completion;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.Switches;
import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the problem that is left for some columns when the others keep their values, at a cost that follows its size. */
public final class Restriction {

    private final Problem problem;
    private final Budget budget;
    private final int[] placeOfRow;
    private final IntArrayList touchedRows = new IntArrayList();

    public Restriction(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        placeOfRow = new int[problem.rowCount];
        Arrays.fill(placeOfRow, -1);
    }

    /**
     * The problem over the free columns, without an offset. Its rows are {@linkplain RowPruning pruned}.
     *
     * @param activity each row's activity at the point
     */
    public Problem over(int[] free, double[] point, double[] activity) {
        int n = free.length;
        double[] cost = new double[n];
        double[] values = new double[n];
        Problem.Columns columns = new Problem.Columns(new double[n], new double[n], new boolean[n]);
        for (int k = 0; k < n; k++) {
            cost[k] = problem.cost[free[k]];
            values[k] = point[free[k]];
            columns.lower()[k] = problem.lower[free[k]];
            columns.upper()[k] = problem.upper[free[k]];
            columns.integer()[k] = problem.integer[free[k]];
        }
        Switches switches = problem.switches.count() == 0 ? Switches.NONE : switchesAmong(free, point, columns);
        SparseMatrix byRow = gather(free).transpose();
        Problem.Rows rows = new Problem.Rows(byRow, new double[byRow.lines()], new double[byRow.lines()]);
        for (int place = 0; place < byRow.lines(); place++) {
            int row = touchedRows.getInt(place);
            double rest = activity[row] - byRow.dot(place, values);
            rows.lower()[place] = problem.rowLower[row] - rest;
            rows.upper()[place] = problem.rowUpper[row] - rest;
        }
        budget.charge(16L * (byRow.nonzeros() + n));
        return new Problem(new RowPruning(rows, columns).remainingRows(budget), columns, cost, 0)
                .withSwitches(switches);
    }

    /** A switch with one free column becomes a bound on that column. */
    private Switches switchesAmong(int[] free, double[] point, Problem.Columns columns) {
        Switches all = problem.switches;
        Map<Integer, Integer> placeOf = new HashMap<>();
        for (int k = 0; k < free.length; k++) {
            placeOf.put(free[k], k);
        }
        Switches.Builder kept = new Switches.Builder();
        for (int k = 0; k < free.length; k++) {
            for (int at = all.byColumn.start[free[k]]; at < all.byColumn.start[free[k] + 1]; at++) {
                int s = all.byColumn.index[at];
                Integer control = placeOf.get(all.control(s));
                Integer target = placeOf.get(all.target(s));
                if (control == null && all.isOn(s, point)) {
                    tighten(columns, k, all.isUpper(s), all.bound[s]);
                } else if (target == null && all.excess(s, point[all.target(s)]) > Tolerances.FEASIBILITY) {
                    tighten(columns, k, all.isOnAbove(s), all.split[s] + (all.isOnAbove(s) ? 0 : 1));
                } else if (control != null && target != null && control == k) {
                    kept.add(all, s, control, target);
                }
            }
            budget.charge(20 + 20L * all.byColumn.length(free[k]));
        }
        return kept.build(free.length);
    }

    private static void tighten(Problem.Columns columns, int j, boolean isUpper, double bound) {
        (isUpper ? columns.upper() : columns.lower())[j] =
                Tolerances.clamp(bound, columns.lower()[j], columns.upper()[j]);
    }

    /** The problem over all continuous columns, or null if the point's integer values alone violate a row. */
    public static @Nullable Problem toContinuous(Problem problem, int[] continuous, double[] point, Budget budget) {
        double[] activity = problem.activities(point);
        budget.charge(2 * problem.size());
        for (int row = 0; row < activity.length; row++) {
            boolean unmendable = activity[row] < problem.rowLower[row] - Tolerances.FEASIBILITY
                    || activity[row] > problem.rowUpper[row] + Tolerances.FEASIBILITY;
            for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1] && unmendable; k++) {
                unmendable = problem.integer[problem.rows.index[k]];
            }
            if (unmendable) {
                return null;
            }
        }
        return new Restriction(problem.switchedAs(point), budget).over(continuous, point, activity);
    }

    private SparseMatrix gather(int[] free) {
        touchedRows.clear();
        MatrixBuilder byColumn = new MatrixBuilder();
        for (int j : free) {
            for (int k = problem.columns.start[j]; k < problem.columns.start[j + 1]; k++) {
                int row = problem.columns.index[k];
                if (placeOfRow[row] < 0) {
                    placeOfRow[row] = touchedRows.size();
                    touchedRows.add(row);
                }
                byColumn.add(placeOfRow[row], problem.columns.value[k]);
            }
            byColumn.endLine();
        }
        for (int k = 0; k < touchedRows.size(); k++) {
            placeOfRow[touchedRows.getInt(k)] = -1;
        }
        return byColumn.build(touchedRows.size());
    }
}
