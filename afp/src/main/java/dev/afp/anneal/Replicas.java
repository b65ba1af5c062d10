package dev.afp.anneal;

import dev.afp.lp.state.Outcome;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.schedule.Team;
import dev.afp.search.Search;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Replica exchange (Hukushima and Nemoto, 1996). Each {@link Chain} anneals at one α of a ladder, on its own LP. After every
 * few iterations, neighbours on the ladder swap their temperatures with probability exp((1/α₁ − 1/α₂)·(d₁ − d₂)/‖Δd‖), and
 * all take over the best solution. Chains meet only then, so the result does not depend on the number of threads.
 */
final class Replicas {
    private static final double[] LADDER = {0.9, 0.7, 0.4, 0.1};

    private final Search search;

    /** From the hottest to the coldest. */
    private final List<Chain> chains = new ArrayList<>();

    private final List<ChainTrace> traces = new ArrayList<>();

    /** The chains share out the iterations of a pump that has solved its relaxation, and start from its basis. */
    Replicas(Pump first, PumpObserver observer, String name) {
        search = first.search;
        long left = first.settings.iterations();
        for (int rung = 0; rung < LADDER.length && !search.budget.exhausted(); rung++) {
            long iterations = left / (LADDER.length - rung);
            left -= iterations;
            ChainTrace trace = new ChainTrace(observer, rung, LADDER.length);
            Search fork = search.fork(() -> false, LADDER.length, search.random.split());
            Pump pump = new Pump(
                    fork,
                    first.settings.withIterations(iterations),
                    observer == PumpObserver.NONE ? observer : trace,
                    name,
                    true);
            pump.projection.lp.setBasis(first.projection.lp.basis());
            if (pump.projection.solveRelaxation() == Outcome.OPTIMAL) {
                chains.add(new Chain(pump, LADDER[rung]));
                traces.add(trace);
            } else {
                search.join(fork);
            }
        }
    }

    void run(int threads) {
        try {
            for (int round = 0; canGoOn(); round++) {
                Team.run(List.copyOf(chains), threads);
                traces.forEach(ChainTrace::flush);
                chains.forEach(chain -> search.adopt(chain.search));
                chains.forEach(chain -> chain.search.adopt(search));
                for (int rung = round & 1; rung + 1 < chains.size(); rung += 2) {
                    trySwap(rung);
                }
            }
        } finally {
            chains.forEach(chain -> search.join(chain.search));
        }
    }

    private boolean canGoOn() {
        return chains.stream().anyMatch(Chain::canGoOn) && !search.isWithinGap(search.bound());
    }

    static double swapProbability(double hotAlpha, double hotEnergy, double coldAlpha, double coldEnergy) {
        return Math.min(1, StrictMath.exp((1 / coldAlpha - 1 / hotAlpha) * (coldEnergy - hotEnergy)));
    }

    private void trySwap(int rung) {
        Chain hot = chains.get(rung);
        Chain cold = chains.get(rung + 1);
        double norm = 0.5 * (hot.norm() + cold.norm());
        double hotAlpha = hot.alpha;
        if (search.random.nextDouble()
                < swapProbability(hotAlpha, hot.distance() / norm, cold.alpha, cold.distance() / norm)) {
            hot.alpha = cold.alpha;
            cold.alpha = hotAlpha;
            Collections.swap(chains, rung, rung + 1);
        }
    }
}
