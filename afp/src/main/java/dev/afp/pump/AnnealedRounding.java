package dev.afp.pump;

import dev.afp.core.Search;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import org.jspecify.annotations.Nullable;

/** The pump's rounding step: one short run of a chain from a given point, whatever the cutoff. Its weights last from call to call. */
public final class AnnealedRounding implements Shelvable {
    private final AnnealedPump pump;
    private @Nullable Chain chain;

    public AnnealedRounding(AnnealedPump pump) {
        this.pump = pump;
    }

    /** Moves the point to the best that the run meets, and returns the number of rows that it then violates. A first solution ends it. */
    public int round(double[] point, long allowance) {
        Search search = pump.search;
        search.room.enter(this);
        Chain own = chain == null ? pump.newChain() : chain;
        chain = own;
        own.cutoff = Double.POSITIVE_INFINITY;
        own.load(point, search.problem.lower, search.problem.upper);
        long start = search.budget.work();
        while (search.budget.work() - start < allowance
                && !search.budget.exhausted()
                && (search.hasIncumbent() || !own.hasSolution)) {
            own.seeks = !own.hasSolution;
            own.sweep((double) (search.budget.work() - start) / allowance, pump.plan.anneals());
        }
        System.arraycopy(own.bestPoint(), 0, point, 0, point.length);
        return own.fewest;
    }

    @Override
    public long bytes() {
        return Footprint.chain(pump.search.problem);
    }

    @Override
    public void shelve() {
        chain = null;
        pump.release();
    }
}
