package dev.afp.numerics;

/**
 * The one policy for tolerances.
 *
 * <p>A number in a model stands for the decimal that the user wrote, so it is uncertain in its last place. A point is
 * <em>feasible</em> within {@link #FEASIBILITY}. For a row that is multiplied by its {@link #rowUnit}, and {@link #rowRounding} is added. Whatever rules
 * points out must leave those that miss a row only by such rounding. Objectives have no absolute tolerance: see
 * {@link #objectiveResolution}.
 */
public final class Tolerances {
    /** A value this close to a whole number counts as that number; the final check allows the same. */
    public static final double INTEGRALITY = 1e-6;

    /** By how much a point may miss a bound or a row. */
    public static final double FEASIBILITY = 1e-6;

    /** The spacing of doubles, relative to their size, at its widest. */
    public static final double ULP = 0x1p-52;

    /** A row may also be missed by this share of the summed sizes of its terms: two to four units in their last place. */
    public static final double TERM_ROUNDING = 2 * ULP;

    /** The simplex's feasibility and optimality tolerance, on scaled data; a tenth of what the final check allows. */
    public static final double SIMPLEX = 1e-7;

    /** The error of a plain sum of many terms, relative to their summed sizes. */
    public static final double SUM_ROUNDING = 1e-14;

    /** What is left of a sum that should cancel, relative to its terms, when these come from solving a linear system. */
    public static final double SOLVE_NOISE = 1e-12;

    /** Noise is taken for zero only if it is below this share of the smallest cost, and so cannot be hiding one. */
    public static final double BELOW_ANY_COST = 1e-6;

    /** Numbers of about the size of 1 that differ by less are equal but for rounding. Reductions move no row by more. */
    public static final double EPSILON = 1e-9;

    /** A bound beyond this size mostly stands for "none", and does more harm to the LP than good. */
    public static final double HUGE = 1e9;

    /** With a larger big-M, a binary within the integrality tolerance of off would let a whole unit through. */
    public static final double SAFE_M = 1 / INTEGRALITY;

    /** A smaller big-M would make a row that rounding decides. */
    public static final double LEAST_M = 1e-4;

    /** An optimum that the rounding of the data can move by this share of its terms is not taken as proved. */
    public static final double UNDETERMINED = 1e-5;

    /** Objectives that differ by less than this share of their terms are ties, unless a cost is as small as that. */
    private static final double OBJECTIVE_TIE = 1e-11;

    private static final double SHARE_OF_SMALLEST_COST = 1e-4;

    /** Keeps every scaled side finite. */
    private static final int LARGEST_ROW_SHIFT = 400;

    private Tolerances() {}

    /**
     * The least difference between two objective values that counts. It follows the scale of the costs, stays far below
     * the smallest of them, and ends at the rounding error of the objective's terms.
     *
     * @param terms the summed sizes of the objective's terms at the better point
     * @param smallestCost as {@link CostRange#finest} gives it
     */
    public static double objectiveResolution(double terms, double smallestCost) {
        double tie = OBJECTIVE_TIE * Math.max(terms, 100 * smallestCost);
        return Math.max(ULP * terms, Math.min(tie, SHARE_OF_SMALLEST_COST * smallestCost));
    }

    /** Whether a number has so few binary digits that it is no rounded decimal: 3 or 0.25, but not 0.1. */
    public static boolean isExact(double value) {
        return (Double.doubleToRawLongBits(value) & 0xFFF) == 0;
    }

    /** By how much a product of two of the model's numbers may differ from that of the decimals behind them. */
    public static double productError(double a, double b) {
        double error = TERM_ROUNDING * Math.abs(a * b);
        boolean exact = error < FEASIBILITY && isExact(a) && isExact(b);
        return exact ? Math.abs(CompensatedSum.productError(a, b)) : error;
    }

    /** What a row's tolerance is measured in: its largest coefficient if all are below 1, else 1. A row without terms has 1. */
    public static double rowUnit(double largestCoefficient) {
        return largestCoefficient > 0 && largestCoefficient < 1 ? largestCoefficient : 1;
    }

    /** The power of two that brings a row's unit to between 1 and 2. Multiplying by it rounds nothing. */
    public static double rowFactor(double largestCoefficient) {
        return Math.scalb(1.0, Math.min(LARGEST_ROW_SHIFT, -Math.getExponent(rowUnit(largestCoefficient))));
    }

    /** The size of a term if it can hold a rounding error, else zero: a whole value times a whole or exact coefficient has none. */
    public static double roundedSize(double coefficient, double value) {
        return isUnrounded(coefficient) && value == Math.rint(value) && isExact(value)
                ? 0
                : Math.abs(coefficient * value);
    }

    /**
     * By how much rounding alone can make a row miss a side.
     *
     * @param terms the summed sizes of its terms
     * @param roundedTerms the sum of their {@link #roundedSize}
     */
    public static double rowRounding(double terms, double roundedTerms, double side) {
        return TERM_ROUNDING * Math.min(terms, roundedTerms + (isUnrounded(side) ? 0 : Math.abs(side)));
    }

    private static boolean isUnrounded(double number) {
        return number == Math.rint(number) || isExact(number);
    }

    /** The side that a sum is beyond, or else nearer to. */
    public static double nearerSide(double sum, double lower, double upper) {
        return sum - lower < upper - sum ? lower : upper;
    }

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
