package dev.afp.anneal;

import dev.afp.lp.state.Outcome;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import dev.afp.pump.Staging;
import dev.afp.schedule.Schedule;
import dev.afp.search.RootSolution;
import dev.afp.search.Search;
import dev.afp.search.Task;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The annealed pump with propagation as a task: first for a solution, then under the incumbent's cutoff. */
public final class PumpTask implements Task {
    private static final int PATIENCE = 30;

    private final Search search;
    private final PumpSettings settings;
    private final PumpObserver observer;
    private final boolean improves;
    private @Nullable Pump pump;
    private @Nullable Staging staging;
    private boolean failed;

    /** Unless it {@code improves}, it runs only while there is no solution. */
    public PumpTask(Search search, PumpSettings settings, PumpObserver observer, boolean improves) {
        this.search = search;
        this.settings = settings;
        this.observer = observer;
        this.improves = improves;
    }

    @Override
    public boolean isReady() {
        return (improves || !search.hasIncumbent()) && !failed && (pump == null ? isDue() : pump.canGoOn());
    }

    /** A run cannot be interrupted, so the first waits until it would hold up the improvement of a solution but little. */
    private boolean isDue() {
        RootSolution root = search.pool.firstRoot();
        return root != null
                && (!search.hasIncumbent()
                        || search.budget.work() > PATIENCE * runWork(Schedule.usualTurn(search.problem), root));
    }

    private static long runWork(long allowance, RootSolution root) {
        return 8 * allowance + root.work() / 2;
    }

    @Override
    public void run(long allowance) {
        RootSolution root = Objects.requireNonNull(search.pool.firstRoot());
        if (staging == null) {
            pump = new Pump(search, VariantRuns.shortRuns(settings), observer, "pump", true);
            pump.projection.startFrom(root.basis());
            failed = pump.projection.solveRelaxation() != Outcome.OPTIMAL;
            staging = VariantRuns.withinEngine(pump);
        }
        if (!failed) {
            long previous = search.budget.narrow(runWork(allowance, root));
            staging.attempt();
            search.budget.restore(previous);
        }
    }
}
