package dev.afp.presolve;

import java.util.Arrays;

/**
 * Moves the sides of a row of whole terms to activities that its columns can reach, by dynamic programming over a set of
 * bits. An equation whose side none can reach is infeasible.
 */
final class SubsetSums {
    /** The most words that one side of a row may shift, summed over its columns. */
    private static final long MOST_WORDS = 500_000;

    private final Workspace work;
    private final RowRanges ranges;
    private long[] reached = new long[0];

    SubsetSums(Workspace work, RowRanges ranges) {
        this.work = work;
        this.ranges = ranges;
    }

    void reduce() {
        long end = work.budget.work() + 4 * MOST_WORDS + 20L * work.rowGone.length;
        for (int row = 0; row < work.rowGone.length && work.budget.work() < end && !work.infeasible; row++) {
            if (!work.rowGone[row] && isWeighted(row)) {
                reduce(row);
            }
        }
    }

    /** Whether all terms are whole, and some are not units. */
    private boolean isWeighted(int row) {
        boolean weighted = false;
        for (int k = 0; k < work.rows.size[row]; k++) {
            int entry = work.rows.entries[row][k];
            double size = Math.abs(work.value[entry]);
            if (!work.integer[work.columnOf(entry)] || size != Math.rint(size)) {
                return false;
            }
            weighted |= size > 1;
        }
        return weighted;
    }

    private void reduce(int row) {
        ranges.refresh(row);
        double least = ranges.least(row);
        double greatest = ranges.greatest(row);
        if (Double.isFinite(greatest - least) && ranges.error(row, false) + ranges.error(row, true) == 0) {
            double lower = work.rowLower[row] + shortfall(row, greatest - work.rowLower[row]);
            double upper = work.rowUpper[row] - shortfall(row, work.rowUpper[row] - least);
            if (lower > upper) {
                work.infeasible = true;
            } else if (lower > work.rowLower[row] || upper < work.rowUpper[row]) {
                work.setSides(row, lower, upper);
            }
        }
    }

    /** How much of the room stays unused at best, with all columns measured from one end of their terms; 0 if not known. */
    private int shortfall(int row, double room) {
        if (room < 0 || room != Math.rint(room) || room / Long.SIZE * work.rows.size[row] > MOST_WORDS) {
            return 0;
        }
        int target = (int) room;
        int words = target / Long.SIZE + 1;
        reached = reached.length < words ? new long[words] : reached;
        Arrays.fill(reached, 0, words, 0);
        reached[0] = 1;
        for (int k = 0; k < work.rows.size[row] && !isReached(target); k++) {
            int entry = work.rows.entries[row][k];
            double size = Math.abs(work.value[entry]);
            double units = work.upper[work.columnOf(entry)] - work.lower[work.columnOf(entry)];
            // Lots of 1, 2, 4, … units and a rest make up every number of them.
            for (double lot = 1, left = Math.min(units, Math.floor(room / size)); left > 0; left -= lot, lot *= 2) {
                add((int) (size * Math.min(lot, left)), words);
            }
        }
        int best = target;
        while (!isReached(best)) {
            best--;
        }
        work.budget.charge(words + 2L * (target - best));
        return target - best;
    }

    private boolean isReached(int sum) {
        return (reached[sum / Long.SIZE] >>> sum & 1) != 0;
    }

    private void add(int weight, int words) {
        int whole = weight / Long.SIZE;
        int bits = weight % Long.SIZE;
        for (int w = words - 1; w >= whole; w--) {
            long carried = bits > 0 && w > whole ? reached[w - whole - 1] >>> (Long.SIZE - bits) : 0;
            reached[w] |= reached[w - whole] << bits | carried;
        }
        work.budget.charge(10 + 2L * (words - whole));
    }
}
