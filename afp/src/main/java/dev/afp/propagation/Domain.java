package dev.afp.propagation;

import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.Switches;
import dev.afp.search.Slacks;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Bounds that only tighten, on a trail that can be undone, with activity-based propagation (Savelsbergh, 1994). A bound
 * is named by a <em>side</em>: {@code 2·column} for the lower and {@code 2·column + 1} for the upper.
 */
public final class Domain {
    /** A continuous bound must cut off this share of the range, or propagation could creep on for ever. */
    private static final double WORTHWHILE = 0.1;

    private static final int LONG_ROW = 50;

    public final double[] lower;
    public final double[] upper;
    private final Problem problem;
    private final Budget budget;
    private final Activities activities;
    private final double[] rowLower;
    private final double[] rowUpper;

    /** A row can tighten a bound only when its slack is less than this, its widest term at the start. */
    private final double[] reach;

    private final IntArrayList trailSide = new IntArrayList();
    private final DoubleArrayList trailValue = new DoubleArrayList();
    private final IntArrayList queue = new IntArrayList();
    private final boolean[] queued;
    /** Columns of switches whose bounds have changed. */
    private final IntArrayList switched = new IntArrayList();

    private final IntArrayList touched = new IntArrayList();
    private final boolean[] isTouched;
    private boolean infeasible;

    /** Every row is due for propagation at first. */
    public Domain(Problem problem, Budget budget) {
        this(problem, budget, problem);
    }

    /** The model is the problem without any objective row. */
    private Domain(Problem problem, Budget budget, Problem model) {
        this.problem = problem;
        this.budget = budget;
        lower = problem.lower.clone();
        upper = problem.upper.clone();
        rowLower = problem.rowLower.clone();
        rowUpper = problem.rowUpper.clone();
        dropSoftSides(model);
        activities = new Activities(problem.rows, lower, upper);
        reach = new double[problem.rowCount];
        queued = new boolean[problem.rowCount];
        isTouched = new boolean[problem.columnCount];
        for (int i = 0; i < reach.length; i++) {
            activities.recompute(i);
            reach[i] = activities.widest;
            enqueue(i);
        }
        for (int s = 0; s < problem.switches.count(); s++) {
            switched.add(problem.switches.binary(s));
        }
        budget.charge(4 * problem.size());
    }

    /** A long row with a slack column would be read in full at each change, only to raise the bound of that column. */
    private void dropSoftSides(Problem model) {
        Slacks slacks = new Slacks(model);
        for (int row = 0; row < model.rowCount; row++) {
            if (model.rows.length(row) > LONG_ROW) {
                rowLower[row] = slacks.softens(row, false) ? Double.NEGATIVE_INFINITY : rowLower[row];
                rowUpper[row] = slacks.softens(row, true) ? Double.POSITIVE_INFINITY : rowUpper[row];
            }
        }
    }

    /** A domain whose last row is the objective, for {@link #setCutoff}. */
    public static Domain withObjectiveRow(Problem model, Budget budget) {
        return new Domain(model.withObjectiveRow(), budget, model);
    }

    public void setCutoff(double cutoff) {
        rowUpper[rowUpper.length - 1] = cutoff - problem.offset;
        enqueue(rowUpper.length - 1);
    }

    public static int side(int column, boolean isUpper) {
        return 2 * column + (isUpper ? 1 : 0);
    }

    public double bound(int side) {
        return (side & 1) == 0 ? lower[side >> 1] : upper[side >> 1];
    }

    public boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    /** How far the row's activity can go beyond one side's demand, in units of its widest term, plus one. */
    public double freedom(int row, boolean upperSide) {
        double spare = upperSide ? rowUpper[row] - activities.least[row] : activities.greatest[row] - rowLower[row];
        int infinite = (upperSide ? activities.leastInfinite : activities.greatestInfinite)[row];
        return infinite > 0 ? Tolerances.HUGE : 1 + spare / reach[row];
    }

    /** The length of the trail, to {@linkplain #undo go back} to. */
    public int mark() {
        return trailSide.size();
    }

    /** The side that changed at a place on the trail. */
    public int sideAt(int place) {
        return trailSide.getInt(place);
    }

    public void undo(int mark) {
        for (int place = trailSide.size() - 1; place >= mark; place--) {
            assign(trailSide.getInt(place), trailValue.getDouble(place), false);
        }
        trailSide.size(mark);
        trailValue.size(mark);
        clearQueue(0);
        infeasible = false;
    }

    /** Fixes a column and propagates. Returns false on a conflict, which must then be undone. */
    public boolean fix(int column, double value) {
        tighten(side(column, false), value);
        tighten(side(column, true), value);
        return propagate();
    }

    /** Tightens a bound and propagates. On a conflict it takes that back, and returns false. */
    public boolean tryBound(int side, double value) {
        int mark = mark();
        tighten(side, value);
        if (propagate()) {
            return true;
        }
        undo(mark);
        return false;
    }

    /** Tightens a bound, if the value is tighter, without propagating yet. */
    public void tighten(int side, double value) {
        double old = bound(side);
        double sign = (side & 1) == 0 ? 1 : -1;
        if (infeasible || !(sign * value > sign * old)) {
            return;
        }
        double opposite = bound(side ^ 1);
        double excess = sign * (value - opposite);
        if (excess > Tolerances.FEASIBILITY) {
            infeasible = true;
        } else if (old != opposite) {
            trailSide.add(side);
            trailValue.add(old);
            assign(side, excess > 0 ? opposite : value, true);
        }
    }

    private void assign(int side, double value, boolean tightening) {
        int column = side >> 1;
        boolean isLower = (side & 1) == 0;
        double old = bound(side);
        (isLower ? lower : upper)[column] = value;
        if (!isTouched[column]) {
            isTouched[column] = true;
            touched.add(column);
        }
        if (tightening && problem.switches.involves(column)) {
            switched.add(column);
        }
        SparseMatrix columns = problem.columns;
        for (int k = columns.start[column], end = columns.start[column + 1]; k < end; k++) {
            int row = columns.index[k];
            boolean inLeast = (columns.value[k] > 0) == isLower;
            activities.move(row, inLeast, columns.value[k], old, value);
            if (tightening && (inLeast ? upperSideBites(row) : lowerSideBites(row))) {
                enqueue(row);
            }
        }
        budget.charge(12 + 3L * columns.length(column));
    }

    private boolean upperSideBites(int row) {
        return rowUpper[row] - activities.least[row] < reach[row] && activities.leastInfinite[row] <= 1;
    }

    private boolean lowerSideBites(int row) {
        return activities.greatest[row] - rowLower[row] < reach[row] && activities.greatestInfinite[row] <= 1;
    }

    private void enqueue(int row) {
        if (!queued[row]) {
            queued[row] = true;
            queue.add(row);
        }
    }

    private void clearQueue(int from) {
        for (int k = from; k < queue.size(); k++) {
            queued[queue.getInt(k)] = false;
        }
        queue.clear();
        switched.clear();
    }

    /**
     * Propagates to a fixed point, or until that has taken many passes over the matrix, as it can with unbounded
     * integers. Returns false on a conflict.
     */
    public boolean propagate() {
        long lastWork = budget.work() + 100 * problem.size();
        int next = 0;
        while ((next < queue.size() || !switched.isEmpty()) && !infeasible && budget.work() < lastWork) {
            if (!switched.isEmpty()) {
                propagateSwitches(switched.popInt());
                continue;
            }
            int row = queue.getInt(next++);
            queued[row] = false;
            if (upperSideBites(row) || lowerSideBites(row) || reach[row] == 0) {
                propagateRow(row);
            }
        }
        clearQueue(next);
        return !infeasible;
    }

    /** A switch that is on gives its bound; one whose bound cannot hold is off. */
    private void propagateSwitches(int column) {
        Switches switches = problem.switches;
        for (int k = switches.byColumn.start[column]; k < switches.byColumn.start[column + 1]; k++) {
            int s = switches.byColumn.index[k];
            if (switches.isOn(s, lower, upper)) {
                tighten(switches.side[s], switches.bound[s]);
            } else if (switches.excess(s, bound(switches.side[s] ^ 1)) > Tolerances.FEASIBILITY) {
                tighten(switches.trigger[s] ^ 1, switches.whenOne(s) ? 0 : 1);
            }
        }
        budget.charge(10 + 6L * switches.byColumn.length(column));
    }

    private void propagateRow(int row) {
        activities.recompute(row);
        budget.charge(10 + 3L * problem.rows.length(row));
        double widest = activities.widest;
        double above = rowUpper[row] - activities.least[row] + error(row, activities.leastTerms, rowUpper[row]);
        double below = activities.greatest[row] - rowLower[row] + error(row, activities.greatestTerms, rowLower[row]);
        int before = mark();
        int infiniteBelow = activities.greatestInfinite[row];
        propagateSide(row, 1, above, activities.leastInfinite[row], widest);
        if (mark() == before) {
            propagateSide(row, -1, below, infiniteBelow, widest);
        } else if (lowerSideBites(row)) {
            enqueue(row);
        }
    }

    private double error(int row, double terms, double side) {
        return Tolerances.SUM_ROUNDING * terms
                + Tolerances.TERM_ROUNDING * Bounds.finiteSize(side)
                + problem.sideError(row);
    }

    /** Propagates sign·row ≤ its side, where {@code slack} is the side minus the finite part of the least activity. */
    private void propagateSide(int row, double sign, double slack, int infinite, double widest) {
        if (infinite == 0 && slack < -Tolerances.FEASIBILITY) {
            infeasible = true;
        }
        if (infeasible || infinite > 1 || !(slack < widest)) {
            return;
        }
        SparseMatrix rows = problem.rows;
        budget.charge(2L * rows.length(row));
        for (int k = rows.start[row], end = rows.start[row + 1]; k < end; k++) {
            int column = rows.index[k];
            double a = sign * rows.value[k];
            double anchor = a > 0 ? lower[column] : upper[column];
            if (infinite == 1 ? Double.isInfinite(anchor) : Math.abs(a) * (upper[column] - lower[column]) > slack) {
                derive(column, a, infinite == 1 ? 0 : anchor, infinite == 1 ? slack : Math.max(slack, 0));
            }
        }
    }

    private void derive(int column, double a, double anchor, double slack) {
        int side = side(column, a > 0);
        if (problem.integer[column]) {
            double value = anchor + (slack + Tolerances.FEASIBILITY) / a;
            if (Math.abs(value) < Tolerances.HUGE) {
                tighten(side, a > 0 ? Math.floor(value + Tolerances.EPSILON) : Math.ceil(value - Tolerances.EPSILON));
            }
            return;
        }
        double value = anchor + slack / a;
        double range = upper[column] - lower[column];
        double gain = Math.abs(value - bound(side));
        double scale = Double.isFinite(range) ? range : Math.abs(value) + 1;
        if (Math.abs(value) < Tolerances.HUGE && gain > WORTHWHILE * scale && gain > 1000 * Tolerances.FEASIBILITY) {
            tighten(side, value);
        }
    }

    /** A problem with the same columns, within the current bounds of its integer ones. */
    public Problem restrict(Problem other) {
        double[] newLower = other.lower.clone();
        double[] newUpper = other.upper.clone();
        for (int j : other.integers) {
            newLower[j] = lower[j];
            newUpper[j] = upper[j];
        }
        return other.withBounds(newLower, newUpper);
    }

    /** Passes the bounds of the integer columns that have changed since the last call on to an LP, and those that they switch. */
    public void flushTo(Simplex lp) {
        for (int k = 0; k < touched.size(); k++) {
            int column = touched.getInt(k);
            isTouched[column] = false;
            if (problem.integer[column]) {
                lp.setBounds(column, lower[column], upper[column]);
            }
            if (problem.switches.involves(column)) {
                SwitchedBounds.flush(problem, this, column, lp);
            }
        }
        budget.charge(4L * touched.size());
        touched.clear();
    }
}
