package dev.afp.anneal;

import dev.afp.pump.Pump;
import dev.afp.pump.Run;
import dev.afp.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * One replica: annealing runs at a temperature that only swaps change, most of them near the incumbent. A run that fails
 * is quenched by {@link Freezing} from its last point, and every run is followed by {@link Repairing}.
 */
final class Chain implements Runnable {

    /** One run in so many fixes nothing, so that the chain can leave the incumbent's basin. */
    private static final int FREE_TURN = 4;

    /** The work of a repair beside that of the run before it. */
    private static final double REPAIR_SHARE = 0.25;

    final Search search;
    double alpha;
    private final Pump pump;
    private final Annealing annealing;
    private final Freezing freezing;
    private final Repairing repairing;
    private final Focus focus;
    private @Nullable Run run;
    private long workAtStart;
    private long lastWork;

    /** The pump has solved its relaxation. */
    Chain(Pump pump, double alpha) {
        this.pump = pump;
        this.alpha = alpha;
        search = pump.search;
        annealing = new Annealing(pump, Neighbourhoods.propagating(pump));
        freezing = new Freezing(pump);
        repairing = new Repairing(pump);
        focus = new Focus(pump);
    }

    /** The next {@link #run} ends at this count of its work, or after so many iterations. */
    void allow(long work, long iterations) {
        lastWork = work;
        pump.allowIterations(iterations);
    }

    double distance() {
        return pump.pair.distance;
    }

    double norm() {
        return annealing.metropolis.norm();
    }

    @Override
    public void run() {
        while (search.budget.work() < lastWork && pump.canGoOn()) {
            Run current = run == null ? begin() : run;
            current.iterate(current.iterations() == 0 ? 1 : alpha);
            run = current.isOver() ? null : current;
            if (run == null) {
                conclude(current);
            }
        }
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
