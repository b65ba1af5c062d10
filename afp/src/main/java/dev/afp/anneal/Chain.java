package dev.afp.anneal;

import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.Run;
import dev.afp.schedule.Schedule;
import dev.afp.search.Search;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One replica: annealing runs at a temperature that only swaps change, most of them near the incumbent. A run that fails
 * is quenched by {@link Freezing} from its last point, and every run is followed by {@link Repairing}.
 */
final class Chain {
    /** Its state at the end of a round, with the trace of that round. */
    record Report(
            double distance,
            double norm,
            double @Nullable [] best,
            double objective,
            long iterations,
            boolean hasBudget,
            List<PumpObserver.Iteration> traced) {}

    /** A round is so many usual turns long at first, and grows by a share of the work done: late swaps matter less. */
    private static final int FIRST_ROUND = 10;

    private static final double ROUND_GROWTH = 0.05;

    /** One run in so many fixes nothing, so that the chain can leave the incumbent's basin. */
    private static final int FREE_TURN = 4;

    /** The work of a repair beside that of the run before it. */
    private static final double REPAIR_SHARE = 0.25;

    final Search search;
    private final Pump pump;
    private final ChainTrace trace;
    private final Annealing annealing;
    private final Freezing freezing;
    private final Repairing repairing;
    private final Focus focus;
    private @Nullable Run run;
    private double alpha;
    private long workAtStart;
    private long lastWork;

    /** The pump has solved its relaxation. */
    Chain(Pump pump, ChainTrace trace) {
        this.pump = pump;
        this.trace = trace;
        search = pump.search;
        annealing = new Annealing(pump, Neighbourhoods.propagating(pump));
        freezing = new Freezing(pump);
        repairing = new Repairing(pump);
        focus = new Focus(pump);
    }

    /** Works until its count of work has reached the end of the next round, or for so many iterations. */
    Report runRound(double temperature, long iterations) {
        pump.allowIterations(iterations);
        alpha = temperature;
        lastWork += FIRST_ROUND * Schedule.usualTurn(search.problem) + (long) (ROUND_GROWTH * lastWork);
        while (search.budget.work() < lastWork && pump.canGoOn()) {
            Run current = run == null ? begin() : run;
            current.iterate(current.iterations() == 0 ? 1 : alpha);
            run = current.isOver() ? null : current;
            if (run == null) {
                conclude(current);
            }
        }
        return new Report(
                pump.pair.distance,
                annealing.metropolis.norm(),
                search.incumbent(),
                search.objective(),
                search.counters.iterations,
                !search.budget.exhausted(),
                trace.take());
    }

    private Run begin() {
        workAtStart = search.budget.work();
        if (focus.isReady() && search.random.nextInt(FREE_TURN) > 0) {
            return pump.begin(annealing, focus.enter(), VariantRuns.focusedRuns(pump.settings));
        }
        pump.aimBelow(search.cutoff());
        return pump.begin(annealing, pump.stage(0, pump.integers), pump.settings);
    }

    private void conclude(Run ended) {
        if (!ended.end() && ended.iterations() > 1 && pump.canGoOn()) {
            new Run(pump, freezing, ended.stage(), Freezing.limits(pump.settings, 1)).coolFrom(alpha);
        }
        if (ended.stage().number() == 2) {
            focus.leave(ended.iterations());
        }
        repairing.run((long) (REPAIR_SHARE * (search.budget.work() - workAtStart)));
    }
}
