package dev.afp.presolve;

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
        if (canPivot(pivot)) {
            double b = work.value[other];
            double low = (work.rowUpper[row] - ranges.term(pivot, b > 0)) / b;
            double high = (work.rowUpper[row] - ranges.term(pivot, b < 0)) / b;
            work.tighten(other, false, low);
            work.tighten(other, true, high);
            substitute(pivot);
        }
    }

    private boolean canPivot(int entry) {
        int row = work.rowOf(entry);
        double largest = 0;
        for (int k = 0; k < work.rows.size[row]; k++) {
            largest = Math.max(largest, Math.abs(work.value[work.rows.entries[row][k]]));
        }
        work.budget.charge(2L * work.rows.size[row]);
        double size = Math.abs(work.value[entry]);
        // A column that is in no other row spreads no error into the matrix.
        boolean alone = work.columns.size[work.columnOf(entry)] == 1;
        return size >= (alone ? 1e-6 : STABLE) * largest
                && size >= 1e-4
                && (!work.integer[work.columnOf(entry)]
                        || (work.isEquation(row) && ColumnReductions.dividesRow(work, entry)));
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
        if (pivot >= 0) {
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
            work.shiftSides(entries.index()[k], factor * side);
            for (int t = 0; t < equation.index().length; t++) {
                work.addTo(entries.index()[k], equation.index()[t], factor * equation.value()[t]);
            }
        }
        double price = work.cost[j] / pivot;
        work.offset += price * side;
        for (int t = 0; t < equation.index().length; t++) {
            double change = price * equation.value()[t];
            double cost = work.cost[equation.index()[t]] - change;
            work.cost[equation.index()[t]] = Math.abs(cost) <= 1e-14 * Math.abs(change) ? 0 : cost;
        }
    }
}
