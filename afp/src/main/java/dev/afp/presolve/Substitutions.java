package dev.afp.presolve;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Bounds;

/** Removes a column by an equation: doubleton equations, and columns whose bounds the rows imply. */
final class Substitutions {
    /** A pivot must be at least this share of the largest entry in its row. */
    private static final double STABLE = 0.01;

    /** Longer columns would cause too much fill. */
    private static final int LONGEST_COLUMN = 12;

    private final Workspace work;
    private final RowRanges ranges;

    Substitutions(Workspace work, RowRanges ranges) {
        this.work = work;
        this.ranges = ranges;
    }

    /** In a·x + b·y = c, the bounds of x move to y, and then x is free. */
    void reduceDoubleton(int row) {
        int first = work.rows.entries[row][0];
        int second = work.rows.entries[row][1];
        boolean firstShorter = work.columns.size[work.columnOf(first)] <= work.columns.size[work.columnOf(second)];
        boolean useFirst = canPivot(first) && (firstShorter || !canPivot(second));
        int pivot = useFirst ? first : second;
        int other = useFirst ? second : first;
        if (!canPivot(pivot)) {
            return;
        }
        double b = work.value[other];
        double lowTerm = ranges.term(pivot, b > 0);
        double highTerm = ranges.term(pivot, b < 0);
        double low = (work.rowUpper[row] - lowTerm) / b;
        double high = (work.rowUpper[row] - highTerm) / b;
        double error =
                (work.sideError[row] + Math.max(cancellation(row, lowTerm), cancellation(row, highTerm))) / Math.abs(b);
        int kept = work.columnOf(other);
        boolean bounded = work.integer[kept]
                ? error < Tolerances.FEASIBILITY
                : work.absorbs(kept, error, Math.min(Math.abs(low), Math.abs(high)));
        if (bounded && takesSideError(pivot, work.rowUpper[row])) {
            work.tighten(other, false, low, error + Tolerances.TERM_ROUNDING * Bounds.finiteSize(low));
            work.tighten(other, true, high, error + Tolerances.TERM_ROUNDING * Bounds.finiteSize(high));
            substitute(pivot);
        }
    }

    /** The error of the equation's side less a term, beyond the rounding of the difference itself. */
    private double cancellation(int row, double term) {
        double side = work.rowUpper[row];
        boolean cancels = Math.abs(side - term) < 0.5 * Math.abs(term);
        return cancels ? Tolerances.productError(side, 1) + Tolerances.productError(term, 1) : 0;
    }

    /** Whether the pivot's other rows can take the error of the side that substitution puts into them. */
    private boolean takesSideError(int pivot, double side) {
        double error = work.sideError[work.rowOf(pivot)] + Tolerances.productError(side, 1);
        return work.absorbs(work.columnOf(pivot), error / Math.abs(work.value[pivot]), 0);
    }

    private boolean canPivot(int entry) {
        int row = work.rowOf(entry);
        double largest = 0;
        for (int k = 0; k < work.rows.size[row]; k++) {
            largest = Math.max(largest, Math.abs(work.value[work.rows.entries[row][k]]));
        }
        work.budget.charge(2L * work.rows.size[row]);
        double size = Math.abs(work.value[entry]);
        // A column that is in no other row spreads no error into the matrix, and a unit pivot of a doubleton little.
        boolean alone = work.columns.size[work.columnOf(entry)] == 1;
        double share = alone ? 1e-6 : size == 1 && work.rows.size[row] == 2 ? STABLE * STABLE : STABLE;
        return (size >= share * largest || work.definesObjective(entry))
                && size >= 1e-4
                && !work.switches.involves(work.columnOf(entry))
                && ColumnReductions.canMoveCost(work, entry)
                && (!work.integer[work.columnOf(entry)]
                        || (work.isEquation(row) && ImpliedIntegers.dividesRow(work, entry)));
    }

    void reduceImpliedFree(int j) {
        int size = work.columns.size[j];
        if (size == 0 || size > LONGEST_COLUMN) {
            return;
        }
        int pivot = -1;
        boolean impliedFree = false;
        for (int k = 0; k < size; k++) {
            int entry = work.columns.entries[j][k];
            int length = work.rows.size[work.rowOf(entry)];
            boolean usable = work.isEquation(work.rowOf(entry)) || (size == 1 && Double.isFinite(activeSide(entry)));
            boolean shorter = pivot < 0 || length < work.rows.size[work.rowOf(pivot)];
            if (usable && shorter && (long) (length - 1) * (size - 1) <= length + size + 1) {
                // Judging a pivot reads its whole row, so the cheaper question goes first.
                if (!impliedFree && !isImpliedFree(j)) {
                    return;
                }
                impliedFree = true;
                pivot = canPivot(entry) ? entry : pivot;
            }
        }
        if (pivot >= 0
                && takesSideError(
                        pivot,
                        work.isEquation(work.rowOf(pivot)) ? work.rowUpper[work.rowOf(pivot)] : activeSide(pivot))) {
            int row = work.rowOf(pivot);
            if (!work.isEquation(row)) {
                double side = activeSide(pivot);
                work.setSides(row, side, side);
            }
            substitute(pivot);
        }
    }

    /** The side to which the cost of a free column with this one entry drives its row. */
    private double activeSide(int entry) {
        double price = work.cost[work.columnOf(entry)] / work.value[entry];
        int row = work.rowOf(entry);
        return price > 0 || (price == 0 && Double.isFinite(work.rowLower[row]))
                ? work.rowLower[row]
                : work.rowUpper[row];
    }

    private boolean isImpliedFree(int j) {
        boolean lowerImplied = work.lower[j] == Double.NEGATIVE_INFINITY;
        boolean upperImplied = work.upper[j] == Double.POSITIVE_INFINITY;
        for (int k = 0; k < work.columns.size[j] && !(lowerImplied && upperImplied); k++) {
            int entry = work.columns.entries[j][k];
            int row = work.rowOf(entry);
            if (!work.activityStale[row] || work.rows.size[row] < 200) {
                ranges.refresh(row);
                lowerImplied |= ranges.implied(entry, false) >= work.lower[j] - 1e-11;
                upperImplied |= ranges.implied(entry, true) <= work.upper[j] + 1e-11;
            }
        }
        return lowerImplied && upperImplied;
    }

    private void substitute(int pivotEntry) {
        int row = work.rowOf(pivotEntry);
        int j = work.columnOf(pivotEntry);
        double pivot = work.value[pivotEntry];
        double side = work.rowUpper[row];
        work.removeEntry(pivotEntry);
        Line equation = work.copyRow(row);
        Line entries = work.copyColumn(j);
        work.postsolve.push(new Step.Substituted(j, row, pivot, side, work.cost[j], equation, entries));
        work.removeRow(row);
        work.removeColumn(j);
        for (int k = 0; k < entries.index().length; k++) {
            double factor = -entries.value()[k] / pivot;
            work.moveToSides(entries.index()[k], -factor, side);
            for (int t = 0; t < equation.index().length; t++) {
                work.addTo(entries.index()[k], equation.index()[t], factor * equation.value()[t]);
            }
        }
        double price = work.cost[j] / pivot;
        work.offset.addProduct(price, side);
        for (int t = 0; t < equation.index().length; t++) {
            double change = price * equation.value()[t];
            double cost = work.cost[equation.index()[t]] - change;
            work.cost[equation.index()[t]] =
                    Math.abs(cost) <= 2 * Tolerances.TERM_ROUNDING * Math.abs(change) ? 0 : cost;
        }
    }
}
