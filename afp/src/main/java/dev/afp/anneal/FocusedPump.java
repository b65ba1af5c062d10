package dev.afp.anneal;

import dev.afp.heuristics.lns.SubSolver;
import dev.afp.lp.state.Outcome;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import dev.afp.pump.Run;
import dev.afp.search.Search;

/** Searches a presolved neighbourhood without a tree: by freezing, and then by an annealed run. */
final class FocusedPump implements SubSolver {
    /** A freezing that ends within so many iterations has shown its neighbourhood to be too small. */
    private static final int CRAMPED = 25;

    private final PumpSettings settings;
    private final PumpObserver observer;
    private final String name;

    FocusedPump(PumpSettings settings, PumpObserver observer, String name) {
        this.settings = VariantRuns.focusedRuns(settings);
        this.observer = observer;
        this.name = name;
    }

    @Override
    public Ending solve(Search sub, long allowance) {
        long previous = sub.budget.narrow(allowance);
        Ending ending = pump(sub, allowance);
        sub.budget.restore(previous);
        return ending;
    }

    private Ending pump(Search sub, long allowance) {
        Pump pump = new Pump(sub, settings, observer, name, true);
        pump.allowIterations(settings.iterations() - sub.counters.iterations);
        long before = sub.budget.work();
        long previous = sub.budget.narrow((long) (ROOT_SHARE * allowance));
        Outcome outcome = pump.relax();
        sub.budget.restore(previous);
        sub.pool.noteRootWork(sub.budget.work() - before);
        if (outcome != Outcome.OPTIMAL || sub.isClosed() || pump.integers.length == 0) {
            return outcome == Outcome.LIMIT ? Ending.TOO_LARGE : Ending.COMPLETE;
        }
        Freezing freezing = new Freezing(pump);
        double objective;
        Run run;
        do {
            objective = sub.objective();
            pump.aimBelow(sub.cutoff());
            run = pump.begin(freezing, pump.stage(2, pump.integers), Freezing.limits(settings, 1));
            run.coolFrom(1);
        } while (sub.objective() < objective && pump.canGoOn() && !sub.isClosed());
        if (sub.isClosed() || (run.iterations() < CRAMPED && pump.canGoOn())) {
            return Ending.COMPLETE;
        }
        pump.run(new Annealing(pump, Neighbourhoods.propagating(pump)), pump.stage(2, pump.integers));
        return Ending.OPEN;
    }
}
