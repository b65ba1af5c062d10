package dev.afp.heuristics.routing;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds cheap augmenting paths. Each column on a path mends the row before it. Its other rows have room, or get it from
 * {@link Payers}, but for at most one, which the next column mends. A path is priced for each unit that it carries, with
 * only those fixed charges that are not paid yet.
 */
final class Paths {
    /** A row is read to its end unless that overruns the work by so many passes over the matrix. */
    private static final int OVERRUN_PASSES = 20;

    Pricing pricing = Pricing.FULL;

    private final Problem problem;
    private final Ledger ledger;
    private final Payers payers;
    private final Budget budget;
    private final PriorityQueue<Hop> queue = new PriorityQueue<>();
    /** For each row, the last search that reached it, and its best path there. */
    private final int[] reachedIn;

    private final Hop[] bestTo;
    private int searches;
    private @Nullable Hop cheapest;

    Paths(Ledger ledger, Payers payers) {
        this.ledger = ledger;
        this.payers = payers;
        problem = ledger.problem;
        budget = ledger.budget;
        reachedIn = new int[problem.rowCount];
        bestTo = new Hop[problem.rowCount];
    }

    /**
     * Sends what a row misses along one path after another, until the work has reached {@code lastWork}. A search
     * for the cheapest one may take its part of the work that is left, of so many {@code parts}.
     *
     * @return whether the row holds
     */
    boolean mend(int row, int parts, long lastWork) {
        double before = Double.POSITIVE_INFINITY;
        while (ledger.needsMending(row) && Math.abs(ledger.missing(row)) < before && budget.work() < lastWork) {
            before = Math.abs(ledger.missing(row));
            long left = lastWork - budget.work();
            Hop path = find(row, left / parts, left);
            while (path != null) {
                send(path);
                path = ledger.needsMending(row) ? findAnother(row) : null;
            }
        }
        return !ledger.isViolated(row);
    }

    private void send(Hop last) {
        for (Hop hop = last; hop.previous != null; hop = hop.previous) {
            int j = problem.rows.index[hop.entry];
            ledger.move(j, problem.integer[j] ? Math.rint(hop.rate * last.amount) : hop.rate * last.amount);
        }
        SparseMatrix columns = problem.columns;
        for (Hop hop = last; hop.previous != null; hop = hop.previous) {
            int j = problem.rows.index[hop.entry];
            for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
                int row = columns.index[k];
                if (row != hop.previous.row && ledger.room(row, hop.rate * columns.value[k]) < 0) {
                    payers.pay(row, j);
                }
            }
        }
    }

    /**
     * Dijkstra's method: prices only rise along a path, since the amount that shares its charges only falls. After the
     * {@code fairWork} any complete path will do, and after the {@code mostWork} it gives up.
     */
    private @Nullable Hop find(int row, long fairWork, long mostWork) {
        long start = budget.work();
        searches++;
        queue.clear();
        cheapest = null;
        reachedIn[row] = searches;
        Hop hop = new Hop(row, ledger.missing(row));
        bestTo[row] = hop;
        while (hop != null && !hop.isComplete()) {
            if (hop == bestTo[hop.row]) {
                branch(hop, start + mostWork + OVERRUN_PASSES * problem.size());
            }
            if (budget.stopped()) {
                return null;
            }
            if (budget.work() - start > (cheapest == null ? mostWork : fairWork)) {
                queue.remove(cheapest);
                return cheapest;
            }
            hop = queue.poll();
        }
        return hop;
    }

    /** The last search's next path, if that is a single column. So a row that needs many of its own is read only once. */
    private @Nullable Hop findAnother(int row) {
        Hop next = queue.poll();
        boolean isSingle = next != null && next.previous != null && next.previous.row == row;
        Hop renewed = isSingle ? extend(new Hop(row, ledger.missing(row)), next.entry) : null;
        return renewed != null && renewed.isComplete() ? renewed : null;
    }

    /** Each entry may have to read a long column, so one row can take more than all the work that is left. */
    private void branch(Hop from, long lastWork) {
        for (int k = problem.rows.start[from.row], end = problem.rows.start[from.row + 1];
                k < end && budget.work() <= lastWork;
                k++) {
            Hop hop = extend(from, k);
            if (hop != null) {
                keep(hop);
            }
        }
        budget.charge(20 + 4L * problem.rows.length(from.row));
    }

    private void keep(Hop hop) {
        if (hop.isComplete()) {
            cheapest = precedes(hop, cheapest) ? hop : cheapest;
        } else if (precedes(hop, cheapest) && (reachedIn[hop.row] != searches || precedes(hop, bestTo[hop.row]))) {
            reachedIn[hop.row] = searches;
            bestTo[hop.row] = hop;
        } else {
            return;
        }
        queue.add(hop);
        budget.charge(20);
    }

    private static boolean precedes(Hop hop, @Nullable Hop other) {
        return other == null || hop.compareTo(other) < 0;
    }

    /** The path that goes on with this entry of its open row; null if that column cannot move. */
    private @Nullable Hop extend(Hop from, int entry) {
        int j = problem.rows.index[entry];
        double rate = from.need / problem.rows.value[entry];
        double range = ledger.range(j, rate);
        if (range <= Tolerances.EPSILON) {
            return null;
        }
        Hop hop = new Hop(from, entry, rate);
        hop.amount = Math.min(hop.amount, range / Math.abs(rate));
        if (problem.integer[j]) {
            takeWholeSteps(hop, from.row);
        }
        if (!findRoom(hop, j, from.row)) {
            return null;
        }
        hop.amount = hop.grain > 0 ? Math.floor(hop.amount / hop.grain + Tolerances.EPSILON) * hop.grain : hop.amount;
        if (hop.amount <= Tolerances.EPSILON || (problem.integer[j] && !Tolerances.isIntegral(hop.amount * hop.rate))) {
            return null;
        }
        // The slight cost of any move keeps paths short where columns are free.
        hop.unitCost += Math.max(0, problem.cost[j] * hop.rate) + Tolerances.EPSILON * Math.abs(hop.rate);
        hop.price = hop.unitCost + hop.charges / hop.amount;
        if (from.previous == null && hop.isComplete() && problem.integer[j]) {
            hop.price /= 1 + otherRowsMended(hop, j, from.row);
        }
        return hop;
    }

    /** Each counts by the share of its violation that the column takes away. */
    private double otherRowsMended(Hop hop, int j, int mended) {
        SparseMatrix columns = problem.columns;
        double shares = 0;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            double change = columns.value[k] * hop.rate * hop.amount;
            double lack = -ledger.room(row, -change);
            shares += row != mended && lack > Tolerances.FEASIBILITY ? Math.min(1, Math.abs(change) / lack) : 0;
        }
        budget.charge(3L * columns.length(j));
        return shares;
    }

    /** Where the mended row may be overshot, the steps are rounded up, and then the path carries all or nothing. */
    private void takeWholeSteps(Hop hop, int mended) {
        double steps = hop.amount * Math.abs(hop.rate);
        double overshoot = (Math.ceil(steps) - steps) * Math.abs(problem.rows.value[hop.entry]);
        if (!Tolerances.isIntegral(steps) && overshoot <= problem.rowUpper[mended] - problem.rowLower[mended]) {
            hop.rate = Math.copySign(Math.ceil(steps) / hop.amount, hop.rate);
            hop.grain = hop.amount;
        }
        hop.grain = Math.max(hop.grain, 1 / Math.abs(hop.rate));
    }

    /** Fits the hop's amount to the column's other rows. Returns false if two of them have no room for any of it. */
    private boolean findRoom(Hop hop, int j, int mended) {
        SparseMatrix columns = problem.columns;
        int paid = Ledger.NONE;
        double charge = 0;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            double change = columns.value[k] * hop.rate;
            double size = Math.abs(change);
            double room = Math.max(0, ledger.room(row, change));
            if (row == mended || size * hop.amount <= room + Tolerances.EPSILON) {
                continue;
            }
            if (payers.quote(row, change > 0, size * hop.amount - room, j)) {
                room += payers.relief;
                double share = problem.integer[payers.column] ? pricing.share(payers.usedShare) : 1;
                // A column that buys room in several rows is paid once, by the row that would use the least of it.
                double before = payers.column == paid ? charge : 0;
                charge = payers.column == paid ? Math.min(charge, share * payers.cost) : share * payers.cost;
                hop.charges += charge - before;
                paid = payers.column;
            }
            if (room > Tolerances.FEASIBILITY && room + Tolerances.EPSILON >= size * hop.grain) {
                hop.amount = Math.min(hop.amount, room / size);
            } else if (hop.isComplete()) {
                hop.row = row;
                hop.ejects |= !ledger.isEquation(row);
                hop.need = Math.copySign(size - room / hop.amount, -change);
            } else {
                budget.charge(5L + 4L * (k - columns.start[j]));
                return false;
            }
        }
        budget.charge(5L + 4L * columns.length(j));
        return true;
    }
}
