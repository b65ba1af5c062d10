package dev.afp.core;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;

/** A sink that only checks points, for a search whose solutions go nowhere else. */
public record CheckingSink(Problem problem) implements Sink {
    @Override
    public double accept(double[] point, double toBeat, String source, Budget budget) {
        budget.charge(problem.size());
        double[] rounded = problem.rounded(point);
        return problem.satisfies(rounded) ? problem.accurateObjective(rounded) : Double.NaN;
    }

    @Override
    public void proved(double bound, long nodes) {
        // The search keeps its own bound.
    }

    @Override
    public void infeasiblePoint(double[] point, Budget budget) {
        // Nobody will be shown it.
    }

    @Override
    public void unboundedFrom(double[] point) {
        // The verdict of the search says so too.
    }
}
