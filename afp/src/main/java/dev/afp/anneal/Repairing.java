package dev.afp.anneal;

import dev.afp.local.LocalSearch;
import dev.afp.pump.Pump;
import dev.afp.search.Task;

/** Local search on violated rows, without an LP: from the point on which the last run ended, or from a new incumbent. */
final class Repairing implements Task {
    /** One turn in so many takes up the pump's point; the others go on where the last one stopped. */
    private static final int RESTART_TURN = 4;

    private final Pump pump;
    private final LocalSearch local;
    private long runsSeen;

    Repairing(Pump pump) {
        this.pump = pump;
        local = new LocalSearch(pump.search, false);
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void run(long allowance) {
        if (runsSeen != pump.search.counters.runs && pump.search.random.nextInt(RESTART_TURN) == 0) {
            runsSeen = pump.search.counters.runs;
            local.startFrom(pump.pair.relaxed);
        }
        local.run(allowance);
    }
}
