package dev.afp.local;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds the best move for a violated row, and ejection chains: a move followed by those that mend what it breaks, which
 * include the swaps within a clique or an equation (Davies, Didier and Perron, 2024). A move makes its row tight (Lin, Zou
 * and Cai, 2024), and a column that has moved may not move back for a few steps.
 */
final class Moves {
    private static final int LONGEST_CHAIN = 6;

    /** The most columns of a row to compare: those whose gain is kept, and those that take a pass. */
    private static final int KEPT_SAMPLES = 1000;

    private static final int COMPUTED_SAMPLES = 30;

    /** After a search: the best move, if the column is not -1. */
    int column;

    double value;
    double score;

    /** What a unit of the objective weighs. */
    double price;

    private final Assignment state;
    private final Problem problem;
    private final Penalties penalties;
    private final Rng random;

    /** For each side of each column: the step before which it may not move that way. */
    private final long[] tabuUntil;

    private final int[] chain = new int[LONGEST_CHAIN];
    private final double[] chainValue = new double[LONGEST_CHAIN];
    private final IntArrayList broken = new IntArrayList();
    private final DoubleArrayList activityBefore = new DoubleArrayList();
    private int length;
    private long steps;

    /** The columns that have moved, until their reader clears this. */
    final IntArrayList moved = new IntArrayList();

    Moves(Assignment state, Penalties penalties, Rng random) {
        this.state = state;
        this.penalties = penalties;
        this.random = random;
        problem = state.problem;
        tabuUntil = new long[2 * problem.columnCount];
    }

    void tick() {
        steps++;
    }

    boolean isTabu(int j, double step) {
        return tabuUntil[2 * j + (step > 0 ? 1 : 0)] > steps;
    }

    /** Whether the first column has rested longer than the second. */
    boolean isOlder(int a, int b) {
        return tabuUntil[2 * a] + tabuUntil[2 * a + 1] < tabuUntil[2 * b] + tabuUntil[2 * b + 1];
    }

    void make(int j, double to) {
        tabuUntil[2 * j + (to > state.x[j] ? 0 : 1)] = steps + 2 + random.nextInt(4);
        penalties.move(j, to);
        moved.add(j);
    }

    /** Looks for the best move of a violated row. {@code before} is the row's activity at which the kept gains hold. */
    void searchRow(int row, double before) {
        SparseMatrix rows = problem.rows;
        column = -1;
        score = Double.NEGATIVE_INFINITY;
        int size = rows.length(row);
        double need = state.activity[row] > problem.rowUpper[row] ? -1 : 1;
        int effort = 0;
        int visited = 0;
        for (int at = random.nextInt(size); visited < size && effort < KEPT_SAMPLES; visited++) {
            int entry = rows.start[row] + at;
            if (penalties.flip[rows.index[entry]] * rows.value[entry] * need >= 0) {
                effort += consider(row, entry, before);
            }
            at = at + 1 == size ? 0 : at + 1;
        }
        state.budget.charge(30 + 4L * visited);
    }

    /** Returns the effort that it took. */
    private int consider(int row, int entry, double before) {
        int j = problem.rows.index[entry];
        double to = penalties.flip[j] != 0 ? 1 - state.x[j] : state.tightValue(row, entry);
        double step = to - state.x[j];
        if (Math.abs(step) < Tolerances.EPSILON || isTabu(j, step) || (length > 0 && isInChain(j))) {
            return 0;
        }
        double own = penalties.gain(j, step) - price * problem.cost[j] * step;
        if (length > 0 && penalties.isKept(j)) {
            double change = step * problem.rows.value[entry];
            own += penalties.gainIn(row, state.activity[row], change) - penalties.gainIn(row, before, change);
            state.budget.charge(8);
        }
        if (own > score || (own == score && isOlder(j, column))) {
            column = j;
            value = to;
            score = own;
        }
        return penalties.isKept(j) ? 1 : KEPT_SAMPLES / COMPUTED_SAMPLES;
    }

    private boolean isInChain(int j) {
        boolean found = false;
        for (int k = 0; k < length; k++) {
            found |= chain[k] == j;
        }
        return found;
    }

    /** Follows a chain from this move on the activities alone, and makes it as soon as it gains. Returns whether it did. */
    boolean tryChain(int first, double to) {
        column = first;
        value = to;
        double total = 0;
        while (column >= 0) {
            double step = value - state.x[column];
            total += penalties.gainAt(state.activity, column, step) - price * problem.cost[column] * step;
            chain[length] = column;
            chainValue[length++] = value;
            pretend(column, step);
            column = -1;
            int place = total > Tolerances.EPSILON || length == LONGEST_CHAIN ? -1 : heaviestBroken(total);
            if (place >= 0) {
                searchRow(broken.getInt(place), activityBefore.getDouble(place));
            }
        }
        int links = length;
        while (length > 0) {
            int j = chain[--length];
            problem.columns.addTo(state.activity, j, state.x[j] - chainValue[length]);
        }
        broken.clear();
        activityBefore.clear();
        for (int k = 0; k < links && total > Tolerances.EPSILON; k++) {
            make(chain[k], chainValue[k]);
        }
        return total > Tolerances.EPSILON;
    }

    private void pretend(int j, double step) {
        SparseMatrix columns = problem.columns;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            double before = state.activity[row];
            state.activity[row] += step * columns.value[k];
            double excess = state.excess(row, state.activity[row]);
            if (excess > Assignment.TOLERANCE && excess > state.excess(row, before)) {
                broken.add(row);
                activityBefore.add(before);
            }
        }
        state.budget.charge(20 + 5L * columns.length(j));
    }

    /** The place of the row that the chain has hurt the most; -1 if mending them all could not make it gain. */
    private int heaviestBroken(double total) {
        int heaviest = -1;
        double most = 0;
        double all = 0;
        for (int k = 0; k < broken.size(); k++) {
            int row = broken.getInt(k);
            double loss = penalties.gainIn(row, state.activity[row], activityBefore.getDouble(k) - state.activity[row]);
            all += Math.max(0, loss);
            if (loss > most) {
                most = loss;
                heaviest = k;
            }
        }
        state.budget.charge(6L * broken.size());
        return total + all > 0 ? heaviest : -1;
    }
}
