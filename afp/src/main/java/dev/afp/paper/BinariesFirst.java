package dev.afp.paper;

import dev.afp.problem.Problem;
import java.util.Arrays;

/** The stages of Feasibility Pump 2.0: first the binaries alone, then all integers from the point that this reached. */
final class BinariesFirst implements StageOrder {
    private final Pump pump;
    private final Walk walk;
    private final int[] binaries;

    BinariesFirst(Pump pump, Walk walk) {
        this.pump = pump;
        this.walk = walk;
        Problem problem = pump.search.problem;
        binaries = Arrays.stream(pump.integers)
                .filter(j -> problem.upper[j] - problem.lower[j] <= 1)
                .toArray();
    }

    @Override
    public void attempt() {
        int[] integers = pump.integers;
        if (binaries.length == 0 || binaries.length == integers.length) {
            pump.run(walk, pump.stage(0, integers));
        } else if (!(pump.run(walk, pump.stage(1, binaries)) && pump.pair.isIntegral(integers)) && pump.canGoOn()) {
            pump.resume(walk, pump.stage(2, integers));
        }
    }
}
