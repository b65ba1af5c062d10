package dev.afp.lp.firstorder;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;

/** Chooses the working set of {@link FirstOrderLp}. A column sleeps at its bound while its reduced cost safely holds it there. */
final class Sifting {
    /** A reduced cost is safe if it can change so many times as much as it did since the last pricing. */
    private static final double MARGIN = 2;

    /** With more than this share of an iteration's work awake, a copy would not repay its pricing. */
    private static final double MOST_AWAKE = 0.6;

    /** The work of a column in an iteration, beside that of its entries. */
    private static final int COLUMN_WORK = 5;

    final WorkingSet set;

    private final Problem problem;
    private final Budget budget;
    private final double[] wholeColumnSteps;
    private final double[] wholeRowSteps;
    private final boolean[] awake;
    private final double[] lastReducedCost;
    private long awakeWork;

    /** It begins with the whole problem, whose steps these are. */
    Sifting(Problem problem, StepSizes scales, double[] columnSteps, double[] rowSteps, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        wholeColumnSteps = columnSteps;
        wholeRowSteps = rowSteps;
        awake = new boolean[problem.columnCount];
        lastReducedCost = problem.cost.clone();
        set = new WorkingSet(problem, scales, columnSteps);
        set.takeAll(columnSteps, rowSteps);
    }

    /** Prices all columns. Returns the squared length, in the scaled norm, of the step that those outside the set would take. */
    double price(double[] values, double[] duals, double weight) {
        double missed = 0;
        int place = 0;
        awakeWork = 0;
        for (int j = 0; j < awake.length; j++) {
            wake(j, values[j], duals);
            if (place < set.columnCount && set.columns[place] == j) {
                place++;
            } else if (awake[j]) {
                double free = values[j] - set.columnStep[j] * lastReducedCost[j] / weight;
                double step = Tolerances.clamp(free, problem.lower[j], problem.upper[j]) - values[j];
                missed += step * step / set.columnStep[j];
            }
        }
        budget.charge(problem.size() + (long) COLUMN_WORK * awake.length);
        return missed;
    }

    private void wake(int j, double value, double[] duals) {
        double reduced = problem.cost[j] - problem.columns.dot(j, duals);
        double doubt = MARGIN * Math.abs(reduced - lastReducedCost[j]);
        lastReducedCost[j] = reduced;
        awake[j] = (value < problem.upper[j] && reduced <= doubt) || (value > problem.lower[j] && reduced >= -doubt);
        awakeWork += awake[j] ? COLUMN_WORK + problem.columns.length(j) : 0;
    }

    /** Makes a set of the columns that the last pricing left awake. */
    void chooseSet(double[] values, double[] duals) {
        if (awakeWork > MOST_AWAKE * ((double) COLUMN_WORK * awake.length + problem.rows.nonzeros())) {
            set.takeAll(wholeColumnSteps, wholeRowSteps);
            return;
        }
        set.clear();
        for (int j = 0; j < awake.length; j++) {
            if (awake[j]) {
                set.admit(j);
            } else {
                set.leaveOut(j, values[j]);
            }
        }
        budget.charge(set.close(duals));
    }
}
