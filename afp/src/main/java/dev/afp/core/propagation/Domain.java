package dev.afp.core.propagation;

import dev.afp.core.RootSolution;
import dev.afp.core.structure.Inequalities;
import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.Switches;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Bounds that only tighten, on a trail that can be undone, propagated through rows, cliques, switches and learned
 * clauses. A bound is named by a <em>side</em>: {@code 2·column} for the lower and {@code 2·column + 1} for the upper.
 */
public final class Domain {
    public final double[] lower;
    public final double[] upper;

    final Inequalities table;
    final Trail trail;
    final Activities activities;
    final Budget budget;

    private @Nullable Clauses clauses;

    /** While there is a conflict: the reason that cannot hold. */
    int conflict;

    private final Problem problem;
    private final IntArrayList touched = new IntArrayList();
    private final boolean[] isTouched;

    /** The changes before this place have been passed to the cliques, switches and clauses. */
    private int propagated;

    private boolean switchesDue;
    private boolean infeasible;

    public Domain(Problem problem, Budget budget) {
        this(new Inequalities(problem, budget), budget);
    }

    /** Everything is due for propagation at first. */
    public Domain(Inequalities table, Budget budget) {
        this.table = table;
        this.budget = budget;
        problem = table.problem;
        lower = problem.lower.clone();
        upper = problem.upper.clone();
        trail = new Trail(table.signedBounds);
        activities = new Activities(table, this, budget);
        isTouched = new boolean[problem.columnCount];
        switchesDue = problem.switches.count() > 0;
        budget.charge(6L * (problem.rowCount + problem.columnCount));
    }

    /** Keeps the objective at most this. Once clauses have been learned, it may only fall. */
    public void setCutoff(double cutoff) {
        activities.limitObjective(cutoff - problem.offset);
    }

    public static int side(int column, boolean isUpper) {
        return 2 * column + (isUpper ? 1 : 0);
    }

    public double bound(int side) {
        return (side & 1) == 0 ? lower[side >> 1] : upper[side >> 1];
    }

    /** A bound as it was when the trail had this length. */
    public double boundBefore(int side, int mark) {
        double signed = trail.bound[side];
        for (int place = trail.latest[side]; place >= mark; place = trail.previous[place]) {
            signed = trail.before[place];
        }
        return (side & 1) == 0 ? signed : -signed;
    }

    /** Whether a clause can state the change at a place, and its negation. */
    boolean isLiteral(int place) {
        return problem.integer[trail.side[place] >> 1]
                && Math.abs(trail.after[place]) < Tolerances.HUGE
                && trail.after[place] == (int) trail.after[place];
    }

    Clauses clauses() {
        clauses = clauses == null ? new Clauses(this) : clauses;
        return clauses;
    }

    public boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    public boolean hasConflict() {
        return infeasible;
    }

    /** How far the row's activity can go beyond one side's demand, in units of its widest term, plus one. */
    public double freedom(int row, boolean upperSide) {
        int inequality = side(row, upperSide);
        boolean isClique = table.slack[inequality] == Double.POSITIVE_INFINITY;
        return activities.unbounded[inequality] > 0
                ? Tolerances.HUGE
                : 1 + (isClique ? 1 : activities.slack[inequality] / table.widest[inequality]);
    }

    /** The length of the trail, to {@linkplain #undo go back} to. */
    public int mark() {
        return trail.size;
    }

    /** The side that changed at a place on the trail. */
    public int sideAt(int place) {
        return trail.side[place];
    }

    public void undo(int mark) {
        while (trail.size > mark) {
            int side = trail.side[trail.size - 1];
            double from = trail.bound[side];
            trail.pop();
            publish(side, from);
        }
        trail.dropPremises();
        activities.undo(mark);
        propagated = Math.min(propagated, mark);
        infeasible = false;
    }

    /** Fixes a column and propagates. Returns false on a conflict, which must then be undone. */
    public boolean fix(int column, double value) {
        tighten(side(column, false), value);
        tighten(side(column, true), value);
        return propagate();
    }

    /** Tightens a bound, if the value is tighter, without propagating yet. That of an integer column must be whole. */
    public void tighten(int side, double value) {
        imply(side, (side & 1) == 0 ? value : -value, Trail.DECISION);
    }

    @Inlinable
    void imply(int side, double signedValue, int reason) {
        double old = trail.bound[side];
        double opposite = -trail.bound[side ^ 1];
        if (infeasible || !(signedValue > old)) {
            return;
        }
        if (signedValue - opposite > Tolerances.FEASIBILITY) {
            fail(reason);
        } else if (old != opposite) {
            trail.push(side, signedValue > opposite ? opposite : signedValue, reason);
            publish(side, old);
        }
    }

    void fail(int reason) {
        infeasible = true;
        conflict = reason;
    }

    @Inlinable
    private void publish(int side, double from) {
        int column = side >> 1;
        double to = trail.bound[side];
        if ((side & 1) == 0) {
            lower[column] = to + 0.0;
        } else {
            upper[column] = 0.0 - to;
        }
        if (!isTouched[column]) {
            isTouched[column] = true;
            touched.add(column);
        }
        activities.shift(side, from, to);
    }

    /**
     * Propagates to a fixed point, or until that has taken many passes over the matrix, as it can with unbounded
     * integers. Returns false on a conflict.
     */
    public boolean propagate() {
        long lastWork = budget.work() + 2000 + 100 * problem.size();
        for (int s = 0; switchesDue && s < problem.switches.count(); s++) {
            propagateSwitch(s);
        }
        switchesDue = false;
        while (!infeasible && budget.work() < lastWork) {
            if (propagated < trail.size) {
                propagateChange(propagated++);
            } else if (activities.isAnyDue()) {
                activities.propagateNext();
            } else {
                break;
            }
        }
        return !infeasible;
    }

    private void propagateChange(int place) {
        int side = trail.side[place];
        for (int k = table.cliques.start[side], end = table.cliques.start[side + 1]; k < end && !infeasible; k++) {
            propagateClique(table.cliques.index[k], place);
        }
        if (clauses != null && !infeasible) {
            clauses.propagate(side);
        }
        if (problem.switches.involves(side >> 1)) {
            SparseMatrix byColumn = problem.switches.byColumn;
            for (int k = byColumn.start[side >> 1]; k < byColumn.start[(side >> 1) + 1]; k++) {
                propagateSwitch(byColumn.index[k]);
            }
        }
    }

    /** One member has left its anchor, so all others stay at theirs. */
    private void propagateClique(int clique, int place) {
        SparseMatrix rows = problem.rows;
        double[] bound = trail.bound;
        int cause = trail.side[place];
        for (int k = rows.start[clique >> 1], end = rows.start[(clique >> 1) + 1]; k < end; k++) {
            int anchor = Inequalities.anchor(clique, rows.index[k], rows.value[k]);
            if (bound[anchor] + bound[anchor ^ 1] < 0) {
                imply(anchor ^ 1, -bound[anchor], Trail.reason(Trail.CHANGE, place));
            } else if (bound[anchor] + (anchor & 1) > 0 && anchor != cause) {
                fail(Trail.reason(Trail.INEQUALITY, clique));
                break;
            }
        }
        budget.charge(6 + 2L * rows.length(clique >> 1));
    }

    /** A switch that is on gives its bound; one whose bound cannot hold is off. */
    private void propagateSwitch(int s) {
        Switches switches = problem.switches;
        double signed = switches.isUpper(s) ? -switches.bound[s] : switches.bound[s];
        double wanted = problem.integer[switches.target(s)] ? Math.ceil(signed - Tolerances.FEASIBILITY) : signed;
        if (switches.isOn(s, lower, upper)) {
            imply(switches.side[s], wanted, Trail.reason(Trail.SWITCH, s));
        } else if (wanted + trail.bound[switches.side[s] ^ 1] > Tolerances.FEASIBILITY) {
            imply(
                    switches.trigger[s] ^ 1,
                    switches.isOnAbove(s) ? -switches.split[s] : switches.split[s] + 1,
                    Trail.reason(Trail.SWITCH, s));
        }
        budget.charge(8);
    }

    /** Tightens a bound that follows from the decisions so far, for a reason that is no longer known. */
    public void deduce(int side, double value) {
        imply(side, (side & 1) == 0 ? value : -value, Trail.reason(Trail.PATH, 0));
    }

    /** Tightens the columns of a premise, or fails by it, without propagating. */
    public void apply(Premise premise) {
        int mark = mark();
        apply(premise, trail.cite(premise));
        if (mark() == mark && !infeasible) {
            trail.dropPremises();
        }
    }

    /** The same for an inequality that holds only under the decisions so far. */
    public void deduce(Premise local) {
        apply(local, Trail.reason(Trail.PATH, 0));
    }

    private void apply(Premise premise, int reason) {
        if (premise.room() < 0 && !infeasible) {
            fail(reason);
        }
        int[] anchors = premise.anchors();
        for (int k = 0; k < anchors.length && !infeasible; k++) {
            int j = anchors[k] >> 1;
            double a = premise.coefficients()[k];
            if (Math.abs(a) * (upper[j] - lower[j]) > premise.room()) {
                limit(j, a, bound(anchors[k]), premise.room(), reason);
            }
        }
        budget.charge(2L * anchors.length);
    }

    /** Reduced-cost fixing, for good: each unit away from the anchor costs at least |d|, and only {@code room} is left. */
    public void limitByReducedCost(int j, double d, double anchor, double room) {
        limit(j, d, anchor, room, Trail.DECISION);
    }

    private void limit(int j, double d, double anchor, double room, int reason) {
        if (room < Tolerances.HUGE * Math.abs(d) && d != 0 && Math.abs(anchor) < 1 / Tolerances.SUM_ROUNDING) {
            double units = Math.floor(Math.max(room, 0) / Math.abs(d) + 1e-4);
            imply(side(j, d > 0), (d > 0 ? -anchor : anchor) - units, reason);
        }
    }

    /** Tightens the bounds to what can still beat the cutoff by the root's duals, without propagating. */
    public void limitByReducedCosts(RootSolution root, double cutoff) {
        for (int j : problem.integers) {
            limitByReducedCost(j, root.reducedCosts()[j], root.anchors()[j], cutoff - root.bound());
        }
        budget.charge(2L * problem.integers.length);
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
        }
        long switching = problem.switches.count() == 0 ? 0 : SwitchedBounds.flush(problem, this, touched, lp);
        budget.charge(4L * touched.size() + switching);
        touched.clear();
    }
}
