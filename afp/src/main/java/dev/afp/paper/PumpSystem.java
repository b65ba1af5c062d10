package dev.afp.paper;

import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.lp.state.Outcome;
import dev.afp.pump.PumpObserver;
import dev.afp.sparse.Rng;
import java.util.Locale;

/** The paper's six pumps, each composed of a walk, a rounding, an escape and an order of stages. */
public enum PumpSystem {
    AFP,
    AFP_1,
    FP,
    FP_1,
    FP2,
    FPC;

    /** The name on the command line. */
    private String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Pumps until the iterations or the budget are used up. The problem's integer columns must have whole bounds. */
    public Verdict solve(Search search, PumpSettings settings, PumpObserver observer) {
        Pump pump = new Pump(search, settings, observer, label());
        Outcome outcome = pump.relax();
        if (outcome != Outcome.OPTIMAL) {
            return outcome == Outcome.INFEASIBLE
                    ? Verdict.CLOSED
                    : outcome == Outcome.UNBOUNDED ? Verdict.UNBOUNDED_RELAXATION : Verdict.OPEN;
        }
        if (search.problem.integers.length == 0 || search.isWithinGap(search.bound())) {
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

    /** Its runs on a pump that has solved its relaxation. */
    private StageOrder compose(Pump pump) {
        Rng random = pump.search.random;
        return switch (this) {
            case AFP -> new HardVariables(pump, new Annealing(pump));
            case AFP_1 -> oneStage(pump, new Annealing(pump));
            case FP ->
                new HardVariables(pump, new Pumping(pump, new RandomizedRounding(), new PerturbationEscape(random)));
            case FP_1 -> oneStage(pump, new Pumping(pump, new RandomizedRounding(), new PerturbationEscape(random)));
            case FP2 ->
                new BinariesFirst(pump, new Pumping(pump, byPropagation(pump), PerturbationEscape.mild(random)));
            case FPC -> new BinariesFirst(pump, new Pumping(pump, byPropagation(pump), new Cutting(pump)));
        };
    }

    private static StageOrder oneStage(Pump pump, Walk walk) {
        return () -> pump.run(walk, pump.stage(0, pump.integers));
    }

    private static Neighbourhood byPropagation(Pump pump) {
        return new Propagating(new RandomizedRounding(), pump);
    }
}
