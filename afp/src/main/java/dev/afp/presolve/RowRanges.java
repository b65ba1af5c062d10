package dev.afp.presolve;

import dev.afp.numerics.Tolerances;

/** The range of each row's activity over the bounds, computed when asked for, and the bounds that it implies. */
final class RowRanges {
    private final Workspace work;

    /** These three hold a row's least activity under 2·row, and its greatest under 2·row + 1. */
    private final double[] finitePart;

    private final double[] rounding;
    private final int[] infiniteTerms;

    RowRanges(Workspace work) {
        this.work = work;
        finitePart = new double[2 * work.rowGone.length];
        rounding = new double[finitePart.length];
        infiniteTerms = new int[finitePart.length];
    }

    private static int end(int row, boolean greatest) {
        return 2 * row + (greatest ? 1 : 0);
    }

    void refresh(int row) {
        if (work.activityStale[row]) {
            work.activityStale[row] = false;
            sum(row, false);
            sum(row, true);
            work.budget.charge(5L * work.rows.size[row]);
        }
    }

    private void sum(int row, boolean greatest) {
        int[] entries = work.rows.entries[row];
        int size = work.rows.size[row];
        double sum = 0;
        double terms = 0;
        int infinite = 0;
        boolean exact = true;
        for (int k = 0; k < size; k++) {
            double term = term(entries[k], greatest);
            if (Double.isInfinite(term)) {
                infinite++;
            } else if (term != 0) {
                sum += term;
                terms += Math.abs(term);
                exact &= term == Math.rint(term) && Tolerances.isExact(work.value[entries[k]]);
            }
        }
        double error = (2 + Math.sqrt(size)) * Tolerances.ULP * terms;
        finitePart[end(row, greatest)] = sum;
        rounding[end(row, greatest)] = exact && error < Tolerances.FEASIBILITY ? 0 : error;
        infiniteTerms[end(row, greatest)] = infinite;
    }

    /** The greatest or the least value of an entry's term. */
    double term(int entry, boolean wantGreatest) {
        double a = work.value[entry];
        return a * ((a > 0) == wantGreatest ? work.upper : work.lower)[work.columnOf(entry)];
    }

    double least(int row) {
        return infiniteTerms[end(row, false)] > 0 ? Double.NEGATIVE_INFINITY : finitePart[end(row, false)];
    }

    double greatest(int row) {
        return infiniteTerms[end(row, true)] > 0 ? Double.POSITIVE_INFINITY : finitePart[end(row, true)];
    }

    /** A bound on the error of comparing the row's greatest or least activity with a side that is near it. */
    double error(int row, boolean greatest) {
        return rounding[end(row, greatest)] + work.sideError[row];
    }

    /** The bound on an entry's column that follows from its row and the other columns' bounds; infinite if none. */
    double implied(int entry, boolean isUpper) {
        int row = work.rowOf(entry);
        double a = work.value[entry];
        boolean greatest = (a > 0) != isUpper;
        double own = term(entry, greatest);
        int others = infiniteTerms[end(row, greatest)] - (Double.isInfinite(own) ? 1 : 0);
        if (others > 0 || error(row, greatest) > Tolerances.FEASIBILITY) {
            return isUpper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        double rest = finitePart[end(row, greatest)] - (Double.isInfinite(own) ? 0 : own);
        return ((greatest ? work.rowLower : work.rowUpper)[row] - rest) / a;
    }

    /** The error of that bound, beyond the rounding of its own last place. */
    double impliedError(int entry, boolean isUpper) {
        int row = work.rowOf(entry);
        boolean greatest = (work.value[entry] > 0) != isUpper;
        double shift =
                Workspace.shiftError((greatest ? work.rowLower : work.rowUpper)[row], finitePart[end(row, greatest)]);
        return (error(row, greatest) + shift) / Math.abs(work.value[entry]);
    }
}
