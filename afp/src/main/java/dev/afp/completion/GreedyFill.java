package dev.afp.completion;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.structure.Ranking;
import dev.afp.structure.Slacks;

/** Mends the violated rows of a continuous problem in one pass, each by its cheapest columns that have room elsewhere. */
final class GreedyFill {
    private final Problem problem;
    private final Budget budget;
    private final Slacks slacks;
    private final double[] values;
    private final double[] activity;
    private final double[] price;
    private final int[] order;

    GreedyFill(Problem problem, double[] values, Budget budget) {
        this.problem = problem;
        this.values = values;
        this.budget = budget;
        slacks = new Slacks(problem);
        activity = problem.activities(values);
        price = new double[problem.columnCount];
        order = new int[problem.columnCount];
    }

    /** Stops at the first row that it cannot mend. */
    void run() {
        for (int row = 0; row < activity.length; row++) {
            if (Math.abs(missing(row)) > Tolerances.FEASIBILITY
                    && !slacks.softens(row, missing(row) < 0)
                    && !mend(row)) {
                return;
            }
        }
        slacks.absorb(values);
        budget.charge(3 * problem.size());
    }

    private double missing(int row) {
        return Tolerances.clamp(activity[row], problem.rowLower[row], problem.rowUpper[row]) - activity[row];
    }

    private boolean mend(int row) {
        int first = problem.rows.start[row];
        int length = problem.rows.length(row);
        for (int k = 0; k < length; k++) {
            order[k] = k;
            price[k] = problem.cost[problem.rows.index[first + k]] * missing(row) / problem.rows.value[first + k];
        }
        Ranking.sort(order, length, price);
        budget.charge(20L * length);
        for (int k = 0; k < length && Math.abs(missing(row)) > Tolerances.EPSILON; k++) {
            int j = problem.rows.index[first + order[k]];
            double wanted = missing(row) / problem.rows.value[first + order[k]];
            double step = Math.copySign(Math.min(Math.abs(wanted), room(j, Math.signum(wanted))), wanted);
            values[j] += step;
            problem.columns.addTo(activity, j, step);
        }
        return Math.abs(missing(row)) <= Tolerances.FEASIBILITY;
    }

    private double room(int j, double direction) {
        double room = direction > 0 ? problem.upper[j] - values[j] : values[j] - problem.lower[j];
        for (int k = problem.columns.start[j]; k < problem.columns.start[j + 1]; k++) {
            int row = problem.columns.index[k];
            double a = direction * problem.columns.value[k];
            if (!slacks.softens(row, a > 0)) {
                room = Math.min(room, ((a > 0 ? problem.rowUpper : problem.rowLower)[row] - activity[row]) / a);
            }
        }
        budget.charge(6L * problem.columns.length(j));
        return Math.max(0, room);
    }
}
