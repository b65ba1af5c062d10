package dev.afp.anneal;

import dev.afp.heuristics.dive.ApproximateRelaxation;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.heuristics.lns.FixingSearch;
import dev.afp.heuristics.lns.Fixings;
import dev.afp.heuristics.lns.RelaxationSearch;
import dev.afp.heuristics.lns.SubMips;
import dev.afp.local.Mending;
import dev.afp.lp.state.Outcome;
import dev.afp.pump.Cutting;
import dev.afp.pump.Neighbourhood;
import dev.afp.pump.PerturbationEscape;
import dev.afp.pump.Propagating;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import dev.afp.pump.Pumping;
import dev.afp.pump.RandomizedRounding;
import dev.afp.pump.StageOrder;
import dev.afp.pump.Walk;
import dev.afp.schedule.Schedule;
import dev.afp.schedule.Share;
import dev.afp.search.RootSolution;
import dev.afp.search.Search;
import dev.afp.search.Verdict;
import java.util.List;

/**
 * Our variants of the pump on one thread. The default solver's two pumps share the work, by gain, with runs of the paper's
 * kind: on the whole problem, and on presolved neighbourhoods of the incumbent.
 */
final class VariantRuns {
    private static final double SLOW_COOLING = 0.95;

    private final Search search;
    private final PumpSettings settings;
    private final PumpObserver observer;
    private final Schedule schedule;

    /** The {@code settings} are those given, before any run is shortened. */
    VariantRuns(Search search, PumpSettings settings, PumpObserver observer) {
        this.search = search;
        this.settings = settings;
        this.observer = observer;
        schedule = new Schedule(search);
    }

    /** Many short runs find more improvements than a few long ones. */
    static PumpSettings shortRuns(PumpSettings settings) {
        return settings.shortened(60, 15, 0.8);
    }

    /** With most variables fixed a run succeeds soon or not at all, so another choice of them is the better bet. */
    static PumpSettings focusedRuns(PumpSettings settings) {
        return settings.shortened(12, 4, 0.6);
    }

    /** Pumps until the iterations or the budget are used up, or the incumbent meets the relaxation's bound. */
    Verdict solve(String name, boolean withCuts) {
        RootTask root = new RootTask(search, withCuts);
        schedule.add(root, Share.ROOT_OF_RUNS);
        if (search.problem.integers.length > 0) {
            addResumableRuns(name);
        }
        while (root.isReady() && search.isOpen()) {
            if (canGoOn()) {
                schedule.turn();
            } else {
                // The bound and the relaxation's verdict need no iteration.
                root.run(Long.MAX_VALUE);
            }
        }
        RootSolution optimum = search.pool.root();
        if (root.verdict() == Verdict.OPEN && optimum != null && search.isOpen()) {
            Pump pump = new Pump(search, optimum, shortRuns(settings), observer, name);
            if (pump.relax() == Outcome.OPTIMAL && search.problem.integers.length > 0) {
                addWholeRuns(pump, withCuts);
                while (canGoOn()) {
                    schedule.turn();
                }
            }
        }
        return search.isClosed() ? Verdict.CLOSED : root.verdict();
    }

    private boolean canGoOn() {
        return search.counters.iterations < settings.iterations() && search.isOpen();
    }

    private void addResumableRuns(String name) {
        Rounding rounding = new Rounding(search);
        Mending mending = new Mending(search);
        schedule.add(
                new FlowPump(search, rounding, mending, new ApproximateRelaxation(search), settings), Share.FLOW_RUNS);
        SubMips neighbourhoods = new SubMips(search, rounding, new FocusedPump(settings, observer, name));
        for (Fixings.Kind kind : Fixings.Kind.values()) {
            schedule.add(new FixingSearch(neighbourhoods, kind), Share.OTHER_FIXINGS);
        }
        schedule.add(new RelaxationSearch(neighbourhoods), Share.RENS);
        PumpTask weighted = new PumpTask(search, rounding, mending, neighbourhoods, settings, observer);
        weighted.stopAt(settings.iterations());
        schedule.add(weighted, Share.PUMP);
    }

    private void addWholeRuns(Pump pump, boolean withCuts) {
        schedule.add(new Repairing(pump), Share.PUMP_REPAIR);
        Walk freezing = new Freezing(pump);
        // At α = 1 the objective alone guides the roundings; a slow cooling draws them together as well.
        addFreezing(pump, freezing, 1);
        addFreezing(pump, freezing, SLOW_COOLING);
        List<Neighbourhood> neighbourhoods = Neighbourhoods.propagating(pump);
        if (withCuts) {
            neighbourhoods.add(new Cutting(pump));
        }
        Walk annealing = new Annealing(pump, neighbourhoods);
        Walk descent = new Pumping(
                pump, new Propagating(new RandomizedRounding(), pump, true), new PerturbationEscape(search.random));
        Walk plain = new Annealing(pump, Neighbourhoods.plain(pump));
        schedule.add(new Restarting(pump, new HardVariables(pump, annealing), true), Share.WHOLE_RUNS);
        schedule.add(new Restarting(pump, new HardVariables(pump, descent), false), Share.WHOLE_RUNS);
        schedule.add(new Restarting(pump, new HardVariables(pump, plain), false), Share.PLAIN_RUNS);
    }

    private void addFreezing(Pump pump, Walk freezing, double cooling) {
        PumpSettings limits = Freezing.limits(pump.settings, cooling);
        StageOrder whole = () -> pump.run(freezing, pump.stage(0, pump.integers), limits);
        schedule.add(new Restarting(pump, whole, false), Share.FREEZING_RUNS);
    }
}
