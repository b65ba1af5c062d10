package dev.afp.lp.firstorder;

import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;

/**
 * The bound Σ y·side + Σ min(d·l, d·u) on the objective, with d = c − Aᵀy. It holds for any multipliers, however rough, and is
 * lowered by all that rounding may have added (Neumaier and Shcherbina, 2004).
 */
public final class LagrangianBound {
    private LagrangianBound() {}

    /** For the points within these bounds. A multiplier is positive on a lower side. Minus infinity if it proves nothing. */
    public static double of(Problem problem, double[] duals, double[] lower, double[] upper) {
        CompensatedSum total = new CompensatedSum();
        total.set(problem.offset);
        double margin = Tolerances.ULP * Math.abs(problem.offset);
        for (int i = 0; i < problem.rowCount; i++) {
            double side = duals[i] == 0 ? 0 : duals[i] > 0 ? problem.rowLower[i] : problem.rowUpper[i];
            total.addProduct(duals[i], side);
            margin += Math.abs(duals[i]) * (problem.sideError(i) + Tolerances.TERM_ROUNDING * Math.abs(side));
        }
        for (int j = 0; j < problem.columnCount; j++) {
            total.add(leastTerm(problem, duals, j, lower[j], upper[j]));
        }
        double bound = total.value() - margin;
        return Double.isFinite(bound) ? Math.nextDown(bound) : Double.NEGATIVE_INFINITY;
    }

    /** The least d·x over the bounds, and over the values that the exact d may have. */
    private static double leastTerm(Problem problem, double[] duals, int j, double lower, double upper) {
        double reduced = problem.cost[j] - problem.columns.dot(j, duals);
        double error = Tolerances.ULP
                * (4 + problem.columns.length(j))
                * (Math.abs(problem.cost[j]) + problem.columns.termSizes(j, duals));
        return Math.min(least(reduced - error, lower, upper), least(reduced + error, lower, upper));
    }

    private static double least(double factor, double lower, double upper) {
        return factor == 0 ? 0 : factor * (factor > 0 ? lower : upper);
    }
}
