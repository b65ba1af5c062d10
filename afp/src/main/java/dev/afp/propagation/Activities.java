package dev.afp.propagation;

import dev.afp.sparse.SparseMatrix;

/**
 * The least and the greatest value of each row over the current bounds: a finite part, and the number of terms that are
 * infinite. Updates let rounding errors build up, so a row is recomputed before anything is concluded from it.
 */
final class Activities {
    final double[] least;
    final double[] greatest;
    final int[] leastInfinite;
    final int[] greatestInfinite;

    /** The summed sizes of the finite terms of each at the last recomputation, which bound their rounding errors. */
    double leastTerms;

    double greatestTerms;

    /** The widest term |a|·(u − l) at the last recomputation. */
    double widest;

    private final SparseMatrix rows;
    private final double[] lower;
    private final double[] upper;

    Activities(SparseMatrix rows, double[] lower, double[] upper) {
        this.rows = rows;
        this.lower = lower;
        this.upper = upper;
        least = new double[rows.lines()];
        greatest = new double[rows.lines()];
        leastInfinite = new int[rows.lines()];
        greatestInfinite = new int[rows.lines()];
    }

    void recompute(int row) {
        double low = 0;
        double high = 0;
        double lowSize = 0;
        double highSize = 0;
        double width = 0;
        int lowInfinite = 0;
        int highInfinite = 0;
        for (int k = rows.start[row], end = rows.start[row + 1]; k < end; k++) {
            double a = rows.value[k];
            double atLower = a * lower[rows.index[k]];
            double atUpper = a * upper[rows.index[k]];
            double smaller = a > 0 ? atLower : atUpper;
            double larger = a > 0 ? atUpper : atLower;
            width = larger - smaller > width ? larger - smaller : width;
            if (smaller == Double.NEGATIVE_INFINITY) {
                lowInfinite++;
            } else {
                low += smaller;
                lowSize += Math.abs(smaller);
            }
            if (larger == Double.POSITIVE_INFINITY) {
                highInfinite++;
            } else {
                high += larger;
                highSize += Math.abs(larger);
            }
        }
        least[row] = low;
        greatest[row] = high;
        leastInfinite[row] = lowInfinite;
        greatestInfinite[row] = highInfinite;
        leastTerms = lowSize;
        greatestTerms = highSize;
        widest = width;
    }

    /** A bound that enters the row's least activity, or else its greatest, moves from one value to another. */
    void move(int row, boolean inLeast, double coefficient, double from, double to) {
        double change = to - from;
        if (Math.abs(change) < Double.POSITIVE_INFINITY) {
            (inLeast ? least : greatest)[row] += coefficient * change;
        } else {
            boolean wasInfinite = Double.isInfinite(from);
            (inLeast ? least : greatest)[row] += coefficient * (wasInfinite ? to : -from);
            (inLeast ? leastInfinite : greatestInfinite)[row] += wasInfinite ? -1 : 1;
        }
    }
}
