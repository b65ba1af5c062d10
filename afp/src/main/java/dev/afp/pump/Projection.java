package dev.afp.pump;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.search.Search;
import java.util.Arrays;

/**
 * Minimises (1 − α)·Δ(x, x̃)/√|I| + α·cᵀx/|z*| over the relaxation, on one simplex that lives through the whole solve.
 *
 * <p>A target at a bound needs only a cost of ±1. For a general integer, |x − x̃| = 2p − (x − x̃) with p = max(0, x − x̃),
 * so it gets a column p ≥ 0 and a row x − p ≤ x̃, once; from then on only costs and that row's side change.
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

    /** For each general integer, the number of its extra row and column; else -1. */
    private final int[] auxiliary;

    private final double[] costs;
    private final int cutoffRow;
    private double qualityScale;

    /** If {@code withCutoff}, the objective is also a row, for {@link #setCutoff}. */
    Projection(Search search, int[] integers, PumpSettings settings, PumpObserver observer, boolean withCutoff) {
        this.search = search;
        this.settings = settings;
        this.observer = observer;
        problem = search.problem;
        auxiliary = new int[problem.columnCount];
        optimum = new double[problem.columnCount];
        Problem extended = extend(integers);
        cutoffRow = withCutoff ? extended.rowCount : -1;
        lp = new Simplex(withCutoff ? extended.withObjectiveRow() : extended, search.budget);
        costs = new double[extended.columnCount];
    }

    private Problem extend(int[] integers) {
        Arrays.fill(auxiliary, -1);
        RowsBuilder rows = new RowsBuilder();
        rows.addAll(problem.constraints());
        int columns = problem.columnCount;
        for (int j : integers) {
            if (problem.upper[j] - problem.lower[j] > 1) {
                auxiliary[j] = columns - problem.columnCount;
                rows.term(j, 1);
                rows.term(columns++, -1);
                rows.endRow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
        }
        if (columns == problem.columnCount) {
            return problem;
        }
        double[] upper = Arrays.copyOf(problem.upper, columns);
        Arrays.fill(upper, problem.columnCount, columns, Double.POSITIVE_INFINITY);
        Problem.Columns variables = new Problem.Columns(
                Arrays.copyOf(problem.lower, columns), upper, Arrays.copyOf(problem.integer, columns));
        return new Problem(rows.build(columns), variables, Arrays.copyOf(problem.cost, columns), problem.offset);
    }

    /** Starts from a basis of the plain relaxation. */
    public void startFrom(BasisSnapshot plain) {
        int n = problem.columnCount;
        BasisSnapshot basis = new BasisSnapshot(lp.columnCount() + problem.rowCount);
        for (int j = 0; j < n + problem.rowCount; j++) {
            basis.set(j < n ? j : j - n + lp.columnCount(), plain.isBasic(j), plain.isAtUpper(j));
        }
        lp.setBasis(basis);
    }

    /** Solves with the true objective, and takes the scale of the quality term from that. */
    public Outcome solveRelaxation() {
        Arrays.fill(costs, 0);
        System.arraycopy(problem.cost, 0, costs, 0, problem.columnCount);
        lp.setCosts(costs);
        observer.projecting(lp, costs);
        Outcome outcome = lp.solve();
        if (outcome == Outcome.OPTIMAL) {
            lp.values(optimum);
            double squares = 0;
            for (double cost : problem.cost) {
                squares += cost * cost;
            }
            double norm = Math.sqrt(squares);
            double size = Math.abs(problem.objective(optimum));
            qualityScale = norm == 0 ? 0 : 1 / (settings.byCostNorm() || size <= NEAR_ZERO * norm ? norm : size);
        }
        return outcome;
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
        search.budget.charge(10L * stage.held().length + 2L * costs.length);
        return true;
    }

    private Outcome solve(double[] target, Stage stage, double alpha) {
        int n = problem.columnCount;
        double quality = alpha * qualityScale;
        double weight = (1 - alpha) / Math.sqrt(stage.held().length);
        for (int j = 0; j < n; j++) {
            costs[j] = quality * problem.cost[j];
        }
        Arrays.fill(costs, n, costs.length, 0);
        for (int j : stage.held()) {
            if (target[j] <= stage.lower()[j]) {
                costs[j] += weight;
            } else {
                costs[j] -= weight;
                if (target[j] < stage.upper()[j]) {
                    costs[n + auxiliary[j]] = 2 * weight;
                    lp.setRowBounds(problem.rowCount + auxiliary[j], Double.NEGATIVE_INFINITY, target[j]);
                }
            }
        }
        lp.setCosts(costs);
        observer.projecting(lp, costs);
        return lp.solve();
    }
}
