package dev.afp.pump;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.lp.engine.Simplex;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import java.util.Arrays;

/**
 * A relaxation whose objective can hold a weighted L1 distance from a target.
 *
 * <p>A target at a bound needs only a cost of ±1. For a general integer, |x − x̃| = 2p − (x − x̃) with p = max(0, x − x̃),
 * so it gets a column p ≥ 0 and a row x − p ≤ x̃, once; from then on only costs and that row's side change.
 */
public final class DistanceLp {
    /** An optimum this small beside the costs says nothing about their scale. */
    private static final double NEAR_ZERO = 1e-6;

    public final Simplex lp;

    /** The costs that {@link #weigh} and {@link #attract} build up. */
    public final double[] costs;

    private final Problem problem;

    /** For each general integer, the number of its extra row and column; else -1. */
    private final int[] auxiliary;

    public DistanceLp(Problem problem, int[] integers, Budget budget) {
        this.problem = problem;
        auxiliary = new int[problem.columnCount];
        Problem extended = extend(integers);
        lp = new Simplex(extended, budget);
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
    void startFrom(BasisSnapshot plain) {
        int n = problem.columnCount;
        BasisSnapshot basis = new BasisSnapshot(lp.columnCount() + problem.rowCount);
        for (int j = 0; j < n + problem.rowCount; j++) {
            basis.set(j < n ? j : j - n + lp.columnCount(), plain.isBasic(j), plain.isAtUpper(j));
        }
        lp.setBasis(basis);
    }

    /** Sets the costs to a multiple of the true ones. */
    public void weigh(double factor) {
        for (int j = 0; j < problem.columnCount; j++) {
            costs[j] = factor * problem.cost[j];
        }
        Arrays.fill(costs, problem.columnCount, costs.length, 0);
    }

    /** Adds weight·|x − target| for one integer column to the costs. */
    public void attract(int j, double target, double weight) {
        if (target <= problem.lower[j]) {
            costs[j] += weight;
            return;
        }
        costs[j] -= weight;
        if (target < problem.upper[j]) {
            costs[problem.columnCount + auxiliary[j]] = 2 * weight;
            lp.setRowBounds(problem.rowCount + auxiliary[j], Double.NEGATIVE_INFINITY, target);
        }
    }

    /** The factor on the objective beside the distance: one over the relaxation's optimum, or else over the norm of the costs. */
    public static double qualityScale(Problem problem, double[] optimum, boolean byCostNorm) {
        double squares = 0;
        for (double cost : problem.cost) {
            squares += cost * cost;
        }
        double norm = Math.sqrt(squares);
        double size = Math.abs(problem.objective(optimum));
        return norm == 0 ? 0 : 1 / (byCostNorm || size <= NEAR_ZERO * norm ? norm : size);
    }
}
