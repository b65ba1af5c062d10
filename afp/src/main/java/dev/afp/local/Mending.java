package dev.afp.local;

import dev.afp.search.Search;
import dev.afp.sparse.Budget;

/** A short walk from a given point towards feasibility, whatever the cutoff. Its row weights last from call to call. */
public final class Mending {
    private final WeightedWalk walk;
    private final Budget budget;

    public Mending(Search search) {
        budget = search.budget;
        walk = new WeightedWalk(search.problem, budget, search.random);
    }

    /** Moves the point to the best that the walk meets, and returns the number of rows that it then violates. */
    public int mend(double[] point, long allowance) {
        walk.load(point);
        long previous = budget.narrow(allowance);
        walk.run(Double.POSITIVE_INFINITY);
        budget.restore(previous);
        System.arraycopy(walk.best, 0, point, 0, point.length);
        return walk.fewest;
    }
}
