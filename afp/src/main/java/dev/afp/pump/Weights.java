package dev.afp.pump;

/**
 * The weights of the hard hinges. One rises when a move fails to ease its hinge, and all fall while the point is feasible, so the
 * chain keeps crossing the border of feasibility. They are given here for a hinge's mean coefficient, in usual costs.
 */
final class Weights {
    private static final double FIRST = 100;
    private static final double LEAST = 1e-4;
    /** All are scaled back to this mean, beyond which the objective would count for nothing. */
    private static final double MOST = 1e5;

    private final Hinges hinges;
    private final double[] term;
    private double mean;

    Weights(ChainState state) {
        hinges = state.hinges;
        term = state.term;
        reset();
    }

    void reset() {
        mean = FIRST * hinges.usualCost;
        for (int h = 0; h < hinges.cost; h++) {
            term[2 * h + 1] = hinges.price[h] > 0 ? hinges.price[h] : mean / hinges.unit[h];
        }
    }

    /** Adds shares of a hinge's own weight and of the mean one. */
    void raise(int h, double own, double common) {
        term[2 * h + 1] += own * term[2 * h + 1] + common * mean / hinges.unit[h];
    }

    void scale(double wanted) {
        double factor = Math.min(wanted, MOST * hinges.usualCost / mean);
        double least = LEAST * hinges.usualCost;
        double sum = least;
        int count = 0;
        for (int h = 0; h < hinges.cost; h++) {
            if (hinges.price[h] == 0) {
                double weight = term[2 * h + 1] * factor * hinges.unit[h];
                term[2 * h + 1] = weight > least ? term[2 * h + 1] * factor : least / hinges.unit[h];
                sum += weight;
                count++;
            }
        }
        mean = sum / Math.max(1, count);
    }
}
