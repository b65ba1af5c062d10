package dev.afp.anneal;

import dev.afp.heuristics.lns.Fixings;
import dev.afp.numerics.Tolerances;
import dev.afp.pump.Pump;
import dev.afp.pump.Stage;
import dev.afp.search.Search;
import java.util.Arrays;
import java.util.Objects;

/**
 * Fixes a share of the variables at the incumbent's values for one run, which looks only for better solutions. The share
 * grows when runs fail, and shrinks when it leaves no room under the cutoff.
 */
final class Focus {
    private static final double FIRST_SHARE = 0.6;

    private final Pump pump;
    private final Search search;
    private final Fixings fixings;

    /** The share of fixed variables, for each way to choose them. */
    private final double[] share = new double[Fixings.Kind.values().length];

    private int kind;
    private double objectiveAtEntry;

    Focus(Pump pump) {
        this.pump = pump;
        search = pump.search;
        fixings = new Fixings(search);
        Arrays.fill(share, FIRST_SHARE);
        pump.domain();
    }

    boolean isReady() {
        return search.incumbent() != null;
    }

    /** Fixes the variables until {@link #leave}, and returns the stage of the others. */
    Stage enter() {
        double[] incumbent = Objects.requireNonNull(search.incumbent());
        pump.aimBelow(search.cutoff());
        kind = search.random.nextInt(share.length);
        int[] chosen = fixings.choose(Fixings.Kind.values()[kind], share[kind], incumbent, pump.projection.optimum);
        int[] fixed = Arrays.stream(chosen)
                .filter(j -> Arrays.binarySearch(pump.integers, j) >= 0)
                .toArray();
        int[] free = Arrays.stream(pump.integers)
                .filter(j -> Arrays.binarySearch(fixed, j) < 0)
                .toArray();
        objectiveAtEntry = search.objective();
        pump.fix(fixed, incumbent);
        return pump.stage(2, free);
    }

    /** A run that ended at its first iteration had no room. */
    void leave(long iterations) {
        pump.release();
        if (search.objective() == objectiveAtEntry) {
            double freeShare = (1 - share[kind]) * (iterations <= 1 ? 1.3 : 0.9);
            share[kind] = 1 - Tolerances.clamp(freeShare, 0.005, 0.95);
        }
    }
}
