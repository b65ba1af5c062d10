package dev.afp.local;

import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.search.Search;
import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/** A short walk from a given point towards feasibility, whatever the cutoff. Its row weights last from call to call. */
public final class Mending implements Shelvable {
    private final Search search;
    private @Nullable WeightedWalk walk;

    public Mending(Search search) {
        this.search = search;
    }

    /** Moves the point to the best that the walk meets, and returns the number of rows that it then violates. */
    public int mend(double[] point, long allowance) {
        Budget budget = search.budget;
        search.room.enter(this);
        walk = walk == null ? new WeightedWalk(search.problem, budget, search.random) : walk;
        walk.load(point);
        long previous = budget.narrow(allowance);
        walk.run(Double.POSITIVE_INFINITY);
        budget.restore(previous);
        System.arraycopy(walk.best, 0, point, 0, point.length);
        return walk.fewest;
    }

    @Override
    public long bytes() {
        return Footprint.walk(search.problem);
    }

    @Override
    public void shelve() {
        walk = null;
    }
}
