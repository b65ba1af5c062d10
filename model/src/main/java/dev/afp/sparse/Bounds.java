package dev.afp.sparse;

/** The one rule for bounds and sides that users give: NaN is refused, and 1e20 or more is infinite. */
public final class Bounds {
    /** Modelling tools write 1e20, 1e30 or the largest double for "no bound". */
    public static final double INFINITE = 1e20;

    private Bounds() {}

    public static double lower(double value, String owner) {
        if (!(value < INFINITE)) {
            throw new IllegalArgumentException("the lower bound of '" + owner + "' cannot be " + value);
        }
        return value <= -INFINITE ? Double.NEGATIVE_INFINITY : value + 0.0;
    }

    public static double upper(double value, String owner) {
        if (!(value > -INFINITE)) {
            throw new IllegalArgumentException("the upper bound of '" + owner + "' cannot be " + value);
        }
        return value >= INFINITE ? Double.POSITIVE_INFINITY : value + 0.0;
    }

    /** How far a value is outside an interval; at most zero inside. One that overflowed is infinitely far out. */
    public static double excess(double value, double lower, double upper) {
        return Double.isFinite(value) ? Math.max(lower - value, value - upper) : Double.POSITIVE_INFINITY;
    }

    /** The size of a bound, or zero if there is none. */
    public static double finiteSize(double bound) {
        return Double.isFinite(bound) ? Math.abs(bound) : 0;
    }
}
