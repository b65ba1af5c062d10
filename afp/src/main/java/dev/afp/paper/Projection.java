package dev.afp.paper;

import dev.afp.core.Search;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.pump.DistanceLp;
import dev.afp.pump.PumpObserver;

/**
 * Minimises (1 − α)·Δ(x, x̃)/√|I| + α·cᵀx/|z*| over the relaxation, on one simplex that lives through the whole solve.
 */
final class Projection {

    final Simplex lp;

    /** The optimum of the relaxation, once {@link #solveRelaxation} has found it. */
    final double[] optimum;

    private final Search search;
    private final Problem problem;
    private final PumpSettings settings;
    private final PumpObserver observer;

    private final DistanceLp distance;

    private double qualityScale;

    Projection(Search search, int[] integers, PumpSettings settings, PumpObserver observer) {
        this.search = search;
        this.settings = settings;
        this.observer = observer;
        problem = search.problem;
        optimum = new double[problem.columnCount];
        distance = new DistanceLp(problem, integers, search.budget);
        lp = distance.lp;
    }

    /** Solves with the true objective, and takes the scale of the quality term from that. */
    Outcome solveRelaxation() {
        distance.weigh(1);
        Outcome outcome = solveForCosts();
        if (outcome == Outcome.OPTIMAL) {
            lp.values(optimum);
            qualityScale = DistanceLp.qualityScale(problem, optimum, settings.byCostNorm());
        }
        return outcome;
    }

    double qualityScale() {
        return qualityScale;
    }

    /** Projects the pair's target, and fills in the rest of the pair. Returns false if there is no optimum. */
    boolean project(Pair pair, Stage stage, double alpha) {
        search.counters.projections++;
        Outcome outcome = solve(pair.target, stage, alpha);
        if (outcome == Outcome.UNBOUNDED) {
            outcome = solve(pair.target, stage, 0);
        }
        if (outcome != Outcome.OPTIMAL) {
            return false;
        }
        lp.values(pair.relaxed);
        pair.distance = 0;
        for (int j : stage.held()) {
            pair.distance += pair.fractionality(j);
        }
        search.budget.charge(10L * stage.held().length + 2L * lp.columnCount());
        return true;
    }

    private Outcome solve(double[] target, Stage stage, double alpha) {
        double weight = (1 - alpha) / Math.sqrt(stage.held().length);
        distance.weigh(alpha * qualityScale);
        for (int j : stage.held()) {
            distance.attract(j, target[j], weight);
        }
        return solveForCosts();
    }

    private Outcome solveForCosts() {
        lp.setCosts(distance.costs);
        observer.projecting(lp, distance.costs);
        return lp.solve();
    }
}
