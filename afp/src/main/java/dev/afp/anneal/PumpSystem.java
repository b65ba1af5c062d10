package dev.afp.anneal;

import dev.afp.lp.state.Outcome;
import dev.afp.pump.BinariesFirst;
import dev.afp.pump.Cutting;
import dev.afp.pump.Move;
import dev.afp.pump.Neighbourhood;
import dev.afp.pump.PerturbationEscape;
import dev.afp.pump.Propagating;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import dev.afp.pump.Pumping;
import dev.afp.pump.RandomizedRounding;
import dev.afp.pump.Staging;
import dev.afp.pump.Walk;
import dev.afp.search.Scheduler;
import dev.afp.search.Search;
import dev.afp.search.Verdict;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The nine pumps, each composed of a walk, a rounding, an escape and a staging. */
public enum PumpSystem {
    AFP,
    AFP_1,
    FP,
    FP_1,
    FP2,
    FPC,
    AFP_PROP,
    AFP_CUTS,
    AFP_REPLICA;

    private static final int ROOT_CUT_ROUNDS = 40;

    /** The name on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private boolean improvesOnPaper() {
        return this == AFP_PROP || this == AFP_CUTS || this == AFP_REPLICA;
    }

    /** Pumps until the iterations or the budget are used up. The problem's integer columns must have whole bounds. */
    public Verdict solve(Search search, PumpSettings settings, PumpObserver observer, int threads) {
        PumpSettings own = this == AFP_PROP || this == AFP_CUTS ? forImprovement(settings) : settings;
        Pump pump = new Pump(search, own, observer, label(), improvesOnPaper());
        Outcome outcome = pump.projection.solveRelaxation();
        if (outcome != Outcome.OPTIMAL) {
            return outcome == Outcome.INFEASIBLE
                    ? Verdict.CLOSED
                    : outcome == Outcome.UNBOUNDED ? Verdict.UNBOUNDED_RELAXATION : Verdict.OPEN;
        }
        search.raiseBound(pump.projection.lp.provenBound() + search.problem.offset);
        System.arraycopy(pump.projection.optimum, 0, pump.pair.relaxed, 0, pump.pair.relaxed.length);
        if (pump.pair.isIntegral(search.problem.integers) && !search.offer(pump.pair.relaxed, "relaxation")) {
            search.complete(pump.pair.relaxed, "relaxation");
        }
        if (this == AFP_REPLICA) {
            new Replicas(pump, observer, label()).run(threads);
        } else if (search.problem.integers.length > 0 && !search.isWithinGap(search.bound())) {
            Staging staging = compose(pump);
            // The paper's systems spend all their iterations, which its success rates rely on.
            while (pump.canGoOn() && !(improvesOnPaper() && search.isWithinGap(search.bound()))) {
                staging.attempt();
            }
        }
        return search.isWithinGap(search.bound()) ? Verdict.CLOSED : Verdict.OPEN;
    }

    /** Many short runs find more improvements than a few long ones. */
    public static PumpSettings forImprovement(PumpSettings settings) {
        return settings.shortened(60, 15, 0.8);
    }

    /** The runs of this system on a pump that has solved its relaxation. */
    public Staging compose(Pump pump) {
        Rng random = pump.search.random;
        return switch (this) {
            case AFP -> new HardVariables(pump, new Annealing(pump, plain(pump)));
            case AFP_1 -> oneStage(pump, new Annealing(pump, plain(pump)));
            case FP ->
                new HardVariables(pump, new Pumping(pump, new RandomizedRounding(), new PerturbationEscape(random)));
            case FP_1 -> oneStage(pump, new Pumping(pump, new RandomizedRounding(), new PerturbationEscape(random)));
            case FP2 -> new BinariesFirst(pump, new Pumping(pump, byPropagation(pump), new PerturbationEscape(random)));
            case FPC -> new BinariesFirst(pump, new Pumping(pump, byPropagation(pump), new Cutting(pump)));
            case AFP_PROP, AFP_REPLICA -> improving(pump, propagating(pump));
            case AFP_CUTS -> improving(pump, cutting(pump));
        };
    }

    /** Shares the work, by gain, between the paper's runs and runs that look only below the incumbent. */
    private static Staging improving(Pump pump, List<Neighbourhood> neighbourhoods) {
        Walk annealing = new Annealing(pump, neighbourhoods);
        Walk descent = new Pumping(
                pump,
                new Propagating(new RandomizedRounding(), pump, true),
                new PerturbationEscape(pump.search.random));
        Scheduler scheduler = new Scheduler(pump.search);
        scheduler.add(new Restarting(pump, annealing, true), 0.5, 1);
        scheduler.add(new Restarting(pump, descent, false), 0.5, 1);
        scheduler.add(new Restarting(pump, new Annealing(pump, plain(pump)), false), 0.3, 1);
        scheduler.add(new Intensifying(pump, annealing), 1, 1);
        scheduler.add(new Intensifying(pump, descent), 1, 1);
        return scheduler::turn;
    }

    private static Staging oneStage(Pump pump, Walk walk) {
        return () -> pump.run(walk, pump.stage(0, pump.integers));
    }

    private static Neighbourhood byPropagation(Pump pump) {
        return new Propagating(new RandomizedRounding(), pump, false);
    }

    private static List<Neighbourhood> plain(Pump pump) {
        List<Neighbourhood> neighbourhoods = new ArrayList<>();
        for (Move move : pump.settings.moves()) {
            neighbourhoods.add(move.create());
        }
        return neighbourhoods;
    }

    static List<Neighbourhood> propagating(Pump pump) {
        List<Neighbourhood> neighbourhoods = new ArrayList<>();
        for (Move move : pump.settings.moves()) {
            // Redrawing half of all variables undoes a short run; a walk on violated rows takes its place.
            Neighbourhood inner = move == Move.STRONG_DOMAIN
                    ? new ViolatedRowWalk(pump.search.problem, pump.search.budget)
                    : move.create();
            neighbourhoods.add(new Propagating(inner, pump, true));
        }
        return neighbourhoods;
    }

    private static List<Neighbourhood> cutting(Pump pump) {
        Cutting cutting = new Cutting(pump);
        Budget budget = pump.search.budget;
        long previous = budget.narrow(200_000_000 + budget.work() / 4);
        cutting.strengthenRelaxation(ROOT_CUT_ROUNDS);
        budget.restore(previous);
        List<Neighbourhood> neighbourhoods = propagating(pump);
        neighbourhoods.add(cutting);
        return neighbourhoods;
    }
}
