package dev.afp.formulation;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes the search's points to the model's values, and applies the final check to them. Thread-safe. */
public final class PointCheck {
    /** A continuous value this close to a whole number has got there by rounding. */
    public static final double NOISE = 1e-11;

    /** Model files and other solvers take this size for infinity. */
    private static final double RUNAWAY = 1e20;

    /** How far a point is tidied before it is checked, from most to least. */
    private enum Tidying {
        BOUNDS_AND_NOISE,
        BOUNDS,
        NONE
    }

    private final Formulation formulation;

    /** The model without its logic. */
    private final Problem problem;

    public PointCheck(Formulation formulation) {
        this.formulation = formulation;
        problem = formulation.plain();
    }

    /** The model's values with whole integers and the others as they are, if feasible; or null. */
    public double @Nullable [] checkedAsItIs(double[] point, Budget budget) {
        double[] values = tidied(point, Tidying.NONE);
        return passes(values, largestSize(values), budget) ? values : null;
    }

    /** The model's values with whole integers, as tidy as they can be while feasible; or null. */
    public double @Nullable [] checked(double[] point, Budget budget) {
        double[] previous = null;
        for (Tidying tidying : Tidying.values()) {
            double[] values = tidied(point, tidying);
            if (Arrays.equals(values, previous)) {
                continue;
            }
            double largest = largestSize(values);
            double[] dustless = previous == null ? withoutDust(values, largest) : null;
            if (dustless != null && problem.satisfies(dustless, NOISE) && passes(dustless, largest, budget)) {
                return dustless;
            }
            if (passes(values, largest, budget)) {
                return values;
            }
            previous = values;
        }
        return null;
    }

    private boolean passes(double[] values, double largest, Budget budget) {
        budget.charge(2 * problem.size());
        return Double.isFinite(problem.objective(values))
                && formulation.isFeasible(values)
                && (largest < RUNAWAY || !isRunaway(values));
    }

    /** Whether it has values that stand for infinity, and meets a row only because their rounding swallows the miss. */
    private boolean isRunaway(double[] values) {
        for (int j = 0; j < values.length; j++) {
            if (Math.abs(values[j]) >= RUNAWAY
                    && Double.isInfinite(values[j] > 0 ? problem.upper[j] : problem.lower[j])
                    && missesRowOf(j, values)) {
                return true;
            }
        }
        return false;
    }

    private boolean missesRowOf(int column, double[] values) {
        for (int k = problem.columns.start[column]; k < problem.columns.start[column + 1]; k++) {
            int i = problem.columns.index[k];
            if (problem.rows.excess(i, values, problem.rowLower[i], problem.rowUpper[i]) > Tolerances.FEASIBILITY) {
                return true;
            }
        }
        return false;
    }

    private double[] tidied(double[] point, Tidying tidying) {
        double[] values = new double[problem.columnCount];
        for (int j = 0; j < values.length; j++) {
            // Most values of a large point are zeros that may stay.
            if (point[j] != 0 || problem.lower[j] > 0 || problem.upper[j] < 0) {
                values[j] = tidied(j, point[j], tidying);
            }
        }
        return values;
    }

    private double tidied(int j, double given, Tidying tidying) {
        boolean asItIs = problem.integer[j] || tidying == Tidying.NONE;
        double value = asItIs ? given : Tolerances.clamp(given, problem.lower[j], problem.upper[j]);
        double noise = tidying == Tidying.BOUNDS_AND_NOISE ? NOISE : 0;
        return problem.integer[j] || Tolerances.fractionality(value) <= noise ? Math.rint(value) + 0.0 : value;
    }

    private static double largestSize(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = value > largest ? value : -value > largest ? -value : largest;
        }
        return largest;
    }

    /** A copy without what is mere rounding beside the largest value; null if there is none of that. */
    private double @Nullable [] withoutDust(double[] values, double largest) {
        double dust = Math.min(Tolerances.SIMPLEX, Tolerances.SUM_ROUNDING * largest);
        double[] dustless = null;
        for (int j = 0; j < values.length && problem.integers.length < values.length; j++) {
            if (values[j] != 0 && Math.abs(values[j]) <= dust) {
                dustless = dustless == null ? values.clone() : dustless;
                dustless[j] = 0;
            }
        }
        return dustless;
    }
}
