package dev.afp.heuristics.routing;

import org.jspecify.annotations.Nullable;

/** The last column of an augmenting path. Its rates are for each unit by which the path mends its first row. */
final class Hop implements Comparable<Hop> {
    /** Null for the path without columns. */
    final @Nullable Hop previous;
    /** The column's place in the row that it mends, and its rate. */
    final int entry;

    double rate;
    /** The row that is left to mend, or none, and the rate at which its activity must change. */
    int row = Ledger.NONE;

    double need;
    /** Whether the path makes room in an inequality by moving other columns. That is expensive to search, and a last resort. */
    boolean ejects;
    /** The units that the path carries. Its integer columns keep that to multiples of the grain, which is 0 without any. */
    double amount;

    double grain;
    /** The path's cost for each unit, what it pays once for room, and both together for each unit. */
    double unitCost;

    double charges;
    double price;

    /** The path without columns, from a row whose activity must change by so much. */
    Hop(int row, double missing) {
        previous = null;
        entry = Ledger.NONE;
        this.row = row;
        need = Math.signum(missing);
        amount = Math.abs(missing);
    }

    Hop(Hop previous, int entry, double rate) {
        this.previous = previous;
        this.entry = entry;
        this.rate = rate;
        amount = previous.amount;
        ejects = previous.ejects;
        grain = previous.grain;
        unitCost = previous.unitCost;
        charges = previous.charges;
    }

    boolean isComplete() {
        return row == Ledger.NONE;
    }

    /** A total order, so that no queue's way with ties matters. Of equal prices the complete paths go first. */
    @Override
    public int compareTo(Hop other) {
        if (ejects != other.ejects) {
            return ejects ? 1 : -1;
        }
        if (price != other.price) {
            return price < other.price ? -1 : 1;
        }
        return isComplete() == other.isComplete() ? entry - other.entry : isComplete() ? -1 : 1;
    }
}
