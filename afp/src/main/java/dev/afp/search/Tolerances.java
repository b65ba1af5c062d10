package dev.afp.search;

/** The tolerances of the mixed-integer search. */
public final class Tolerances {
    /** A value this close to a whole number counts as that number; the final check allows the same. */
    public static final double INTEGRALITY = 1e-6;

    /** A row or bound is violated only beyond this, so that nothing which passes the final check is ruled out. */
    public static final double FEASIBILITY = 1e-6;

    /** Numbers that differ by less are equal but for rounding. */
    public static final double EPSILON = 1e-9;

    /** A derived bound beyond this size does more harm to the LP than good. */
    public static final double HUGE = 1e9;

    private Tolerances() {}

    public static double fractionality(double value) {
        return Math.abs(value - Math.rint(value));
    }

    public static boolean isIntegral(double value) {
        return fractionality(value) <= INTEGRALITY;
    }

    public static double roundUp(double value) {
        return Math.ceil(value - INTEGRALITY) + 0.0;
    }

    public static double roundDown(double value) {
        return Math.floor(value + INTEGRALITY) + 0.0;
    }

    public static double clamp(double value, double lower, double upper) {
        return value < lower ? lower : value > upper ? upper : value;
    }
}
