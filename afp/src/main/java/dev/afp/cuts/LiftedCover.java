package dev.afp.cuts;

import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;
import java.util.Arrays;

/**
 * Lifted cover cuts for a knapsack of binaries. Without a continuous part it is the knapsack cover with the
 * lifting of Balas (1975). With one it is the continuous cover of Marchand and
 * Wolsey (1999), which is the flow cover once variable bounds have been substituted.
 */
final class LiftedCover {
    private final Knapsack knapsack;
    private final Budget budget;
    private final int[] order;
    private final double[] key;
    private final double[] partialSum;
    private int coverSize;
    private double excess;

    LiftedCover(Knapsack knapsack, Budget budget) {
        this.knapsack = knapsack;
        this.budget = budget;
        order = new int[knapsack.weight.length];
        key = new double[order.length];
        partialSum = new double[order.length + 1];
    }

    /** Derives the cut into the knapsack, whose weights it makes positive, and tells whether there is one. */
    boolean derive(boolean hasContinuous) {
        for (int k = 0; k < knapsack.size; k++) {
            if (knapsack.range[k] != 1) {
                return false;
            }
        }
        budget.charge(12L * knapsack.size);
        if (!findCover()) {
            return false;
        }
        for (int t = 0; t < coverSize; t++) {
            key[order[t]] = -knapsack.weight[order[t]];
        }
        Ranking.sort(order, coverSize, key);
        for (int t = 0; t < coverSize; t++) {
            partialSum[t + 1] = partialSum[t] + knapsack.weight[order[t]];
        }
        return hasContinuous ? liftContinuous() : liftBinary();
    }

    /** Takes the variables nearest to 1 until their weights exceed the capacity. */
    private boolean findCover() {
        int candidates = 0;
        for (int k = 0; k < knapsack.size; k++) {
            if (knapsack.weight[k] < 0) {
                knapsack.complement(k);
            }
            if (knapsack.value[k] > Tolerances.INTEGRALITY) {
                key[k] = (1 - knapsack.value[k] - 1e-6) / knapsack.weight[k];
                order[candidates++] = k;
            }
        }
        Ranking.sort(order, candidates, key);
        double least = 1e-5 * Math.max(1, Math.abs(knapsack.capacity));
        excess = -knapsack.capacity;
        coverSize = 0;
        while (coverSize < candidates && excess <= least) {
            excess += knapsack.weight[order[coverSize++]];
        }
        return excess > least && coverSize > 0 && knapsack.capacity >= 0;
    }

    private boolean liftBinary() {
        // A minimal cover gives a stronger cut, and the lifting needs one.
        while (coverSize > 1
                && knapsack.weight[order[coverSize - 1]] < excess - 1e-5 * Math.max(1, knapsack.capacity)) {
            excess -= knapsack.weight[order[--coverSize]];
        }
        double margin = Tolerances.EPSILON * Math.max(1, knapsack.capacity);
        for (int k = 0; k < knapsack.size; k++) {
            knapsack.cutWeight[k] = countReached(knapsack.weight[k] + margin, coverSize);
        }
        for (int t = 0; t < coverSize; t++) {
            knapsack.cutWeight[order[t]] = 1;
        }
        knapsack.cutSide = coverSize - 1;
        knapsack.slackFactor = 0;
        return true;
    }

    /** The largest h ≤ most for which the h heaviest members of the cover weigh at most the given amount. */
    private int countReached(double amount, int most) {
        int at = Arrays.binarySearch(partialSum, 0, most + 1, amount);
        return at >= 0 ? at : -at - 2;
    }

    private boolean liftContinuous() {
        int heavy = 0;
        while (heavy < coverSize && knapsack.weight[order[heavy]] > excess) {
            heavy++;
        }
        if (heavy == 0) {
            return false;
        }
        for (int k = 0; k < knapsack.size; k++) {
            double a = knapsack.weight[k];
            int h = Math.min(countReached(a, heavy), heavy - 1);
            knapsack.cutWeight[k] = h * excess + Math.max(0, a - (partialSum[h + 1] - excess));
        }
        knapsack.cutSide = -excess;
        for (int t = 0; t < coverSize; t++) {
            knapsack.cutWeight[order[t]] = Math.min(knapsack.weight[order[t]], excess);
            knapsack.cutSide += knapsack.cutWeight[order[t]];
        }
        knapsack.slackFactor = 1;
        return true;
    }
}
