package dev.afp.lp.engine;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;

/**
 * Huge bounds, which the simplex does not see until they bind. A variable that rests at 1e19, even for one pivot, wipes
 * out every other number in its rows. Without them the LP is a relaxation, so its bounds and Farkas proofs hold.
 */
final class HiddenBounds {
    /** A bound within this factor of the largest side is likely to be meant. */
    private static final double BEYOND_SIDES = 1e3;

    /** Amounts end here; any larger bound stands for "none". */
    private static final double BEYOND_AMOUNTS = 1e15;

    /** After so many reveals the bounds are evidently meant, and all of the size of amounts are revealed. */
    private static final int PATIENCE = 3;

    private final double least;

    /** The unscaled bounds, under 2·column for a lower and 2·column + 1 for an upper one. */
    private final Map<Integer, Double> hidden = new TreeMap<>();

    private final BitSet revealed = new BitSet();
    private int reveals;

    HiddenBounds(Problem problem) {
        least = Tolerances.clamp(BEYOND_SIDES * problem.largestSide(), Tolerances.HUGE, BEYOND_AMOUNTS);
    }

    /** Notes a column's new bound, and returns the one that the simplex is to see. */
    double filter(int column, boolean isUpper, double bound) {
        int key = 2 * column + (isUpper ? 1 : 0);
        double outward = isUpper ? bound : -bound;
        if (outward >= least && outward < Double.POSITIVE_INFINITY && !revealed.get(key)) {
            hidden.put(key, bound);
            return isUpper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        if (!hidden.isEmpty()) {
            hidden.remove(key);
        }
        return bound;
    }

    /** A column's bound, given the one that the simplex sees. */
    double stated(int column, boolean isUpper, double seen) {
        return Double.isFinite(seen) || hidden.isEmpty()
                ? seen
                : hidden.getOrDefault(2 * column + (isUpper ? 1 : 0), seen);
    }

    /** Reveals the bounds that the LP's point passes, or that its ray would. Returns whether there are any. */
    boolean revealPassed(Simplex lp, boolean unbounded) {
        if (hidden.isEmpty()) {
            return false;
        }
        IntArrayList passed = new IntArrayList();
        for (Map.Entry<Integer, Double> bound : hidden.entrySet()) {
            int key = bound.getKey();
            double outward = (key & 1) == 0 ? -1 : 1;
            if (outward * (lp.value(key >> 1) - bound.getValue()) > 0
                    || (unbounded && outward * lp.ray(key >> 1) > 0)) {
                passed.add(key);
            }
        }
        if (!passed.isEmpty() && ++reveals >= PATIENCE) {
            for (Map.Entry<Integer, Double> bound : hidden.entrySet()) {
                if (Math.abs(bound.getValue()) < BEYOND_AMOUNTS || reveals >= 10 * PATIENCE) {
                    passed.add((int) bound.getKey());
                }
            }
        }
        for (int k = 0; k < passed.size(); k++) {
            int column = passed.getInt(k) >> 1;
            revealed.set(passed.getInt(k));
            lp.setBounds(column, lp.lower(column), lp.upper(column));
        }
        return !passed.isEmpty();
    }
}
