package dev.afp.model;

import dev.afp.numerics.CompensatedSum;
import java.util.function.UnaryOperator;

/** The values that an expression can take within the bounds of its variables. */
record Interval(double lower, double upper) {
    /** A derived bound beyond this size is dropped. */
    private static final double LARGEST = 1e15;

    /** {@code current} gives each variable with its bounds. Unless all numbers are exact, it is rounded outwards. */
    static Interval of(TermList sum, UnaryOperator<Variable> current) {
        double lower = sum.constant;
        double upper = sum.constant;
        double lowerError = 0;
        double upperError = 0;
        for (int k = 0; k < sum.variables.length; k++) {
            Variable x = current.apply(sum.variables[k]);
            double a = sum.coefficients[k];
            double least = x.isSemiContinuous() ? Math.min(x.lower(), 0) : x.lower();
            double most = x.isSemiContinuous() ? Math.max(x.upper(), 0) : x.upper();
            lowerError += error(lower, a, a > 0 ? least : most);
            upperError += error(upper, a, a > 0 ? most : least);
            lower += a * (a > 0 ? least : most);
            upper += a * (a > 0 ? most : least);
        }
        return new Interval(lower - 2 * lowerError, upper + 2 * upperError).tamed();
    }

    private static double error(double sum, double a, double bound) {
        return Math.abs(CompensatedSum.productError(a, bound)) + Math.abs(CompensatedSum.sumError(sum, a * bound));
    }

    /** With infinity for a bound that is huge or undefined. */
    Interval tamed() {
        return new Interval(
                Math.abs(lower) < LARGEST ? lower : Double.NEGATIVE_INFINITY,
                Math.abs(upper) < LARGEST ? upper : Double.POSITIVE_INFINITY);
    }

    Interval including(double value) {
        return new Interval(Math.min(lower, value), Math.max(upper, value));
    }
}
