package dev.afp.presolve;

import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;

/** Replaces columns that are at one bound or the other, as a binary in one of their rows is 0 or 1, by that binary. */
final class Followers {
    /** A longer range would turn the integrality tolerance into a visible error. */
    private static final double LONGEST_RANGE = 1e4;

    private final Workspace work;
    private final RowRanges ranges;

    Followers(Workspace work, RowRanges ranges) {
        this.work = work;
        this.ranges = ranges;
    }

    /**
     * Dual substitution (Achterberg and others, 2020). One value of the binary makes the row redundant, and the other holds a
     * column at a bound. If nothing else keeps that column from its other bound, it may as well go there whenever the row lets it.
     */
    void reduceInequality(int row) {
        boolean isUpper = Double.isFinite(work.rowUpper[row]);
        if (isUpper == Double.isFinite(work.rowLower[row]) || work.rows.size[row] < 2) {
            return;
        }
        ranges.refresh(row);
        double excess = isUpper ? ranges.greatest(row) - work.rowUpper[row] : work.rowLower[row] - ranges.least(row);
        double slack = isUpper ? work.rowUpper[row] - ranges.least(row) : ranges.greatest(row) - work.rowLower[row];
        int leader = excess > 0 && ranges.error(row, true) + ranges.error(row, false) == 0 ? leaderOf(row, excess) : -1;
        if (leader < 0) {
            return;
        }
        double sign = isUpper ? 1 : -1;
        double room = slack - Math.abs(work.value[leader]);
        int binary = work.columnOf(leader);
        boolean opensAtOne = sign * work.value[leader] < 0;
        Line terms = work.copyRow(row);
        for (int k = 0; k < terms.index().length && room >= 0; k++) {
            int j = terms.index()[k];
            double a = sign * terms.value()[k];
            boolean held = work.integer[j] ? room < Math.abs(a) - Tolerances.FEASIBILITY : room == 0;
            if (j != binary && held && isFreeToGo(j, row, a > 0)) {
                double closed = a > 0 ? work.lower[j] : work.upper[j];
                double open = a > 0 ? work.upper[j] : work.lower[j];
                substitute(j, binary, opensAtOne ? closed : open, opensAtOne ? open : closed);
            }
        }
    }

    /** In an equation whose binary needs the whole range of all other terms, they follow it with no say of the objective. */
    void reduceEquation(int row) {
        ranges.refresh(row);
        double excess = ranges.greatest(row) - work.rowUpper[row];
        boolean balanced = excess > 0
                && excess == work.rowLower[row] - ranges.least(row)
                && ranges.error(row, true) + ranges.error(row, false) == 0;
        int leader = balanced ? leaderOf(row, excess) : -1;
        if (leader < 0 || Math.abs(work.value[leader]) != excess) {
            return;
        }
        int binary = work.columnOf(leader);
        boolean positive = work.value[leader] > 0;
        Line terms = work.copyRow(row);
        for (int k = 0; k < terms.index().length; k++) {
            int j = terms.index()[k];
            boolean falls = (terms.value()[k] > 0) == positive;
            if (j != binary) {
                substitute(j, binary, falls ? work.upper[j] : work.lower[j], falls ? work.lower[j] : work.upper[j]);
            }
        }
    }

    /** The entry of a binary that can take the whole excess away, or -1. */
    private int leaderOf(int row, double excess) {
        work.budget.charge(2L * work.rows.size[row]);
        for (int k = 0; k < work.rows.size[row]; k++) {
            int entry = work.rows.entries[row][k];
            if (Math.abs(work.value[entry]) >= excess && work.isBinary(work.columnOf(entry))) {
                return entry;
            }
        }
        return -1;
    }

    /** Whether neither its cost nor another row is against the move. */
    private boolean isFreeToGo(int j, int row, boolean up) {
        boolean free = up ? work.cost[j] <= 0 : work.cost[j] >= 0;
        for (int k = 0; free && k < work.columns.size[j]; k++) {
            int entry = work.columns.entries[j][k];
            int other = work.rowOf(entry);
            free = other == row || !work.isAgainst(other, up ? work.value[entry] : -work.value[entry]);
            work.budget.charge(4);
        }
        return free;
    }

    /** Whether putting the binary in the column's place would round nothing. */
    private boolean isExact(int j, int binary, double step) {
        boolean exact = step != 0
                && Math.abs(step) <= LONGEST_RANGE
                && step == Math.rint(step)
                && work.lower[j] == Math.rint(work.lower[j])
                && !work.switches.involves(j)
                && CompensatedSum.productError(work.cost[j], step) == 0
                && CompensatedSum.sumError(work.cost[binary], work.cost[j] * step) == 0;
        for (int k = 0; exact && k < work.columns.size[j]; k++) {
            exact = Tolerances.isExact(work.value[work.columns.entries[j][k]]);
        }
        return exact;
    }

    private void substitute(int j, int binary, double atZero, double atOne) {
        if (!isExact(j, binary, atOne - atZero)) {
            return;
        }
        Line entries = work.copyColumn(j);
        work.postsolve.push(new Step.Follower(j, binary, atZero, atOne));
        work.removeColumn(j);
        for (int k = 0; k < entries.index().length; k++) {
            work.moveToSides(entries.index()[k], entries.value()[k], atZero);
            work.addTo(entries.index()[k], binary, entries.value()[k] * (atOne - atZero));
        }
        work.offset.addProduct(work.cost[j], atZero);
        work.cost[binary] += work.cost[j] * (atOne - atZero);
    }
}
