package dev.afp.presolve;

import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Bounds;
import java.util.HashMap;
import java.util.Map;

/**
 * Merges two integer columns that are p and q times one column, cost included, into z = p·x + q·y, where z then takes every
 * whole value in its range. That is done only if one of them is unbounded: the two could otherwise grow together for ever
 * without changing anything, and no branching would end.
 */
final class ParallelIntegers {
    private static final int LARGEST_FACTOR = 100;

    private ParallelIntegers() {}

    /** Column y is {@code factor} times column x. Returns whether x has become z and y is gone. */
    static boolean merge(Workspace work, int x, int y, double factor) {
        boolean unbounded = Double.isInfinite(work.upper[x] - work.lower[x] + work.upper[y] - work.lower[y]);
        if (!work.integer[x]
                || !work.integer[y]
                || !unbounded
                || work.switches.involves(x)
                || work.switches.involves(y)) {
            return false;
        }
        int p = 1;
        while (p <= LARGEST_FACTOR && Tolerances.fractionality(p * factor) > Tolerances.SOLVE_NOISE) {
            p++;
        }
        double q = Math.rint(p * factor);
        double[] termOfY = {q * (q > 0 ? work.lower : work.upper)[y], q * (q > 0 ? work.upper : work.lower)[y]};
        boolean opposed = (Double.isInfinite(work.upper[x]) && Double.isInfinite(termOfY[0]))
                || (Double.isInfinite(work.lower[x]) && Double.isInfinite(termOfY[1]));
        boolean gapless = p == 1 && work.upper[x] - work.lower[x] >= Math.abs(q) - 1;
        if (p > LARGEST_FACTOR || !(opposed || gapless) || !isExact(work, x, y, p, q)) {
            return false;
        }
        work.postsolve.push(
                new Step.Merged(x, y, p, q, new double[] {work.lower[x], work.upper[x], work.lower[y], work.upper[y]}));
        work.removeColumn(y);
        for (int k = 0; k < work.columns.size[x]; k++) {
            work.value[work.columns.entries[x][k]] /= p;
        }
        work.cost[x] /= p;
        work.lower[x] = p * work.lower[x] + termOfY[0];
        work.upper[x] = p * work.upper[x] + termOfY[1];
        work.columnDue[x] = true;
        work.touchRows(x);
        return true;
    }

    /** An unbounded column would multiply any rounding without end. */
    private static boolean isExact(Workspace work, int x, int y, int p, double q) {
        Line ofX = work.copyColumn(x);
        Line ofY = work.copyColumn(y);
        Map<Integer, Double> byRow = new HashMap<>();
        for (int k = 0; k < ofY.index().length; k++) {
            byRow.put(ofY.index()[k], ofY.value()[k]);
        }
        boolean exact = areMultiples(work.cost[x], work.cost[y], p, q);
        for (int k = 0; k < ofX.index().length && exact; k++) {
            exact = areMultiples(ofX.value()[k], byRow.getOrDefault(ofX.index()[k], 0.0), p, q);
        }
        double sizes = p * Math.max(Bounds.finiteSize(work.lower[x]), Bounds.finiteSize(work.upper[x]))
                + Math.abs(q) * Math.max(Bounds.finiteSize(work.lower[y]), Bounds.finiteSize(work.upper[y]));
        return exact && sizes < Tolerances.HUGE;
    }

    private static boolean areMultiples(double a, double b, int p, double q) {
        double unit = a / p;
        return unit * p == a
                && unit * q == b
                && CompensatedSum.productError(unit, p) == 0
                && CompensatedSum.productError(unit, q) == 0;
    }
}
