package dev.afp.anneal;

import dev.afp.pump.Pump;
import dev.afp.pump.Staging;
import dev.afp.search.Task;

/** Runs from the relaxation's optimum that make no use of the incumbent's values. */
final class Restarting implements Task {
    private final Pump pump;
    private final Staging staging;
    private final boolean underCutoff;

    /** A cutoff steers towards better solutions, but its row makes the vertices more fractional. */
    Restarting(Pump pump, Staging staging, boolean underCutoff) {
        this.pump = pump;
        this.underCutoff = underCutoff;
        this.staging = staging;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void run(long allowance) {
        if (underCutoff) {
            pump.aimBelow(pump.search.cutoff());
        } else {
            pump.projection.setCutoff(Double.POSITIVE_INFINITY);
        }
        staging.attempt();
    }
}
