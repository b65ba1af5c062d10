package dev.afp.heuristics.routing;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The columns that buy room on a side of a row, as a fixed charge, a module of capacity or overtime does. A <em>slack</em>
 * is one that is continuous, unbounded and in no other row. An equation has no other payers.
 */
final class Payers {
    /** A side with more such columns is no capacity, and keeps only its slack. */
    private static final int MOST = 16;

    private static final int END = -1;

    /** After {@link #quote}: the column, its step, the room that this buys, and its cost. */
    int column;

    double step;
    double relief;
    double cost;
    /** The share of the step's room that was wanted. */
    double usedShare;

    boolean hasPaidCharges;

    private final Problem problem;
    private final SparseMatrix rows;
    private final Ledger ledger;
    private final Budget budget;
    /** The payers' entries, in a list for each side that has been asked for. A list ends with {@link #END}. */
    private final IntArrayList entries = new IntArrayList();
    /** For each side, the place after which its list begins; 0 if it has none yet. */
    private final int[] listAt;

    private final boolean[] hasSlack;
    /** The columns that are known to rise without pushing any row that lacks a slack. */
    private final boolean[] risesFreely;

    Payers(Ledger ledger) {
        this.ledger = ledger;
        problem = ledger.problem;
        budget = ledger.budget;
        rows = problem.rows;
        listAt = new int[2 * problem.rowCount];
        hasSlack = new boolean[listAt.length];
        risesFreely = new boolean[problem.columnCount];
        entries.add(END);
    }

    private int list(int row, boolean upperSide) {
        int side = 2 * row + (upperSide ? 1 : 0);
        if (listAt[side] == 0) {
            listAt[side] = entries.size();
            hasSlack[side] = collect(row, upperSide);
            entries.add(END);
        }
        return listAt[side];
    }

    /** Returns whether one of them is a slack. */
    private boolean collect(int row, boolean upperSide) {
        int first = entries.size();
        int most = ledger.isEquation(row) ? 0 : MOST;
        int slack = END;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            int j = rows.index[k];
            boolean rises = (rows.value[k] < 0) == upperSide;
            if (problem.columns.length(j) == 1
                    && !problem.integer[j]
                    && Double.isInfinite(rises ? problem.upper[j] : problem.lower[j])) {
                slack = k;
            }
            if ((rises || problem.lower[j] < 0) && entries.size() - first <= most) {
                entries.add(k);
            }
        }
        budget.charge(3L * rows.length(row));
        if (entries.size() - first > most) {
            entries.size(first);
            if (slack != END) {
                entries.add(slack);
            }
        }
        return slack != END;
    }

    boolean hasSlack(int row, boolean upperSide) {
        list(row, upperSide);
        return hasSlack[2 * row + (upperSide ? 1 : 0)];
    }

    /**
     * Finds the cheapest way to so much more room, or else the way to the most. The {@code mover} needs the room, and so
     * cannot buy it. Returns false if no column can.
     */
    boolean quote(int row, boolean upperSide, double wanted, int mover) {
        relief = 0;
        for (int at = list(row, upperSide); entries.getInt(at) != END; at++) {
            int j = rows.index[entries.getInt(at)];
            double a = rows.value[entries.getInt(at)];
            double direction = (a < 0) == upperSide ? 1 : -1;
            double size = wanted / Math.abs(a);
            size = Math.min(
                    problem.integer[j] ? Math.ceil(size - Tolerances.EPSILON) : size,
                    j == mover ? 0 : headroom(j, direction, row));
            double bought = size * Math.abs(a) > wanted - Tolerances.EPSILON ? wanted : size * Math.abs(a);
            double paid = Math.max(0, problem.cost[j] * direction * size);
            if (bought > relief || (bought == relief && paid < cost)) {
                column = j;
                step = direction * size;
                relief = bought;
                cost = paid;
                usedShare = bought / (size * Math.abs(a));
            }
            budget.charge(10);
        }
        return relief > 0;
    }

    /** Buys the room that a row lacks, or as much of it as it can. */
    void pay(int row, int mover) {
        double missing = ledger.missing(row);
        if (ledger.needsMending(row) && quote(row, missing < 0, Math.abs(missing), mover)) {
            ledger.move(column, step);
            hasPaidCharges |= cost > 0 && problem.integer[column];
        }
    }

    /** Gives back the room that a row does not use, where that saves cost and breaks no row. */
    void refund(int row) {
        for (int sign = -1; sign <= 1; sign += 2) {
            double room = ledger.room(row, sign);
            if (room > Tolerances.FEASIBILITY && room < Double.POSITIVE_INFINITY) {
                for (int at = list(row, sign > 0); entries.getInt(at) != END; at++) {
                    int j = rows.index[entries.getInt(at)];
                    double direction = -Math.signum(problem.cost[j]);
                    double size = direction == 0 ? 0 : ledger.freedom(j, direction);
                    if (size > Tolerances.FEASIBILITY && size < Double.POSITIVE_INFINITY) {
                        ledger.move(j, direction * size);
                    }
                }
            }
        }
        budget.charge(6);
    }

    /** How far a column can move before it meets a bound, or a side that has no slack. */
    private double headroom(int j, double direction, int relieved) {
        double room = ledger.range(j, direction);
        if (room <= 0 || (direction > 0 && risesFreely[j])) {
            return room;
        }
        SparseMatrix columns = problem.columns;
        boolean isFree = true;
        for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
            int row = columns.index[k];
            double change = direction * columns.value[k];
            double left = ledger.room(row, change);
            if (Double.isFinite(left) && !hasSlack(row, change > 0)) {
                isFree = false;
                room = row == relieved ? room : Math.min(room, left / Math.abs(change));
            }
        }
        risesFreely[j] |= isFree && direction > 0;
        budget.charge(4L * columns.length(j));
        return Math.max(0, problem.integer[j] ? Math.floor(room + Tolerances.EPSILON) : room);
    }
}
