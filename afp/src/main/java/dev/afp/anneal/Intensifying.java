package dev.afp.anneal;

import dev.afp.pump.Pump;
import dev.afp.pump.PumpSettings;
import dev.afp.pump.Walk;
import dev.afp.search.Fixings;
import dev.afp.search.Heuristic;
import dev.afp.search.Search;
import dev.afp.search.Tolerances;
import java.util.Arrays;
import java.util.Objects;

/**
 * Runs that fix a share of the variables at the incumbent's values, and look only for better solutions. The share grows when runs
 * fail, and shrinks when it leaves no room under the cutoff.
 */
final class Intensifying implements Heuristic {

    private final Pump pump;
    private final Walk walk;

    /** With most variables fixed a run succeeds soon or not at all, so another choice of them is the better bet. */
    private final PumpSettings brief;

    private final Fixings fixings;
    private final double[] rate = new double[Fixings.Kind.values().length];

    Intensifying(Pump pump, Walk walk) {
        this.pump = pump;
        this.walk = walk;
        brief = pump.settings.shortened(12, 4, 0.6);

        fixings = new Fixings(pump.search);
        Arrays.fill(rate, 0.6);
        pump.domain();
    }

    @Override
    public boolean isReady() {
        return pump.search.incumbent() != null;
    }

    @Override
    public void run(long allowance) {
        Search search = pump.search;
        double[] incumbent = Objects.requireNonNull(search.incumbent());
        pump.aimBelow(search.cutoff());
        int[] integers = pump.integers;

        Fixings.Kind kind = Fixings.Kind.values()[search.random.nextInt(rate.length)];
        int[] fixed = Arrays.stream(fixings.choose(kind, rate[kind.ordinal()], incumbent, pump.projection.optimum))
                .filter(j -> Arrays.binarySearch(integers, j) >= 0)
                .toArray();
        int[] free = Arrays.stream(integers)
                .filter(j -> Arrays.binarySearch(fixed, j) < 0)
                .toArray();
        long before = search.counters.iterations;
        double objective = search.objective();
        pump.fix(fixed, incumbent);
        pump.run(walk, pump.stage(2, free), brief);
        pump.release();
        if (search.objective() == objective) {
            boolean tooTight = search.counters.iterations - before <= 1;
            double freeShare = (1 - rate[kind.ordinal()]) * (tooTight ? 1.3 : 0.9);
            rate[kind.ordinal()] = 1 - Tolerances.clamp(freeShare, 0.005, 0.95);
        }
    }
}
