package dev.afp.anneal;

import dev.afp.lp.state.Outcome;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.Stage;
import dev.afp.search.Search;
import dev.afp.search.Team;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Replica exchange (Hukushima and Nemoto, 1996). Each chain anneals at one α of a ladder, on its own LP. After every few
 * iterations, neighbours on the ladder swap their temperatures with probability exp((1/α₁ − 1/α₂)·(d₁ − d₂)/‖Δd‖), and all
 * take over the best solution. Chains meet only then, so the result does not depend on the number of threads.
 */
final class Replicas {
    private static final double[] LADDER = {0.7, 0.35, 0.1, 0.01};
    private static final int SWEEP = 5;

    private final Search search;
    private final long iterations;
    private final List<Chain> chains = new ArrayList<>();

    private static final class Chain implements Runnable {
        private final Pump pump;
        private final Annealing walk;
        private final Stage stage;
        private double alpha;
        private int steps;
        private int index;
        private boolean alive = true;

        Chain(Pump pump, Annealing walk, double alpha) {
            this.pump = pump;
            this.walk = walk;
            this.alpha = alpha;
            stage = pump.stage(0, pump.integers);
        }

        @Override
        public void run() {
            pump.aimBelow(pump.search.cutoff());
            for (int k = 0; k < steps && alive; k++) {
                pump.search.counters.runs += index == 0 ? 1 : 0;
                String move = index == 0 ? walk.start(pump.pair, stage, 1) : walk.step(pump.pair, stage, alpha);
                pump.count(
                        pump.search.counters.runs, stage, index, index == 0 ? 1 : alpha, move == null ? "none" : move);
                alive = move != null;
                boolean success = alive && pump.pair.isIntegral(stage.held());
                if (success || ++index >= pump.settings.runLength()) {
                    walk.finished(success);
                    pump.finish(success);
                    pump.aimBelow(pump.search.cutoff());
                    index = 0;
                }
            }
        }
    }

    /** The chains start from the basis of a pump that has solved its relaxation. */
    Replicas(Pump first, PumpObserver observer, String name) {
        search = first.search;
        iterations = first.settings.iterations();
        for (double alpha : LADDER) {
            Pump pump = new Pump(
                    search.fork(() -> false, LADDER.length, search.random.split()),
                    first.settings,
                    observer,
                    name,
                    true);
            pump.projection.lp.setBasis(first.projection.lp.basis());
            Chain chain = new Chain(pump, new Annealing(pump, PumpSystem.propagating(pump)), alpha);
            chain.alive = pump.projection.solveRelaxation() == Outcome.OPTIMAL;
            System.arraycopy(pump.projection.optimum, 0, pump.pair.relaxed, 0, pump.pair.relaxed.length);
            chains.add(chain);
        }
    }

    void run(int threads) {
        try {
            for (int round = 0; deal() && !search.isWithinGap(search.bound()); round++) {
                Team.run(List.copyOf(chains), threads);
                chains.forEach(chain -> search.adopt(chain.pump.search));
                chains.forEach(chain -> chain.pump.search.adopt(search));
                for (int rung = round & 1; rung + 1 < chains.size(); rung += 2) {
                    trySwap(rung);
                }
            }
        } finally {
            chains.forEach(chain -> search.join(chain.pump.search));
        }
    }

    /** Shares the next iterations out among the living chains. Returns false if none are left. */
    private boolean deal() {
        long left = iterations;
        for (Chain chain : chains) {
            left -= chain.pump.search.counters.iterations;
        }
        boolean any = false;
        for (Chain chain : chains) {
            chain.steps = chain.alive ? (int) Math.min(SWEEP, left) : 0;
            left -= chain.steps;
            any |= chain.steps > 0;
        }
        return any;
    }

    static double swapProbability(double hotAlpha, double hotEnergy, double coldAlpha, double coldEnergy) {
        return Math.min(1, StrictMath.exp((1 / coldAlpha - 1 / hotAlpha) * (coldEnergy - hotEnergy)));
    }

    private void trySwap(int rung) {
        Chain hot = chains.get(rung);
        Chain cold = chains.get(rung + 1);
        double norm = 0.5 * (hot.walk.metropolis.norm() + cold.walk.metropolis.norm());
        double chance =
                swapProbability(hot.alpha, hot.pump.pair.distance / norm, cold.alpha, cold.pump.pair.distance / norm);
        if (search.random.nextDouble() < chance) {
            hot.alpha = LADDER[rung + 1];
            cold.alpha = LADDER[rung];
            Collections.swap(chains, rung, rung + 1);
        }
    }
}
