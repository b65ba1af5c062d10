package dev.afp.lp.primal;

import dev.afp.lp.state.Tableau;
import dev.afp.sparse.SparseVector;

/** Harris's two-pass ratio test: the largest pivot among the basic variables that block within their tolerance. */
final class PrimalRatioTest {
    /** After {@link #choose}: the longest step that the tolerances allow. */
    double longestStep;

    private final Tableau tableau;

    PrimalRatioTest(Tableau tableau) {
        this.tableau = tableau;
    }

    /** Returns the slot that blocks the entering variable's move in the given direction, or -1 if none does. */
    int choose(SparseVector column, double direction, double pivotTolerance) {
        int[] index = column.index;
        double[] alpha = column.value;
        double[] x = tableau.basicValue;
        double step = Double.POSITIVE_INFINITY;
        for (int k = 0, count = column.count; k < count; k++) {
            int slot = index[k];
            double a = direction * alpha[slot];
            // One of the two products is the room towards the bound that the variable moves to; the other is negative.
            double room = Math.max(a * (x[slot] - tableau.basicLower[slot]), a * (x[slot] - tableau.basicUpper[slot]));
            if (room < step * a * a && Math.abs(a) > pivotTolerance) {
                step = Math.max(room, 0) / (a * a);
            }
        }
        longestStep = step;
        tableau.budget.charge(4L * column.count);
        return step == Double.POSITIVE_INFINITY ? -1 : largestWithin(column, direction, step, pivotTolerance);
    }

    private int largestWithin(SparseVector column, double direction, double step, double pivotTolerance) {
        int best = -1;
        double largest = pivotTolerance;
        for (int k = 0; k < column.count; k++) {
            int slot = column.index[k];
            double a = direction * column.value[slot];
            if (Math.abs(a) > largest) {
                int j = tableau.head[slot];
                double room = a > 0
                        ? tableau.basicValue[slot] - tableau.lower[j]
                        : tableau.upper[j] - tableau.basicValue[slot];
                if (room <= step * Math.abs(a) * (1 + 1e-12)) {
                    largest = Math.abs(a);
                    best = slot;
                }
            }
        }
        return best;
    }
}
