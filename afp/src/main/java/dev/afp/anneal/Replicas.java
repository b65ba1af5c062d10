package dev.afp.anneal;

import dev.afp.lp.state.Outcome;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.schedule.Schedule;
import dev.afp.schedule.Team;
import dev.afp.search.Search;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Replica exchange (Hukushima and Nemoto, 1996). Each {@link Chain} anneals at one α of a ladder, on its own LP. At meetings,
 * neighbours on the ladder swap their temperatures with probability exp((1/α₁ − 1/α₂)·(d₁ − d₂)/‖Δd‖), and all take over the
 * best solution. Meetings come at equal counts of each chain's work, so threads hardly wait for each other, and the result
 * does not depend on their number.
 */
final class Replicas {
    private static final double[] LADDER = {0.9, 0.7, 0.4, 0.1};

    /** A round is so many usual turns long at first, and grows by a share of the work done: late swaps matter less. */
    private static final int FIRST_ROUND = 10;

    private static final double ROUND_GROWTH = 0.1;

    private final Search search;
    private final long iterations;

    /** From the hottest to the coldest. */
    private final List<Chain> chains = new ArrayList<>();

    private final List<ChainTrace> traces = new ArrayList<>();

    /** The chains share out the iterations of a pump that has solved its relaxation, and start from its basis. */
    Replicas(Pump first, PumpObserver observer, String name) {
        search = first.search;
        iterations = first.settings.iterations();
        for (int rung = 0; rung < LADDER.length && !search.budget.exhausted(); rung++) {

            ChainTrace trace = new ChainTrace(observer, rung, LADDER.length);
            Search fork = search.fork(() -> false, LADDER.length, search.random.split());
            Pump pump = new Pump(fork, first.settings, observer == PumpObserver.NONE ? observer : trace, name, true);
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
            long meeting = 0;
            for (int round = 0; canGoOn(); round++) {
                meeting += FIRST_ROUND * Schedule.usualTurn(search.problem) + (long) (ROUND_GROWTH * meeting);
                long left = iterationsLeft();
                List<Chain> active = active();
                for (int k = 0; k < active.size(); k++) {
                    active.get(k).allow(meeting, left / active.size() + (k < left % active.size() ? 1 : 0));
                }
                Team.run(List.copyOf(active), threads);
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
        return iterationsLeft() > 0 && !active().isEmpty() && !search.isWithinGap(search.bound());
    }

    private List<Chain> active() {
        return chains.stream().filter(chain -> !chain.search.budget.exhausted()).toList();
    }

    private long iterationsLeft() {
        return iterations
                - chains.stream()
                        .mapToLong(chain -> chain.search.counters.iterations)
                        .sum();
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
