package dev.afp.heuristics.dive;

import dev.afp.core.RelaxedPoint;
import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.Task;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rounds each new relaxed point of the pool, and goes on with noise while there is no solution. */
public final class GuidedRounding implements Task {
    private final Search search;
    private final Rounding rounding;
    private double @Nullable [] rounded;

    public GuidedRounding(Search search, Rounding rounding) {
        this.search = search;
        this.rounding = rounding;
    }

    @Override
    public boolean isReady() {
        RelaxedPoint guide = search.pool.guide();
        return guide != null && !rounding.isRefuted() && (guide.values() != rounded || !search.hasIncumbent());
    }

    @Override
    public void run(long allowance) {
        double[] values = Objects.requireNonNull(search.pool.guide()).values();
        RootSolution root = search.pool.root();
        rounding.offer(
                values,
                values == rounded ? search.random.nextDouble() : 0,
                "rounding",
                4 * allowance + (root == null ? 0 : root.work()));
        rounded = values;
    }
}
