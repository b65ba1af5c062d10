package dev.afp.presolve;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Bounds;

/** Reductions that look at one column: fixed and dominated columns, and slack columns. */
final class ColumnReductions {
    /** What is added to a cost may be so many times the smallest cost, whose digits then keep half a double's room. */
    private static final double MOST_OVER_SMALLEST = 0x1p24;

    /** Or so many times an ordinary cost, since sums of those lose as much anyway. */
    private static final double MOST_OVER_ORDINARY = 0x1p10;

    /** What goes to the objective's offset is not multiplied by a variable's value, so it may be larger. */
    private static final double SIDE_OVER_COEFFICIENT = 0x1p10;

    private final Workspace work;

    ColumnReductions(Workspace work) {
        this.work = work;
    }

    /** Returns whether the column's bounds have fixed it. */
    boolean removeFixed(int j) {
        double range = work.upper[j] - work.lower[j];
        boolean fixed = !work.switches.involves(j)
                && range <= Tolerances.EPSILON
                && work.absorbs(j, range, Math.abs(work.lower[j]));
        if (fixed) {
            work.fix(j, Tolerances.isExact(work.lower[j]) ? work.lower[j] : work.upper[j]);
        }
        return fixed;
    }

    /** Dual fixing: a column goes to its cheaper bound if no row objects. */
    void fixIfUnlocked(int j) {
        if (work.switches.involves(j)) {
            return;
        }
        boolean lockedDown = false;
        boolean lockedUp = false;
        for (int k = 0; k < work.columns.size[j] && !(lockedDown && lockedUp); k++) {
            int entry = work.columns.entries[j][k];
            boolean hasLower = Double.isFinite(work.rowLower[work.rowOf(entry)]);
            boolean hasUpper = Double.isFinite(work.rowUpper[work.rowOf(entry)]);
            lockedDown |= work.value[entry] > 0 ? hasLower : hasUpper;
            lockedUp |= work.value[entry] > 0 ? hasUpper : hasLower;
            work.budget.charge(4);
        }
        if (!lockedDown && !lockedUp && work.cost[j] == 0) {
            work.fix(j, Tolerances.clamp(0, work.lower[j], work.upper[j]));
        } else if (!lockedDown && work.cost[j] >= 0 && isSafeValue(j, work.lower[j])) {
            work.fix(j, work.lower[j]);
        } else if (!lockedUp && work.cost[j] <= 0 && isSafeValue(j, work.upper[j])) {
            work.fix(j, work.upper[j]);
        }
    }

    /** A huge value that the objective does not ask for would only ruin the accuracy of its rows. */
    private boolean isSafeValue(int j, double value) {
        return work.cost[j] == 0 ? Math.abs(value) < Tolerances.HUGE : Double.isFinite(value);
    }

    /** Turns a continuous column with one entry into its row's slack, if it has no cost or the row is an equation. */
    void absorbSlack(int j) {
        if (work.columns.size[j] != 1 || work.switches.involves(j)) {
            return;
        }
        int entry = work.columns.entries[j][0];
        int row = work.rowOf(entry);
        double a = work.value[entry];
        if (Math.abs(a) < 1e-3 || !isSlack(j, entry)) {
            return;
        }
        double error = Math.max(slackError(row, a, work.lower[j]), slackError(row, a, work.upper[j]));
        if (error > Tolerances.EPSILON || !canMoveCost(work, entry)) {
            return;
        }
        work.sideError[row] += error;
        double price = work.cost[j] / a;
        double[] bounds = {work.lower[j], work.upper[j]};
        double[] sides = {work.rowLower[row], work.rowUpper[row]};
        work.removeColumn(j);
        Line rest = work.copyRow(row);
        if (price != 0) {
            rest.addTo(work.cost, -price);
            work.offset.addProduct(price, sides[0]);
        }
        work.postsolve.push(new Step.Slack(j, row, a, price, bounds, sides, rest));
        work.setSides(row, sides[0] - a * bounds[a > 0 ? 1 : 0], sides[1] - a * bounds[a > 0 ? 0 : 1]);
    }

    /** A search sees a penalty better as a column of its own, but the whole objective better as the other columns' costs. */
    private boolean isSlack(int j, int entry) {
        int row = work.rowOf(entry);
        if (work.definesObjective(entry) && work.isEquation(row) && !work.linear) {
            return !work.integer[j] || ImpliedIntegers.dividesRow(work, entry);
        }
        return !work.integer[j]
                && work.rows.size[row] <= 1000
                && (work.cost[j] == 0 || (work.isEquation(row) && work.linear));
    }

    private double slackError(int row, double a, double bound) {
        return Double.isInfinite(bound)
                ? 0
                : Tolerances.productError(a, bound)
                        + Math.max(
                                Workspace.shiftError(work.rowLower[row], a * bound),
                                Workspace.shiftError(work.rowUpper[row], a * bound));
    }

    /** Whether the cost of an entry's column can be spread over its row without swallowing the digits of other costs. */
    static boolean canMoveCost(Workspace work, int entry) {
        int row = work.rowOf(entry);
        double price = Math.abs(work.cost[work.columnOf(entry)] / work.value[entry]);
        if (price == 0 || work.definesObjective(entry)) {
            return true;
        }
        double largest = Math.max(Bounds.finiteSize(work.rowLower[row]), Bounds.finiteSize(work.rowUpper[row]))
                / SIDE_OVER_COEFFICIENT;
        for (int k = 0; k < work.rows.size[row]; k++) {
            largest = Math.max(largest, Math.abs(work.value[work.rows.entries[row][k]]));
        }
        return price * largest
                <= Math.max(MOST_OVER_SMALLEST * work.smallestCost, MOST_OVER_ORDINARY * work.ordinaryCost);
    }
}
