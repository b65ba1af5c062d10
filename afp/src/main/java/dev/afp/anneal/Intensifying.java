package dev.afp.anneal;

import dev.afp.pump.Pump;
import dev.afp.pump.Staging;
import dev.afp.pump.Walk;
import dev.afp.search.Fixings;
import dev.afp.search.Search;
import dev.afp.search.Tolerances;
import java.util.Arrays;

/**
 * The staging of the improved pumps. Until there is an incumbent it is {@link HardVariables}. After that, most runs fix a
 * share of the variables at the incumbent's values, and all look only for better solutions. The share grows when runs
 * fail, and shrinks when it leaves no room under the cutoff.
 */
final class Intensifying implements Staging {
    /** One attempt in so many fixes nothing, to get away from the incumbent. */
    private static final int FREE_ATTEMPT = 8;

    private final Pump pump;
    private final Walk walk;
    private final Staging untilFeasible;
    private final Fixings fixings;
    private final double[] rate = new double[Fixings.Kind.values().length];
    private int attempts;

    Intensifying(Pump pump, Walk walk) {
        this.pump = pump;
        this.walk = walk;
        untilFeasible = new HardVariables(pump, walk);
        fixings = new Fixings(pump.search);
        Arrays.fill(rate, 0.6);
        pump.domain();
    }

    @Override
    public void attempt() {
        Search search = pump.search;
        double[] incumbent = search.incumbent();
        if (incumbent == null) {
            untilFeasible.attempt();
            return;
        }
        pump.aimBelow(search.cutoff());
        int[] integers = search.problem.integers;
        if (attempts++ % FREE_ATTEMPT == 0) {
            pump.run(walk, pump.stage(0, integers));
            return;
        }
        Fixings.Kind kind = Fixings.Kind.values()[search.random.nextInt(rate.length)];
        int[] fixed = fixings.choose(kind, rate[kind.ordinal()], incumbent, pump.projection.optimum);
        int[] free = Arrays.stream(integers)
                .filter(j -> Arrays.binarySearch(fixed, j) < 0)
                .toArray();
        long before = search.counters.iterations;
        double objective = search.objective();
        pump.fix(fixed, incumbent);
        pump.run(walk, pump.stage(2, free));
        pump.release();
        if (search.objective() == objective) {
            boolean tooTight = search.counters.iterations - before <= 1;
            double freeShare = (1 - rate[kind.ordinal()]) * (tooTight ? 1.1 : 0.8);
            rate[kind.ordinal()] = 1 - Tolerances.clamp(freeShare, 0.005, 0.95);
        }
    }
}
