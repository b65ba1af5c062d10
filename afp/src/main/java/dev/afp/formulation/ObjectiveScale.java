package dev.afp.formulation;

import dev.afp.model.Solution;
import dev.afp.numerics.CostRange;
import dev.afp.numerics.PowersOfTen;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;

/**
 * Brings an objective to a form that depends neither on its constant nor on its decimal unit, so that neither can change
 * what the search does. The constant is set aside. The costs are read as decimals, and shifted until they are whole
 * numbers, which doubles add exactly; a power of two then brings the ordinary ones to a standard size.
 */
public final class ObjectiveScale {
    private static final double ORDINARY_COST = 16;

    /** Every decimal of so many digits can be told from its double. */
    private static final int DIGITS = 15;

    /** A cost within this share of such a decimal is that decimal, perhaps after a multiplication by a power of ten. */
    private static final double DECIMAL_ROUNDING = 2 * Tolerances.ULP;

    /** A decimal with more digits may be so by chance, and sets the unit only if all costs are decimals. */
    private static final long LONGEST_SIGNIFICAND = 1_000_000_000_000L;

    /** The largest cost is at most so many powers of ten above the unit, which keeps it finite. */
    private static final int WIDEST_SPAN = 60;

    /** The scaled costs. */
    final double[] costs;

    private final double constant;
    private final int decimalShift;
    private final double binaryFactor;

    /** The size of a cost as {@code significand·10^exponent}; the significand is 0 if it is no short decimal. */
    private record Decimal(long significand, int exponent) {}

    /** What the costs read so far have in common. */
    private static final class Digits {
        int unit = Integer.MAX_VALUE;
        int lastPlace = Integer.MAX_VALUE;
        boolean allDecimal = true;
        double largest;

        Decimal read(double cost) {
            Decimal decimal = decimal(Math.abs(cost));
            boolean setsUnit = decimal.significand() > 0 && decimal.significand() < LONGEST_SIGNIFICAND;
            unit = setsUnit ? Math.min(unit, decimal.exponent()) : unit;
            lastPlace = Math.min(lastPlace, decimal.exponent());
            allDecimal &= decimal.significand() > 0;
            largest = Math.max(largest, Math.abs(cost));
            return decimal;
        }
    }

    ObjectiveScale(Problem problem) {
        constant = problem.offset;
        Digits digits = new Digits();
        Decimal[] decimals = new Decimal[problem.columnCount];
        for (int j = 0; j < decimals.length; j++) {
            if (problem.cost[j] != 0) {
                decimals[j] = j > 0 && problem.cost[j] == problem.cost[j - 1]
                        ? decimals[j - 1]
                        : digits.read(problem.cost[j]);
            }
        }
        int unit = digits.allDecimal ? digits.lastPlace : digits.unit;
        int leading = digits.largest == 0 ? 0 : leadingExponent(digits.largest * (1 + DECIMAL_ROUNDING));
        decimalShift = -(unit == Integer.MAX_VALUE ? leading : Math.max(unit, leading - WIDEST_SPAN));
        costs = new double[problem.columnCount];
        for (int j = 0; j < costs.length; j++) {
            double cost = problem.cost[j];
            costs[j] = cost == 0 ? 0 : shifted(cost, decimals[j]);
        }
        binaryFactor = ORDINARY_COST / CostRange.of(costs).ordinary();
        for (int j = 0; j < costs.length; j++) {
            costs[j] *= binaryFactor;
        }
    }

    private double shifted(double cost, Decimal decimal) {
        return decimal.significand() == 0
                ? timesPowerOfTen(cost, decimalShift)
                : timesPowerOfTen(
                        Math.copySign((double) decimal.significand(), cost), decimal.exponent() + decimalShift);
    }

    private static int leadingExponent(double size) {
        return (int) Math.floor(StrictMath.log10(Math.min(size, Double.MAX_VALUE)));
    }

    private static Decimal decimal(double size) {
        boolean whole = size == (int) size;
        int exponent = whole ? 0 : leadingExponent(size) + 1 - DIGITS;
        double digits = timesPowerOfTen(size, -exponent);
        long significand = Math.round(digits);
        if (Tolerances.fractionality(digits) > DECIMAL_ROUNDING * digits) {
            return new Decimal(0, 0);
        }
        while (significand % 10 == 0) {
            significand /= 10;
            exponent++;
        }
        return new Decimal(significand, exponent);
    }

    /** With one rounding for every 22 powers. */
    private static double timesPowerOfTen(double value, int power) {
        double result = value;
        for (int left = Math.abs(power); left > 0; left -= PowersOfTen.LARGEST) {
            double factor = PowersOfTen.of(Math.min(left, PowersOfTen.LARGEST));
            result = power > 0 ? result * factor : result / factor;
        }
        return result;
    }

    /** The least difference in a model's first objective that counts near a point, in the model's units. */
    public static double resolutionAt(Solution point) {
        Problem stated = Problem.of(point.model());
        ObjectiveScale scale = new ObjectiveScale(stated);
        double terms = stated.withObjective(scale.costs, 0).objectiveTerms(point.values());
        return scale.price(Tolerances.objectiveResolution(terms, CostRange.finest(scale.costs)));
    }

    /** The objective's constant, in the scaled units. */
    public double scaledConstant() {
        return scaled(constant);
    }

    /** An amount of the objective, in the scaled units. */
    public double scaled(double amount) {
        return timesPowerOfTen(amount, decimalShift) * binaryFactor;
    }

    /** A scaled cost or price in the model's units, in minimisation form. */
    public double price(double scaled) {
        return timesPowerOfTen(scaled / binaryFactor, -decimalShift);
    }

    /** A scaled objective value in the model's units and with its constant, in minimisation form. */
    public double objective(double scaled) {
        return price(scaled) + constant;
    }
}
