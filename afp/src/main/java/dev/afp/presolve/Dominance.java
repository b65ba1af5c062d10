package dev.afp.presolve;

import dev.afp.numerics.Tolerances;

/**
 * Dominated columns (Gamrath, Koch, Martin, Miltenberger and Weninger, 2015). A column dominates another if moving value
 * from that one to it is against no row and no cost. The other then rests at its lower bound, if the first can always take
 * its share, or if the first at its upper bound leaves no row in need of it.
 *
 * <p>All fixings come at the end. Until then the rows' ranges still have the doomed columns in them, which is on the safe side.
 */
final class Dominance {
    /** The work for each nonzero that it may use in vain, and what each success buys. */
    private static final long TRIAL = 20;

    private static final long REWARD = 5000;

    private final Workspace work;
    private final RowRanges ranges;

    /** For each column, the rows that are against its going down, or up, hashed to 64 bits. */
    private final long[] downLocks;

    private final long[] upLocks;

    /** Whether its rows imply its upper bound, if it has one. */
    private final boolean[] unlimited;

    private final boolean[] doomed;
    private final double[] scattered;

    Dominance(Workspace work, RowRanges ranges) {
        this.work = work;
        this.ranges = ranges;
        downLocks = new long[work.cost.length];
        upLocks = new long[downLocks.length];
        unlimited = new boolean[downLocks.length];
        doomed = new boolean[downLocks.length];
        scattered = new double[work.rowGone.length];
    }

    void reduce() {
        long nonzeros = 0;
        for (int j = 0; j < doomed.length; j++) {
            describe(j);
            nonzeros += work.columns.size[j];
        }
        work.budget.charge(10 * nonzeros);
        long end = work.budget.work() + TRIAL * nonzeros;
        for (int k = 0; k < doomed.length && work.budget.work() < end && !work.budget.exhausted(); k++) {
            doomed[k] = downLocks[k] != 0
                    && Math.abs(work.lower[k]) < Tolerances.HUGE
                    && !work.switches.involves(k)
                    && isDominated(k);
            end += doomed[k] ? REWARD : 0;
        }
        for (int k = 0; k < doomed.length; k++) {
            if (doomed[k]) {
                work.fix(k, work.lower[k]);
            }
        }
    }

    private void describe(int j) {
        unlimited[j] = work.upper[j] == Double.POSITIVE_INFINITY;
        for (int t = 0; t < work.columns.size[j]; t++) {
            int entry = work.columns.entries[j][t];
            int row = work.rowOf(entry);
            ranges.refresh(row);
            downLocks[j] |= work.isAgainst(row, -work.value[entry]) ? 1L << (row & 63) : 0;
            if (work.isAgainst(row, work.value[entry])) {
                upLocks[j] |= 1L << (row & 63);
                unlimited[j] = unlimited[j] || impliesUpper(entry, j);
            }
        }
    }

    private boolean impliesUpper(int entry, int j) {
        double implied = ranges.implied(entry, true) + ranges.impliedError(entry, true);
        return implied <= work.upper[j] + (work.integer[j] ? 0.9 : 0);
    }

    /** Whatever dominates it is in each row that needs it, so the shortest of those is searched. */
    private boolean isDominated(int k) {
        int shortest = -1;
        int needs = 0;
        for (int t = 0; t < work.columns.size[k]; t++) {
            int entry = work.columns.entries[k][t];
            int row = work.rowOf(entry);
            scattered[row] = work.value[entry];
            if (work.isAgainst(row, -scattered[row])) {
                needs++;
                shortest = shortest < 0 || work.rows.size[row] < work.rows.size[shortest] ? row : shortest;
            }
        }
        boolean dominated = hasDominatorIn(shortest, k, needs);
        for (int t = 0; t < work.columns.size[k]; t++) {
            scattered[work.rowOf(work.columns.entries[k][t])] = 0;
        }
        work.budget.charge(6L * work.columns.size[k]);
        return dominated;
    }

    private boolean hasDominatorIn(int row, int k, int needs) {
        int[] entries = work.rows.entries[row];
        work.budget.charge(2L * work.rows.size[row]);
        for (int t = 0; t < work.rows.size[row]; t++) {
            int j = work.columnOf(entries[t]);
            if (((downLocks[k] & ~downLocks[j]) | (upLocks[j] & ~upLocks[k])) == 0
                    && j != k
                    && mayReplace(j, k)
                    && dominates(j, needs)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayReplace(int j, int k) {
        return !doomed[j]
                && work.cost[j] <= work.cost[k]
                && !work.switches.involves(j)
                && (unlimited[j]
                        ? work.integer[k] || !work.integer[j]
                        : work.integer[j] == work.integer[k] && work.cost[k] >= 0);
    }

    /** The other column is scattered, and so many rows need it. */
    private boolean dominates(int j, int needs) {
        int met = 0;
        work.budget.charge(10 + 3L * work.columns.size[j]);
        for (int t = 0; t < work.columns.size[j]; t++) {
            int entry = work.columns.entries[j][t];
            int row = work.rowOf(entry);
            if (work.isAgainst(row, work.value[entry] - scattered[row])) {
                return false;
            }
            met += work.isAgainst(row, -scattered[row]) && (unlimited[j] || satisfiesAlone(entry, j)) ? 1 : 0;
        }
        return met == needs;
    }

    /** Whether the column at its upper bound meets the side that it helps, whatever the others do. */
    private boolean satisfiesAlone(int entry, int j) {
        int row = work.rowOf(entry);
        boolean greatest = work.value[entry] < 0;
        double missing = greatest ? ranges.greatest(row) - work.rowUpper[row] : work.rowLower[row] - ranges.least(row);
        return Double.isFinite(missing)
                && ranges.error(row, greatest) == 0
                && missing <= Math.abs(work.value[entry]) * (work.upper[j] - work.lower[j]);
    }
}
