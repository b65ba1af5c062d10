package dev.afp.numerics;

import java.util.BitSet;

/**
 * The sizes of an objective's costs, zeros aside. All are 1 if there is none.
 *
 * @param ordinary the middle one of the powers of two that occur. Penalties and tie-breakers take up few of those, so it
 *     stays among the real prices however many variables have such a cost
 */
public record CostRange(double smallest, double ordinary, double largest) {
    /** A divisor below this share of the smallest cost is an accident of rounding. */
    private static final double FINEST_DIVISOR = 16 * Tolerances.ULP;

    /** With this many divisors for a cost, the objective's resolution is a quarter of one. */
    private static final double DIVISORS_AS_COST = 2500;

    /** The greatest number of which all costs are exact multiples, by Euclid's algorithm; zero if there is none of use. */
    public double divisor(double[] costs) {
        double divisor = smallest;
        for (int j = 0; j < costs.length && divisor >= FINEST_DIVISOR * smallest; j++) {
            divisor = costs[j] == 0 ? divisor : commonDivisor(Math.abs(costs[j]), divisor);
        }
        return divisor >= FINEST_DIVISOR * smallest ? divisor : 0;
    }

    private static double commonDivisor(double size, double candidate) {
        double divisor = candidate;
        double multiple = Math.rint(size / divisor);
        boolean divides = multiple * divisor == size && CompensatedSum.productError(multiple, divisor) == 0;
        for (double rest = divides ? 0 : size % divisor; rest != 0; ) {
            double next = divisor % rest;
            divisor = rest;
            rest = next;
        }
        return divisor;
    }

    /** What tolerances must treat as the smallest cost. It is less where costs differ only in their last digits. */
    public double finest(double divisor) {
        return divisor > 0 ? Math.min(smallest, DIVISORS_AS_COST * divisor) : smallest;
    }

    public static double finest(double[] costs) {
        CostRange range = of(costs);
        return range.finest(range.divisor(costs));
    }

    private static int binade(double size) {
        return Math.max(0, Math.getExponent(size) - Double.MIN_EXPONENT);
    }

    public static CostRange of(double[] costs) {
        BitSet exponents = new BitSet();
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        double last = 0;
        for (double cost : costs) {
            if (cost != 0 && cost != last) {
                last = cost;
                double size = cost < 0 ? -cost : cost;
                smallest = size < smallest ? size : smallest;
                largest = size > largest ? size : largest;
                exponents.set(binade(size));
            }
        }
        if (largest == 0) {
            return new CostRange(1, 1, 1);
        }
        int middle = exponents.nextSetBit(0);
        for (int passed = (exponents.cardinality() - 1) / 2; passed > 0; passed--) {
            middle = exponents.nextSetBit(middle + 1);
        }
        return new CostRange(smallest, Math.scalb(1.0, middle + Double.MIN_EXPONENT), largest);
    }
}
