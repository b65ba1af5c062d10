package dev.afp.anneal;

import dev.afp.lp.state.Outcome;
import dev.afp.pump.BinariesFirst;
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
import dev.afp.search.Search;
import dev.afp.search.Verdict;
import dev.afp.sparse.Rng;
import java.util.Locale;

/** The nine pumps, each composed of a walk, a rounding, an escape and an order of stages. */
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

    /** The name on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Pumps until the iterations or the budget are used up. The problem's integer columns must have whole bounds. */
    public Verdict solve(Search search, PumpSettings settings, PumpObserver observer, int threads) {
        if (this == AFP_PROP || this == AFP_CUTS) {
            return new VariantRuns(search, settings, observer).solve(label(), this == AFP_CUTS);
        }
        boolean replicas = this == AFP_REPLICA;
        Pump pump =
                new Pump(search, replicas ? VariantRuns.shortRuns(settings) : settings, observer, label(), replicas);
        Outcome outcome = pump.relax();
        if (outcome != Outcome.OPTIMAL) {
            return outcome == Outcome.INFEASIBLE
                    ? Verdict.CLOSED
                    : outcome == Outcome.UNBOUNDED ? Verdict.UNBOUNDED_RELAXATION : Verdict.OPEN;
        }
        if (search.problem.integers.length == 0 || search.isWithinGap(search.bound())) {
            return verdict(search);
        }
        if (replicas) {
            new Replicas(pump, observer, label()).run(threads);
            return verdict(search);
        }
        StageOrder stageOrder = compose(pump);
        // The paper's systems spend all their iterations, which its success rates rely on.
        while (pump.canGoOn()) {
            stageOrder.attempt();
        }
        return verdict(search);
    }

    private static Verdict verdict(Search search) {
        return search.isWithinGap(search.bound()) ? Verdict.CLOSED : Verdict.OPEN;
    }

    /** The runs of one of the paper's systems on a pump that has solved its relaxation. */
    private StageOrder compose(Pump pump) {
        Rng random = pump.search.random;
        return switch (this) {
            case AFP -> new HardVariables(pump, new Annealing(pump, Neighbourhoods.plain(pump)));
            case AFP_1 -> oneStage(pump, new Annealing(pump, Neighbourhoods.plain(pump)));
            case FP ->
                new HardVariables(pump, new Pumping(pump, new RandomizedRounding(), new PerturbationEscape(random)));
            case FP_1 -> oneStage(pump, new Pumping(pump, new RandomizedRounding(), new PerturbationEscape(random)));
            case FP2 ->
                new BinariesFirst(pump, new Pumping(pump, byPropagation(pump), PerturbationEscape.mild(random)));
            case FPC -> new BinariesFirst(pump, new Pumping(pump, byPropagation(pump), new Cutting(pump)));
            default -> throw new IllegalStateException(this + " is not one of the paper's");
        };
    }

    private static StageOrder oneStage(Pump pump, Walk walk) {
        return () -> pump.run(walk, pump.stage(0, pump.integers));
    }

    private static Neighbourhood byPropagation(Pump pump) {
        return new Propagating(new RandomizedRounding(), pump, false);
    }
}
