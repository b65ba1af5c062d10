package dev.afp.anneal;

import dev.afp.dive.ApproximateRelaxation;
import dev.afp.dive.Rounding;
import dev.afp.local.Mending;
import dev.afp.pump.Neighbourhood;
import dev.afp.pump.PerturbationEscape;
import dev.afp.pump.Propagating;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpSettings;
import dev.afp.pump.Pumping;
import dev.afp.pump.RandomizedRounding;
import dev.afp.pump.Staging;
import dev.afp.pump.Walk;
import dev.afp.schedule.Schedule;
import dev.afp.schedule.Share;
import dev.afp.search.Search;
import java.util.List;

/** The staging of our variants. It shares the work, by gain, between runs from the root and runs near the incumbent. */
final class VariantRuns implements Staging {
    private static final double SLOW_COOLING = 0.95;

    private final Pump pump;
    private final Schedule schedule;

    private VariantRuns(Pump pump) {
        this.pump = pump;
        schedule = new Schedule(pump.search);
    }

    /** Many short runs find more improvements than a few long ones. */
    static PumpSettings shortRuns(PumpSettings settings) {
        return settings.shortened(60, 15, 0.8);
    }

    /** With most variables fixed a run succeeds soon or not at all, so another choice of them is the better bet. */
    static PumpSettings focusedRuns(PumpSettings settings) {
        return settings.shortened(12, 4, 0.6);
    }

    /** The {@code settings} are those given, before the pump shortened its runs. */
    static Staging standalone(Pump pump, List<Neighbourhood> neighbourhoods, PumpSettings settings) {
        VariantRuns staging = new VariantRuns(pump);
        staging.schedule.add(new Repairing(pump), Share.PUMP_REPAIR);
        Search search = pump.search;
        FlowPump flow = new FlowPump(
                search, new Rounding(search), new Mending(search), new ApproximateRelaxation(search), settings);
        // The other runs cannot be interrupted, and one of them may take longer than the whole solve has.
        while (flow.isMidway() && flow.isReady() && pump.canGoOn()) {
            flow.run((long) (Share.FLOW_RUNS.turn() * Schedule.usualTurn(search.problem)));
        }
        staging.schedule.add(flow, Share.FLOW_RUNS);
        Walk freezing = new Freezing(pump);
        // At α = 1 the objective alone guides the roundings; a slow cooling draws them together as well.
        staging.addFreezing(freezing, 1);
        staging.addFreezing(freezing, SLOW_COOLING);
        staging.addPumping(neighbourhoods);
        return staging;
    }

    private void addPumping(List<Neighbourhood> neighbourhoods) {
        Walk annealing = new Annealing(pump, neighbourhoods);
        Walk descent = new Pumping(
                pump,
                new Propagating(new RandomizedRounding(), pump, true),
                new PerturbationEscape(pump.search.random));
        Walk plain = new Annealing(pump, Neighbourhoods.plain(pump));
        schedule.add(new Restarting(pump, new HardVariables(pump, annealing), true), Share.WHOLE_RUNS);
        schedule.add(new Restarting(pump, new HardVariables(pump, descent), false), Share.WHOLE_RUNS);
        schedule.add(new Restarting(pump, new HardVariables(pump, plain), false), Share.PLAIN_RUNS);
        schedule.add(new FocusedRuns(pump, annealing, focusedRuns(pump.settings)), Share.FOCUSED_RUNS);
        schedule.add(new FocusedRuns(pump, descent, focusedRuns(pump.settings)), Share.FOCUSED_RUNS);
    }

    private void addFreezing(Walk freezing, double cooling) {
        PumpSettings limits = Freezing.limits(pump.settings, cooling);
        Staging whole = () -> pump.run(freezing, pump.stage(0, pump.integers), limits);
        schedule.add(new Restarting(pump, whole, false), Share.FREEZING_RUNS);
        schedule.add(new FocusedRuns(pump, freezing, limits), Share.FREEZING_RUNS);
    }

    @Override
    public void attempt() {
        schedule.turn();
    }
}
