package dev.afp.lp.firstorder;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Inlinable;
import java.util.Arrays;

/**
 * PDHG in which each step also draws some columns towards their nearest whole value: a rounding and a projection in
 * one. The draw fades towards the middle between two whole values, like the slope of x(1 − x). A weak draw leaves the
 * relaxation's optimum where it is. A stronger one makes fractional points unstable, while the rows' prices rise against
 * whole points that violate them.
 */
public final class RoundingFlow {
    /** Iterations on one working set. */
    private static final int ROUND = 20;
    /** A column stays in the working set for so many rounds after it has come to rest. */
    private static final byte REST = 3;
    /** The share of the draw that is left midway. */
    private static final double MIDWAY = 0.07;

    private static final double DORMANT_SHARE = 0.03;
    private static final double DAMPING = 0.85;

    public final double[] x;
    /** For each column, its share of the draw; zero for one that may stay fractional. */
    public final double[] grip;
    /** Weighs the rows against the objective. */
    public double weight;

    private final Problem problem;
    private final Budget budget;
    private final FirstOrderLp root;
    private final WorkingSet set;
    private final double[] y;
    private final double[] activity;
    private final double[] lastReducedCost;
    private final byte[] awake;
    private final double[] rowUnit;
    private double draw;
    private double violation;

    /** Each start takes up the point and the prices that the relaxation has then. */
    public RoundingFlow(FirstOrderLp root) {
        this.root = root;
        problem = root.problem;
        budget = root.budget;
        set = new WorkingSet(problem, root.steps, root.columnSteps(), DORMANT_SHARE, DAMPING);
        x = new double[problem.columnCount];
        grip = new double[x.length];
        lastReducedCost = new double[x.length];
        awake = new byte[x.length];
        y = new double[problem.rowCount];
        activity = new double[y.length];
        rowUnit = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            rowUnit[i] = 1 / Math.max(Tolerances.EPSILON, problem.rows.largest(i));
        }
        budget.charge(4 * problem.size());
    }

    /** Goes to the relaxation's point and prices, and to its weight times the factor. */
    public void restart(double weightFactor) {
        System.arraycopy(root.values(), 0, x, 0, x.length);
        System.arraycopy(root.duals(), 0, y, 0, y.length);
        System.arraycopy(root.reducedCosts(), 0, lastReducedCost, 0, x.length);
        Arrays.fill(awake, (byte) 0);
        weight = weightFactor * root.weight();
    }

    /** Lowers the weight by a factor, and with it what the prices have moved from those of the relaxation. */
    public void lighten(double factor) {
        weight *= factor;
        double[] rootDuals = root.duals();
        for (int i = 0; i < y.length; i++) {
            y[i] = rootDuals[i] + factor * (y[i] - rootDuals[i]);
        }
        budget.charge(y.length);
    }

    /** A round of iterations, in each of which the draw moves a column by at most {@code strength} times its grip. */
    public void advance(double strength) {
        draw = strength;
        set.clear();
        for (int j = 0; j < x.length; j++) {
            price(j);
        }
        budget.charge(problem.size() + 5L * x.length + set.close(y) + ROUND * set.passWork());
        for (int iteration = 0; iteration < ROUND; iteration++) {
            iterate();
        }
        violation = 0;
        for (int k = 0; k < set.rowCount; k++) {
            violation += violationOf(set.rows[k]);
        }
    }

    /** A column is awake if it would move, were its reduced cost to change once more by as much as in the last round. */
    private void price(int j) {
        double d = problem.cost[j] - problem.columns.dot(j, y);
        double hold = draw * grip[j] * weight / set.columnStep[j] - Math.abs(d - lastReducedCost[j]);
        lastReducedCost[j] = d;
        boolean mayRise = x[j] < problem.upper[j];
        boolean mayFall = x[j] > problem.lower[j];
        boolean loose = mayRise && mayFall && (grip[j] == 0 || x[j] != Math.rint(x[j]));
        awake[j] = loose || (mayRise && d + hold < 0) || (mayFall && d - hold > 0)
                ? REST
                : (byte) Math.max(0, awake[j] - 1);
        if (awake[j] > 0) {
            set.admit(j);
        } else {
            set.leaveOut(j, x[j]);
        }
    }

    private void iterate() {
        System.arraycopy(set.fixedActivity, 0, activity, 0, activity.length);
        double length = 1 / weight;
        for (int k = 0; k < set.columnCount; k++) {
            stepColumn(k, length);
        }
        for (int k = 0; k < set.rowCount; k++) {
            stepRow(set.rows[k]);
        }
    }

    @Inlinable
    private void stepColumn(int place, double length) {
        int j = set.columns[place];
        int[] index = set.index;
        double[] value = set.value;
        int first = set.start[place];
        int end = set.start[place + 1];
        double d = problem.cost[j];
        for (int k = first; k < end; k++) {
            d -= value[k] * y[index[k]];
        }
        double from = x[j];
        double whole = Math.rint(from);
        double share = 1 - 2 * Math.abs(from - whole);
        double reach = draw * grip[j] * (share < MIDWAY ? MIDWAY : share);
        double free = from - length * set.columnStep[j] * d;
        double to = free - whole > reach ? free - reach : whole - free > reach ? free + reach : whole;
        to = to < problem.lower[j] ? problem.lower[j] : to > problem.upper[j] ? problem.upper[j] : to;
        x[j] = to;
        double reflected = 2 * to - from;
        for (int k = reflected == 0 ? end : first; k < end; k++) {
            activity[index[k]] += value[k] * reflected;
        }
    }

    @Inlinable
    private void stepRow(int i) {
        double length = weight * set.rowStep[i];
        double pushed = y[i] + length * (problem.rowLower[i] - activity[i]);
        double pulled = y[i] + length * (problem.rowUpper[i] - activity[i]);
        y[i] = pushed > 0 ? pushed : pulled < 0 ? pulled : 0;
    }

    /** The number of columns that were awake in the last round. All others are whole, or have no grip. */
    public int awakeCount() {
        return set.columnCount;
    }

    public int awakeColumn(int place) {
        return set.columns[place];
    }

    private double violationOf(int i) {
        return rowUnit[i] * Math.max(0, Bounds.excess(activity[i], problem.rowLower[i], problem.rowUpper[i]));
    }

    /** After a round: the rows' summed violations, each in units of its largest coefficient. */
    public double violation() {
        return violation;
    }
}
