package dev.afp.paper;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Rng;

/**
 * What a run works on.
 *
 * @param number 0 with all integer variables at once, else 1 or 2
 * @param held the columns that must become integral
 * @param lower whole lower bounds of the integer columns, by column
 * @param upper whole upper bounds
 */
record Stage(int number, int[] held, double[] lower, double[] upper) {
    /** Stands in for an infinite bound, and is the least width of a perturbation's window. */
    static final double WINDOW = 50;

    /** The lower bound, or the edge of a window around the relaxed value if there is none. */
    double lowerNear(int column, double relaxed) {
        return Double.isFinite(lower[column]) ? lower[column] : Math.ceil(relaxed - WINDOW);
    }

    double upperNear(int column, double relaxed) {
        return Double.isFinite(upper[column]) ? upper[column] : Math.floor(relaxed + WINDOW);
    }

    boolean isBinary(int column) {
        return upper[column] - lower[column] == 1;
    }

    /** The paper's U(a, b): uniform on the integers in the interval within the bounds, else the nearest to it. */
    double uniform(int column, double from, double to, Rng random) {
        double first = Math.max(Tolerances.roundUp(from), lower[column]);
        double last = Math.min(Tolerances.roundDown(to), upper[column]);
        if (first > last) {
            return Tolerances.clamp(Math.rint(0.5 * (from + to)), lower[column], upper[column]);
        }
        return Math.min(last, first + Math.floor(random.nextDouble() * (last - first + 1)));
    }

    /** A random whole value within the bounds. */
    double anyValue(int column, double relaxed, Rng random) {
        return uniform(column, lowerNear(column, relaxed), upperNear(column, relaxed), random);
    }
}
