package dev.afp.anneal;

import dev.afp.pump.Pump;
import dev.afp.pump.StageOrder;
import dev.afp.search.Search;
import dev.afp.search.Task;

/**
 * Runs from the relaxation's optimum that make no use of the incumbent's values. All kinds share one LP, so none can pause.
 * A run may need more work than the whole solve has, so it is given up at a limit, which then doubles.
 */
final class Restarting implements Task {
    /** The first limit: so many allowances, and so many times the work of the relaxation. */
    private static final int FIRST_TURNS = 10;

    private static final int FIRST_ROOTS = 2;

    private final Pump pump;
    private final StageOrder stageOrder;
    private final boolean underCutoff;
    private long patience = 1;

    /** A cutoff steers towards better solutions, but its row makes the vertices more fractional. */
    Restarting(Pump pump, StageOrder stageOrder, boolean underCutoff) {
        this.pump = pump;
        this.underCutoff = underCutoff;
        this.stageOrder = stageOrder;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void run(long allowance) {
        Search search = pump.search;
        if (underCutoff) {
            pump.aimBelow(search.cutoff());
        } else {
            pump.projection.setCutoff(Double.POSITIVE_INFINITY);
        }
        pump.allowIterations(pump.settings.iterations() - search.counters.iterations);
        long previous =
                search.budget.narrow(patience * (FIRST_TURNS * allowance + FIRST_ROOTS * search.pool.rootWork()));
        stageOrder.attempt();
        patience *= search.budget.exhausted() ? 2 : 1;
        search.budget.restore(previous);
    }
}
