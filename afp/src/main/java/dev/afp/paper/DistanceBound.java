package dev.afp.paper;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Arrays;

/**
 * A lower bound on the distance from a target to the relaxation, without an LP. A row that the target misses by v, even
 * with the columns that are not held at their best, needs its held columns to move by v over their largest coefficient.
 * Such amounts add up over rows that share no held column.
 */
final class DistanceBound {
    private final Problem problem;
    private final Budget budget;
    private final boolean[] held;
    private final boolean[] used;

    DistanceBound(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        held = new boolean[problem.columnCount];
        used = new boolean[problem.columnCount];
    }

    /** The bound, or any lesser one that is above {@code enough}. */
    double of(double[] target, int[] columns, double enough) {
        Arrays.fill(held, false);
        Arrays.fill(used, false);
        for (int j : columns) {
            held[j] = true;
        }
        double bound = 0;
        for (int row = 0; row < problem.rowCount && bound <= enough; row++) {
            double needed = neededBy(row, target);
            if (needed > 0) {
                bound += needed;
                for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1]; k++) {
                    used[problem.rows.index[k]] = true;
                }
            }
        }
        budget.charge(2 * problem.size());
        return bound;
    }

    private double neededBy(int row, double[] target) {
        double least = 0;
        double greatest = 0;
        double largest = 0;
        for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1]; k++) {
            int j = problem.rows.index[k];
            double a = problem.rows.value[k];
            if (held[j] && used[j]) {
                return 0;
            }
            least += a * (held[j] ? target[j] : a > 0 ? problem.lower[j] : problem.upper[j]);
            greatest += a * (held[j] ? target[j] : a > 0 ? problem.upper[j] : problem.lower[j]);
            largest = held[j] ? Math.max(largest, Math.abs(a)) : largest;
        }
        double missed = Math.max(least - problem.rowUpper[row], problem.rowLower[row] - greatest);
        return missed > Tolerances.FEASIBILITY && largest > 0 ? (missed - Tolerances.FEASIBILITY) / largest : 0;
    }
}
