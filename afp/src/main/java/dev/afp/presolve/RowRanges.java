package dev.afp.presolve;

import dev.afp.search.Tolerances;

/** The range of each row's activity over the bounds, computed when asked for, and the bounds that it implies. */
final class RowRanges {
    private final Workspace work;
    private final double[] least;
    private final double[] greatest;
    private final double[] magnitude;
    private final int[] leastInfinite;
    private final int[] greatestInfinite;

    RowRanges(Workspace work) {
        this.work = work;
        int rows = work.rowGone.length;
        least = new double[rows];
        greatest = new double[rows];
        magnitude = new double[rows];
        leastInfinite = new int[rows];
        greatestInfinite = new int[rows];
    }

    void refresh(int row) {
        if (!work.activityStale[row]) {
            return;
        }
        work.activityStale[row] = false;
        least[row] = 0;
        greatest[row] = 0;
        magnitude[row] = 0;
        leastInfinite[row] = 0;
        greatestInfinite[row] = 0;
        int[] entries = work.rows.entries[row];
        for (int k = 0, size = work.rows.size[row]; k < size; k++) {
            include(row, term(entries[k], false), least, leastInfinite);
            include(row, term(entries[k], true), greatest, greatestInfinite);
        }
        work.budget.charge(5L * work.rows.size[row]);
    }

    private void include(int row, double term, double[] sum, int[] infinite) {
        if (Double.isInfinite(term)) {
            infinite[row]++;
        } else {
            sum[row] += term;
            magnitude[row] += Math.abs(term);
        }
    }

    /** The greatest or the least value of an entry's term. */
    double term(int entry, boolean wantGreatest) {
        double a = work.value[entry];
        return a * ((a > 0) == wantGreatest ? work.upper : work.lower)[work.columnOf(entry)];
    }

    double least(int row) {
        return leastInfinite[row] > 0 ? Double.NEGATIVE_INFINITY : least[row];
    }

    double greatest(int row) {
        return greatestInfinite[row] > 0 ? Double.POSITIVE_INFINITY : greatest[row];
    }

    /** A bound on the rounding error of the row's range. */
    double error(int row) {
        return 4e-16 * magnitude[row];
    }

    /** The bound on an entry's column that follows from its row and the other columns' bounds; infinite if none. */
    double implied(int entry, boolean isUpper) {
        int row = work.rowOf(entry);
        double a = work.value[entry];
        boolean fromUpperSide = (a > 0) == isUpper;
        double own = term(entry, !fromUpperSide);
        int others = (fromUpperSide ? leastInfinite : greatestInfinite)[row] - (Double.isInfinite(own) ? 1 : 0);
        if (others > 0 || error(row) > Tolerances.FEASIBILITY) {
            return isUpper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        double rest = (fromUpperSide ? least : greatest)[row] - (Double.isInfinite(own) ? 0 : own);
        return ((fromUpperSide ? work.rowUpper : work.rowLower)[row] - rest) / a;
    }
}
