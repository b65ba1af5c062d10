package dev.afp.numerics;

import java.util.BitSet;
/**
 * The sizes of an objective's costs, zeros aside. All are 1 if there is none.
 *
 * @param ordinary the middle one of the powers of two that occur. Penalties and tie-breakers take up few of those, so it
 *     stays among the real prices however many variables have such a cost
 */
public record CostRange(double smallest, double ordinary, double largest) {
    public static CostRange of(double[] costs) {
        BitSet exponents = new BitSet();
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (double cost : costs) {
            if (cost != 0) {
                smallest = Math.min(smallest, Math.abs(cost));
                largest = Math.max(largest, Math.abs(cost));
                exponents.set(Math.max(0, Math.getExponent(cost) - Double.MIN_EXPONENT));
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
