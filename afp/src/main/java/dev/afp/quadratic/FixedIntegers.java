package dev.afp.quadratic;

import dev.afp.model.Model;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.Switches;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The quadratic program that is left of an outer approximation's problem when its integers are fixed. */
final class FixedIntegers {
    private FixedIntegers() {}

    /** It has the problem's columns, of which the approximation's own are fixed and in no row. Null if no column is left free. */
    static @Nullable Problem program(Problem problem, OuterApproximation approximation, double[] point, Budget budget) {
        Model convex = approximation.convex.linear();
        int firstOwnColumn = convex.variables().size();
        int firstOwnRow = convex.constraints().size();
        Problem switched = problem.switchedAs(point);
        double[] lower = switched.lower.clone();
        double[] upper = switched.upper.clone();
        for (int j = 0; j < lower.length; j++) {
            if (problem.integer[j] || (j >= firstOwnColumn && j < approximation.rows.columnCount)) {
                lower[j] = point[j];
                upper[j] = point[j];
            }
        }
        double[] rowLower = problem.rowLower.clone();
        double[] rowUpper = problem.rowUpper.clone();
        for (int row = 0; row < rowLower.length; row++) {
            boolean isOwn = row >= firstOwnRow && row < approximation.rows.rowCount;
            if (isOwn || becomesBound(problem, row, lower, upper)) {
                rowLower[row] = Double.NEGATIVE_INFINITY;
                rowUpper[row] = Double.POSITIVE_INFINITY;
            }
        }
        budget.charge(3 * problem.size());
        double[] cost = new double[lower.length];
        convex.variables().forEach(variable -> cost[variable.index()] = Problem.sign(convex) * convex.cost(variable));
        return Arrays.equals(lower, upper)
                ? null
                : problem.withBounds(lower, upper)
                        .withSides(rowLower, rowUpper)
                        .withObjective(cost, 0)
                        .withSwitches(Switches.NONE);
    }

    /** A row with at most one free column is settled by that column's bounds, which switches off what a binary does. */
    private static boolean becomesBound(Problem problem, int row, double[] lower, double[] upper) {
        SparseMatrix rows = problem.rows;
        int free = -1;
        double fixedPart = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            int j = rows.index[k];
            if (lower[j] == upper[j]) {
                fixedPart += rows.value[k] * lower[j];
            } else if (free >= 0) {
                return false;
            } else {
                free = k;
            }
        }
        if (free >= 0) {
            int j = rows.index[free];
            double one = (problem.rowLower[row] - fixedPart) / rows.value[free] + 0.0;
            double other = (problem.rowUpper[row] - fixedPart) / rows.value[free] + 0.0;
            lower[j] = Tolerances.clamp(Math.min(one, other), lower[j], upper[j]);
            upper[j] = Tolerances.clamp(Math.max(one, other), lower[j], upper[j]);
        }
        return true;
    }
}
