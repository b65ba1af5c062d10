package dev.afp.cuts;

import dev.afp.core.propagation.Domain;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/** Bounds {@code x ≤ factor·z + constant}, or ≥, that rows with two entries put on a continuous x by an integer z. */
final class VariableBounds {
    /** By side of the continuous column: the integer column of the bound that is tightest at the point, or -1. */
    final int[] switchOf;

    final double[] factor;
    final double[] constant;
    final double[] distance;

    /** Rows that are nothing but such a bound. */
    final boolean[] isBoundRow;

    VariableBounds(Point point, int originalRows) {
        switchOf = new int[2 * point.columns];
        factor = new double[switchOf.length];
        constant = new double[switchOf.length];
        distance = new double[switchOf.length];
        isBoundRow = new boolean[point.rowCount];
        Arrays.fill(switchOf, -1);
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        for (int i = 0; i < point.rowCount; i++) {
            if (point.usable[i] && point.rows.length(i) == 2) {
                inspect(point, i);
                isBoundRow[i] &= i < originalRows;
            }
        }
    }

    private void inspect(Point point, int row) {
        SparseMatrix rows = point.rows;
        int first = rows.start[row];
        if (point.integer[rows.index[first]] == point.integer[rows.index[first + 1]]) {
            return;
        }
        int continuous = point.integer[rows.index[first]] ? first + 1 : first;
        int other = 2 * first + 1 - continuous;
        double a = rows.value[continuous];
        double slope = -rows.value[other] / a;
        isBoundRow[row] = true;
        if (point.error[point.columns + row] > Tolerances.FEASIBILITY * Math.abs(a)) {
            return;
        }
        double sideError = point.error[point.columns + row] - Point.ROUNDING * point.size[point.columns + row];
        offer(
                point,
                Domain.side(rows.index[continuous], a > 0),
                rows.index[other],
                slope,
                (point.upper[point.columns + row] + sideError) / a);
        offer(
                point,
                Domain.side(rows.index[continuous], a < 0),
                rows.index[other],
                slope,
                (point.lower[point.columns + row] - sideError) / a);
    }

    void offer(Point point, int side, int integer, double slope, double intercept) {
        double gap = Math.abs(slope * point.value[integer] + intercept - point.value[side >> 1]);
        boolean better = gap < distance[side] - Tolerances.EPSILON
                || (gap <= distance[side] + Tolerances.EPSILON && point.isFractional(integer));
        if (Double.isFinite(gap) && better && Math.abs(slope) < 1e7) {
            switchOf[side] = integer;
            factor[side] = slope;
            constant[side] = intercept;
            distance[side] = gap;
        }
    }
}
