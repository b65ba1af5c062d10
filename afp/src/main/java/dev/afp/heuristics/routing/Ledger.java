package dev.afp.heuristics.routing;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A point with its rows' activities, and the moves that have not been settled yet. */
final class Ledger {
    /** Stands for no column, or no row. */
    static final int NONE = -1;

    final Problem problem;
    final Budget budget;
    final double[] values;
    final double[] activity;
    /** A column that must stay where it is. */
    int pinned = NONE;

    private final IntArrayList moved = new IntArrayList();
    private final DoubleArrayList movedFrom = new DoubleArrayList();
    private double rise;

    /** It moves these values, which must lie within their bounds and be whole on integer columns. */
    Ledger(Problem problem, double[] values, Budget budget) {
        this.problem = problem;
        this.values = values;
        this.budget = budget;
        activity = problem.activities(values);
        budget.charge(2 * problem.size());
    }

    /** The change that would bring a row's activity within its sides. */
    double missing(int row) {
        return Tolerances.clamp(activity[row], problem.rowLower[row], problem.rowUpper[row]) - activity[row];
    }

    boolean isViolated(int row) {
        return Math.abs(missing(row)) > Tolerances.FEASIBILITY;
    }

    /** Stricter than {@link #isViolated}, or moves would live off the tolerance. */
    boolean needsMending(int row) {
        return Math.abs(missing(row)) > Tolerances.EPSILON;
    }

    boolean isEquation(int row) {
        return problem.rowLower[row] == problem.rowUpper[row];
    }

    /** How far a row's activity can change with this sign; negative if it is beyond that side. */
    double room(int row, double sign) {
        return sign > 0 ? problem.rowUpper[row] - activity[row] : activity[row] - problem.rowLower[row];
    }

    /** How far a column can move with this sign, by its bounds alone. */
    double range(int j, double sign) {
        return j == pinned ? 0 : sign > 0 ? problem.upper[j] - values[j] : values[j] - problem.lower[j];
    }

    /** The same by its rows too. */
    double freedom(int j, double sign) {
        double freedom = range(j, sign);
        SparseMatrix columns = problem.columns;
        int k = columns.start[j];
        for (; k < columns.start[j + 1] && freedom > 0; k++) {
            freedom = Math.min(freedom, room(columns.index[k], sign * columns.value[k]) / Math.abs(columns.value[k]));
            freedom = problem.integer[j] ? Math.floor(freedom + Tolerances.EPSILON) : freedom;
        }
        budget.charge(3 + 4L * (k - columns.start[j]));
        return Math.max(0, freedom);
    }

    /** It stops at a bound. */
    void move(int j, double step) {
        moved.add(j);
        movedFrom.add(values[j]);
        set(j, Tolerances.clamp(values[j] + step, problem.lower[j], problem.upper[j]));
    }

    private void set(int j, double value) {
        problem.columns.addTo(activity, j, value - values[j]);
        rise += problem.cost[j] * (value - values[j]);
        values[j] = value;
        budget.charge(10 + 3L * problem.columns.length(j));
    }

    int moves() {
        return moved.size();
    }

    int columnOf(int move) {
        return moved.getInt(move);
    }

    /** What the moves have added to the objective. */
    double rise() {
        return rise;
    }

    void keepMoves() {
        moved.clear();
        movedFrom.clear();
        rise = 0;
    }

    void undoMoves() {
        while (!moved.isEmpty()) {
            set(moved.popInt(), movedFrom.popDouble());
        }
        rise = 0;
    }
}
