package dev.afp.anneal;

import dev.afp.lp.state.Outcome;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.schedule.Rounds;
import dev.afp.search.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replica exchange (Hukushima and Nemoto, 1996). Each {@link Chain} anneals at one α of a ladder, on its own LP. At meetings,
 * neighbours on the ladder swap their temperatures with probability exp((1/α₁ − 1/α₂)·(d₁ − d₂)/‖Δd‖), and all take over the
 * best solution. {@link Rounds} end at equal counts of each chain's work, so the result does not depend on the number of threads.
 */
final class Replicas implements Rounds.Course {
    private static final double[] LADDER = {0.9, 0.7, 0.4, 0.1};

    /** What a meeting tells the chains: each one's α, the iterations that they may make together, and the best solution. */
    private record Decision(double[] alphas, long iterations, double @Nullable [] best, double objective) {}

    private final Search search;
    private final PumpObserver observer;
    private final long iterations;
    private final List<Chain> chains = new ArrayList<>();

    /** The chain on each rung, from the hottest to the coldest. */
    private final int[] ladder;

    /** Two rounds may be under way, so these are held for the even rounds and for the odd ones. */
    private final Chain.Report[][] reports;

    private final Decision[] decisions = new Decision[2];

    /** The chains share out the iterations of a pump that has solved its relaxation, and start from its basis. */
    Replicas(Pump first, PumpObserver observer, String name) {
        search = first.search;
        this.observer = observer;
        iterations = first.settings.iterations();
        for (int rung = 0; rung < LADDER.length && !search.budget.exhausted(); rung++) {
            ChainTrace trace = new ChainTrace(rung, LADDER.length);
            Search fork = search.fork(() -> false, LADDER.length, search.random.split());
            Pump pump = new Pump(fork, first.settings, observer == PumpObserver.NONE ? observer : trace, name, true);
            pump.projection.lp.setBasis(first.projection.lp.basis());
            if (pump.projection.solveRelaxation() == Outcome.OPTIMAL) {
                chains.add(new Chain(pump, trace));
            } else {
                search.join(fork);
            }
        }
        ladder = IntStream.range(0, chains.size()).toArray();
        reports = new Chain.Report[2][chains.size()];
        Arrays.fill(decisions, decision(iterations / 2));
    }

    void run(int threads) {
        try {
            if (!chains.isEmpty() && !search.isWithinGap(search.bound())) {
                Rounds.run(this, chains.size(), threads);
            }
        } finally {
            chains.forEach(chain -> search.join(chain.search));
        }
    }

    @Override
    public void run(int member, int round) {
        Chain chain = chains.get(member);
        Decision decision = decisions[round % 2];
        if (decision.best != null) {
            chain.search.adopt(decision.best, decision.objective);
        }
        int count = chains.size();
        // The odd iterations go round, since a chain may have no work left for them.
        long share = decision.iterations / count + ((member + round / 2) % count < decision.iterations % count ? 1 : 0);
        reports[round % 2][member] = chain.runRound(decision.alphas[member], share);
    }

    @Override
    public boolean meet(int round) {
        Chain.Report[] heard = reports[round % 2];
        long left = iterations;
        boolean anyHasBudget = false;
        for (Chain.Report report : heard) {
            report.traced().forEach(observer::iterated);
            double[] best = report.best();
            if (best != null) {
                search.adopt(best, report.objective());
            }
            left -= report.iterations();
            anyHasBudget |= report.hasBudget();
        }
        for (int rung = round % 2; rung + 1 < ladder.length; rung += 2) {
            trySwap(rung, heard[ladder[rung]], heard[ladder[rung + 1]]);
        }
        // The round that is under way may use all that it was granted. Half of the rest is kept for the one after next.
        long free = Math.max(0, left - decisions[1 - round % 2].iterations);
        decisions[round % 2] = decision(free - free / 2);
        return left > 0 && anyHasBudget && !search.isWithinGap(search.bound());
    }

    private Decision decision(long granted) {
        double[] alphas = new double[ladder.length];
        for (int rung = 0; rung < ladder.length; rung++) {
            alphas[ladder[rung]] = LADDER[rung];
        }
        return new Decision(alphas, granted, search.incumbent(), search.objective());
    }

    static double swapProbability(double hotAlpha, double hotEnergy, double coldAlpha, double coldEnergy) {
        return Math.min(1, StrictMath.exp((1 / coldAlpha - 1 / hotAlpha) * (coldEnergy - hotEnergy)));
    }

    private void trySwap(int rung, Chain.Report hot, Chain.Report cold) {
        double norm = 0.5 * (hot.norm() + cold.norm());
        if (search.random.nextDouble()
                < swapProbability(LADDER[rung], hot.distance() / norm, LADDER[rung + 1], cold.distance() / norm)) {
            int hotChain = ladder[rung];
            ladder[rung] = ladder[rung + 1];
            ladder[rung + 1] = hotChain;
        }
    }
}
