package dev.afp.anneal;

import dev.afp.pump.Pump;
import dev.afp.pump.PumpSettings;
import dev.afp.pump.Run;
import dev.afp.pump.Walk;
import dev.afp.search.Task;

/** Runs near the incumbent, each with a new {@link Focus}. */
final class FocusedRuns implements Task {
    private final Pump pump;
    private final Walk walk;
    private final PumpSettings limits;
    private final Focus focus;

    FocusedRuns(Pump pump, Walk walk, PumpSettings limits) {
        this.pump = pump;
        this.walk = walk;
        this.limits = limits;
        focus = new Focus(pump);
    }

    @Override
    public boolean isReady() {
        return focus.isReady();
    }

    @Override
    public void run(long allowance) {
        Run run = pump.begin(walk, focus.enter(), limits);
        run.coolFrom(1);
        focus.leave(run.iterations());
    }
}
