package dev.afp.quadratic;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.SparseMatrix;

/**
 * A feasible point of a convex program with prices, and what those prove. By convexity the objective is above its tangent plane,
 * whose least value the prices bound as they do in a linear program.
 *
 * @param reducedCosts the gradient less the prices times the matrix
 * @param slack the most by which the optimum can differ from the point's objective
 * @param resolution the slack below which the point counts as optimal at any gap
 */
public record Certificate(double[] values, double[] duals, double[] reducedCosts, double slack, double resolution) {
    /** A reduced cost below this share of the sizes of its terms is rounding. It counts over a distance like the value's own. */
    private static final double NOISE = 1e-7;

    /** So a column whose own terms all vanish is judged by the others, but by no more than so many times the smallest coefficient. */
    private static final double SHARE_OF_LARGEST = 1e-3;

    private static final double WIDEST_SPAN = 1e6;

    static Certificate of(Problem problem, SparseMatrix hessian, double[] values, double[] duals) {
        int n = problem.columnCount;
        double[] reduced = new double[n];
        double[] sizes = new double[n];
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        double objective = problem.offset;
        double terms = Math.abs(problem.offset);
        for (int j = 0; j < n; j++) {
            double curved = hessian.accurateDot(j, values);
            objective += values[j] * (problem.cost[j] + curved / 2);
            reduced[j] = problem.cost[j] + curved - problem.columns.accurateDot(j, duals);
            double own = Math.abs(problem.cost[j]) + hessian.termSizes(j, values);
            terms += own * Math.abs(values[j]);
            sizes[j] = own + problem.columns.termSizes(j, duals);
            double curvature = hessian.largest(j);
            largest = Math.max(largest, own + curvature);
            double coefficient = Math.abs(problem.cost[j]) + curvature;
            smallest = coefficient > 0 ? Math.min(smallest, coefficient) : smallest;
        }
        largest = Math.min(largest, WIDEST_SPAN * smallest);
        double slack = 0;
        for (int j = 0; j < n; j++) {
            double distance = Math.abs(values[j] - (reduced[j] > 0 ? problem.lower[j] : problem.upper[j]));
            boolean isNoise = Math.abs(reduced[j]) <= NOISE * (sizes[j] + SHARE_OF_LARGEST * largest);
            slack += reduced[j] == 0
                    ? 0
                    : Math.abs(reduced[j]) * (isNoise ? Math.min(distance, Math.abs(values[j])) : distance);
            reduced[j] = isNoise ? 0 : reduced[j];
        }
        for (int row = 0; row < problem.rowCount; row++) {
            double side = duals[row] > 0 ? problem.rowLower[row] : problem.rowUpper[row];
            slack += duals[row] == 0 ? 0 : Math.abs(duals[row] * (problem.rows.accurateDot(row, values) - side));
        }
        // The terms of a square that is multiplied out cancel, and may be far larger than another square that matters.
        double size = Math.abs(objective) + Math.min(smallest, terms + Tolerances.FEASIBILITY * largest);
        return new Certificate(
                values, duals, reduced, slack, Tolerances.EPSILON * size + Tolerances.TERM_ROUNDING * terms);
    }

    /** Whether the point is optimal as far as doubles can tell. */
    public boolean isTight() {
        return slack <= resolution;
    }
}
