package dev.afp.lp.dual;

import dev.afp.lp.state.Branchless;
import dev.afp.lp.state.Tableau;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Inlinable;

/**
 * Chooses the entering variable by the bound-flipping ratio test with Harris's tolerance (Koberstein, 2005).
 *
 * <p>Along the dual step the objective rises at a slope that starts at the leaving variable's infeasibility, and falls
 * by |α|·range at each breakpoint d/α that is passed; a passed variable flips to its other bound. Breakpoints within the
 * dual tolerance of each other form a group. The pivot is the largest of the group where the slope turns, or of an
 * earlier group if that one is much too small.
 */
final class DualRatioTest {
    private static final double HARRIS_TOLERANCE = 0.5 * Tolerances.SIMPLEX;

    /** A group's pivot must reach this share of the largest one passed, or of 1 if that is less. */
    private static final double PIVOT_SHARE = 0.1;

    /** So few breakpoints are grouped directly. */
    private static final int FEW = 12;

    /** After {@link #choose}: the first {@link #flipCount} of these variables flip. */
    int[] variable = {};

    int flipCount;

    /** After {@link #choose}: the size of the entering variable's entry in the pivot row. */
    double pivotSize;

    /** After {@link #choose}: whether flipping every candidate still leaves the row infeasible. */
    boolean exhausted;

    private final Tableau tableau;
    private double[] alpha = {};
    private double[] slack = {};
    private int[] groupEnd = {};
    private int count;
    private double slope;

    DualRatioTest(Tableau tableau) {
        this.tableau = tableau;
    }

    private void makeRoom(int size) {
        variable = new int[size];
        alpha = new double[size];
        slack = new double[size];
        groupEnd = new int[size + 1];
    }

    /**
     * Returns the entering variable, or -1 if the dual is unbounded along this row.
     *
     * @param sign +1 if the leaving variable is above its upper bound, -1 if below its lower
     */
    int choose(double sign, double infeasibility, double pivotTolerance) {
        if (variable.length < tableau.pivotRow.variable.length) {
            makeRoom(tableau.pivotRow.variable.length);
        }
        collect(sign, pivotTolerance);
        if (count == 0) {
            return -1;
        }
        tableau.budget.charge(2L * tableau.pivotRow.count + 4L * count);
        slope = infeasibility;
        count = gather(0, count, Math.max(furthestStep(), 0));
        int entering = pick(group(narrow()));
        exhausted = slope > 0;
        while (entering < 0 && groupEnd[0] > 0) {
            count = groupEnd[0];
            slope = Double.MAX_VALUE;
            entering = pick(group(narrow()));
        }
        return entering;
    }

    /** Keeps the variables whose reduced cost the step drives towards the wrong sign. */
    private void collect(double sign, double pivotTolerance) {
        int[] rowVariable = tableau.pivotRow.variable;
        double[] rowValue = tableau.pivotRow.value;
        byte[] move = tableau.move;
        int found = 0;
        for (int k = 0, size = tableau.pivotRow.count; k < size; k++) {
            int j = rowVariable[k];
            double signed = sign * rowValue[k];
            double direction = move[j] == Tableau.EITHER ? Math.signum(signed) : move[j];
            double a = signed * direction;
            variable[found] = j;
            alpha[found] = a;
            slack[found] = direction;
            found += Branchless.isPositive(a - pivotTolerance);
        }
        count = found;
    }

    /** Fills in the slacks, and returns the first breakpoint that turns the slope all by itself. */
    private double furthestStep() {
        double[] d = tableau.reducedCost;
        double limit = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            slack[k] *= d[variable[k]];
            double relaxed = slack[k] + HARRIS_TOLERANCE;
            if (relaxed < limit * alpha[k] && drop(k) >= slope) {
                limit = relaxed / alpha[k];
            }
        }
        return limit;
    }

    private double drop(int k) {
        int j = variable[k];
        return alpha[k] * (tableau.upper[j] - tableau.lower[j]);
    }

    /** Moves the breakpoints up to {@code step} to the front of a range, and returns where they end. */
    private int gather(int from, int to, double step) {
        // A huge reduced cost swallows the tolerance, and rounding must not then exclude the breakpoint that set the
        // step.
        double reach = step * (1 + 1e-15);
        int end = from;
        for (int k = from; k < to; k++) {
            if (slack[k] <= reach * alpha[k]) {
                swap(k, end++);
            }
        }
        return end;
    }

    /**
     * Sets aside, by a weighted quickselect, the breakpoints that are surely passed and those well beyond the turn.
     * Returns how many are passed; {@link #slope} is what they leave.
     */
    private int narrow() {
        int passed = 0;
        int beyond = count;
        for (int failures = 0; beyond - passed > FEW && failures < 3; ) {
            int middle = (passed + beyond + failures) >>> 1;
            int end = gather(passed, beyond, (Math.max(slack[middle], 0) + HARRIS_TOLERANCE) / alpha[middle]);
            tableau.budget.charge(4L * (beyond - passed));
            double total = drop(passed, end);
            if (end == beyond) {
                failures++;
            } else if (total < slope) {
                slope -= total;
                passed = end;
            } else {
                beyond = end;
            }
        }
        count = beyond;
        return passed;
    }

    private double drop(int from, int to) {
        double total = 0;
        for (int k = from; k < to; k++) {
            total += drop(k);
        }
        return total;
    }

    /** The longest step that leaves no reduced cost from {@code from} on wrong by more than the tolerance. */
    private double harrisStep(int from) {
        double step = Double.POSITIVE_INFINITY;
        for (int k = from; k < count; k++) {
            double relaxed = slack[k] + HARRIS_TOLERANCE;
            if (relaxed < step * alpha[k]) {
                step = relaxed / alpha[k];
            }
        }
        return step;
    }

    /** Orders the breakpoints from {@code from} on into groups until the slope turns, and returns their number. */
    private int group(int from) {
        int groups = 0;
        int passed = from;
        groupEnd[0] = from;
        while (passed < count && slope > 0) {
            int end = Math.max(gather(passed, count, Math.max(harrisStep(passed), 0)), passed + 1);
            tableau.budget.charge(3L * (count - passed));
            slope -= drop(passed, end);
            passed = end;
            groupEnd[++groups] = passed;
        }
        return groups;
    }

    /** The last group's best pivot that is large enough, or -1 if only a breakpoint that was set aside has one. */
    private int pick(int groups) {
        double largest = 0;
        for (int k = 0; k < groupEnd[groups]; k++) {
            largest = alpha[k] > largest ? alpha[k] : largest;
        }
        double wanted = Math.min(PIVOT_SHARE * largest, 1);
        for (int g = groups; g > 0; g--) {
            int best = groupEnd[g - 1];
            for (int k = best + 1; k < groupEnd[g]; k++) {
                best = alpha[k] > alpha[best] ? k : best;
            }
            if (alpha[best] >= wanted) {
                flipCount = groupEnd[g - 1];
                pivotSize = alpha[best];
                return variable[best];
            }
        }
        return -1;
    }

    @Inlinable
    private void swap(int a, int b) {
        int j = variable[a];
        variable[a] = variable[b];
        variable[b] = j;
        double held = alpha[a];
        alpha[a] = alpha[b];
        alpha[b] = held;
        held = slack[a];
        slack[a] = slack[b];
        slack[b] = held;
    }
}
