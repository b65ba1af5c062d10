package dev.afp.heuristics.routing;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Improves a solution by ruin and repair. A try gives up one column that is paid for, with what needed its room, mends the
 * rows along {@link Paths} that avoid it, and stops paying for the room that is then spare. So it closes an arc, merges or
 * splits lots, or empties a bin, and keeps the equations that no move of a few columns keeps.
 */
public final class Rerouting {
    private static final long TRIES_PER_COLUMN = 4;
    /** The chance that a try gives up one more column, which the repair may take again. */
    private static final double FURTHER_RUIN = 0.3;
    /** Each try draws the share of the fixed charges that it counts, from this one up. */
    private static final double LEAST_CHARGE_SHARE = 0.2;
    /** The work of a repair, and of the refunds after it. Of that, a search for the cheapest path takes at most one of so many parts. */
    private static final long MOST_WORK = 100_000;

    private static final int PARTS = 3;
    /** Shorter steps would gain only from the tolerance of the rows. */
    private static final double LEAST_STEP = 1e-4;

    private final Problem problem;
    private final Budget budget;
    private final Rng random;
    private final Ledger ledger;
    private final Payers payers;
    private final Paths paths;
    private final IntArrayList paid = new IntArrayList();

    /** It moves the values of this solution. */
    public Rerouting(Problem problem, double[] values, Budget budget, Rng random) {
        this.problem = problem;
        this.budget = budget;
        this.random = random;
        ledger = new Ledger(problem, values, budget);
        payers = new Payers(ledger);
        paths = new Paths(ledger, payers);
        for (int j = 0; j < values.length; j++) {
            if (isPaid(j)) {
                paid.add(j);
            }
        }
        budget.charge(2L * values.length);
    }

    private boolean isPaid(int j) {
        return problem.cost[j] != 0
                && ledger.range(j, -problem.cost[j]) > LEAST_STEP
                && Math.abs(ledger.values[j]) < Tolerances.HUGE;
    }

    /** Tries until the budget ends, and keeps what is no worse. Returns by how much the objective has fallen. */
    public double run() {
        double fall = 0;
        for (long tries = 0; tries < TRIES_PER_COLUMN * paid.size() && !budget.exhausted(); tries++) {
            int j = anyPaid();
            if (isPaid(j) && replace(j) && ledger.rise() <= 0) {
                fall -= ledger.rise();
                ledger.keepMoves();
            } else {
                ledger.undoMoves();
            }
        }
        return fall;
    }

    /** One that was paid for at the start. */
    private int anyPaid() {
        budget.charge(20);
        return paid.getInt(random.nextInt(paid.size()));
    }

    /** Returns whether the rows hold again. */
    private boolean replace(int j) {
        giveUp(j);
        ledger.pinned = j;
        while (random.nextDouble() < FURTHER_RUIN) {
            giveUp(anyPaid());
        }
        paths.pricing = new Pricing(LEAST_CHARGE_SHARE + (1 - LEAST_CHARGE_SHARE) * random.nextDouble(), 0);
        boolean holds = repair(budget.work() + MOST_WORK);
        ledger.pinned = Ledger.NONE;
        if (holds) {
            refund(budget.work() + MOST_WORK);
        }
        return holds;
    }

    /** Half the time an integer column takes one step and a continuous one all, and else a share that is mostly small. */
    private void giveUp(int j) {
        double direction = -Math.signum(problem.cost[j]);
        double range = ledger.range(j, direction);
        range = range < Tolerances.HUGE ? range : 1 + Math.abs(ledger.values[j]);
        double draw = random.nextDouble();
        double size =
                random.nextBoolean() ? range * draw * draw * draw : problem.integer[j] ? Math.min(1, range) : range;
        ledger.move(
                j, direction * (problem.integer[j] ? Math.ceil(size) : Math.max(size, Math.min(range, LEAST_STEP))));
        SparseMatrix columns = problem.columns;
        for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
            if (!ledger.isEquation(columns.index[k])) {
                evict(columns.index[k], j);
            }
        }
    }

    /** Takes columns back to zero, from a random one on, until the row holds. */
    private void evict(int row, int cause) {
        int length = problem.rows.length(row);
        int seen = 0;
        for (int at = random.nextInt(length); seen < length && ledger.isViolated(row); seen++) {
            int k = problem.rows.start[row] + (at + seen) % length;
            int j = problem.rows.index[k];
            double step = Tolerances.clamp(0, problem.lower[j], problem.upper[j]) - ledger.values[j];
            if (step * problem.rows.value[k] * ledger.missing(row) > 0 && j != cause && j != ledger.pinned) {
                ledger.move(j, step);
            }
        }
        budget.charge(5L * seen);
    }

    /** Mends the rows of each column that has moved, those that the mending moves included. */
    private boolean repair(long lastWork) {
        SparseMatrix columns = problem.columns;
        for (int move = 0; move < ledger.moves(); move++) {
            int j = ledger.columnOf(move);
            for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
                if (ledger.needsMending(columns.index[k]) && !paths.mend(columns.index[k], PARTS, lastWork)) {
                    return false;
                }
            }
            budget.charge(3L * columns.length(j));
        }
        return true;
    }

    /** Lowers the payers of the rows of each column that has moved, as far as that breaks no row. */
    private void refund(long lastWork) {
        SparseMatrix columns = problem.columns;
        for (int move = 0; move < ledger.moves() && budget.work() < lastWork; move++) {
            int j = ledger.columnOf(move);
            for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
                payers.refund(columns.index[k]);
            }
        }
    }
}
