package dev.afp.heuristics.routing;

import dev.afp.core.completion.Restriction;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;

/**
 * Gives the continuous columns values without an LP, once the integer ones have theirs. That works for precedences,
 * assignments, flows and stock balances, which make up many large models.
 */
public final class ContinuousValues {
    private final Problem problem;
    private final Budget budget;
    private final int[] columns;

    public ContinuousValues(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        columns = problem.continuous();
    }

    /** Sets the continuous columns as low as the precedences among them alone allow. */
    public void relax(double[] point) {
        RowsBuilder own = new RowsBuilder();
        for (int row = 0; row < problem.rowCount; row++) {
            int first = problem.rows.start[row];
            if (problem.rows.length(row) == 2
                    && !problem.integer[problem.rows.index[first]]
                    && !problem.integer[problem.rows.index[first + 1]]) {
                own.add(problem.constraints(), row);
            }
        }
        double[] earliest = Precedences.earliest(
                new Problem(own.build(point.length), problem.variables(), problem.cost, 0), budget);
        for (int j : columns) {
            point[j] = earliest[j];
        }
    }

    /** Completes the point's integer values as well as it can. */
    public void complete(double[] point) {
        Problem rest = Restriction.toContinuous(problem, columns, point, budget);
        if (rest == null) {
            return;
        }
        double[] values = Precedences.earliest(rest, budget);
        new Routing(rest, values, Pricing.FULL, budget).run();
        for (int k = 0; k < columns.length; k++) {
            point[columns[k]] = values[k];
        }
    }
}
