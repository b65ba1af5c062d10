package dev.afp.pump;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.search.Search;

/**
 * Minimises (1 − α)·Δ(x, x̃)/√|I| + α·cᵀx/|z*| over the relaxation, on one simplex that lives through the whole solve.
 */
public final class Projection {
    /** An optimum this small beside the costs says nothing about their scale. */
    private static final double NEAR_ZERO = 1e-6;

    public final Simplex lp;

    /** The optimum of the relaxation, once {@link #solveRelaxation} has found it. */
    public final double[] optimum;

    private final Search search;
    private final Problem problem;
    private final PumpSettings settings;
    private final PumpObserver observer;

    private final DistanceLp distance;
    private final int cutoffRow;
    private double qualityScale;

    /** If {@code withCutoff}, the objective is also a row, for {@link #setCutoff}. */
    Projection(
            Search search,
            Problem relaxed,
            int[] integers,
            PumpSettings settings,
            PumpObserver observer,
            boolean withCutoff) {
        this.search = search;
        this.settings = settings;
        this.observer = observer;
        problem = relaxed;
        optimum = new double[problem.columnCount];
        distance = new DistanceLp(problem, integers, withCutoff, search.budget);
        lp = distance.lp;
        cutoffRow = withCutoff ? lp.rowCount() - 1 : -1;
    }

    void startFrom(BasisSnapshot basis) {
        distance.startFrom(basis);
    }

    /** Solves with the true objective, and takes the scale of the quality term from that. */
    public Outcome solveRelaxation() {
        distance.weigh(1);
        Outcome outcome = solveForCosts();
        if (outcome == Outcome.OPTIMAL) {
            lp.values(optimum);
            qualityScale = qualityScale(problem, optimum, settings);
        }
        return outcome;
    }

    /** The factor on the objective in the blend, given the optimum of the relaxation. */
    public static double qualityScale(Problem problem, double[] optimum, PumpSettings settings) {
        double squares = 0;
        for (double cost : problem.cost) {
            squares += cost * cost;
        }
        double norm = Math.sqrt(squares);
        double size = Math.abs(problem.objective(optimum));
        return norm == 0 ? 0 : 1 / (settings.byCostNorm() || size <= NEAR_ZERO * norm ? norm : size);
    }

    /** Keeps the objective at most this from now on. */
    public void setCutoff(double cutoff) {
        lp.setRowBounds(cutoffRow, Double.NEGATIVE_INFINITY, cutoff - problem.offset);
    }

    public double qualityScale() {
        return qualityScale;
    }

    /** Projects the pair's target, and fills in the rest of the pair. Returns false if there is no optimum. */
    public boolean project(Pair pair, Stage stage, double alpha) {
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
