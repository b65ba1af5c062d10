package dev.afp.presolve;

import dev.afp.numerics.Tolerances;

/** Finds continuous columns that are whole in every solution, or in an optimal one, and makes them integer. */
final class ImpliedIntegers {
    private final Workspace work;

    ImpliedIntegers(Workspace work) {
        this.work = work;
    }

    /** The one continuous column of an equation is integer if the rest, divided by its coefficient, is whole. */
    void inEquation(int row) {
        int found = -1;
        int[] entries = work.rows.entries[row];
        for (int k = 0; k < work.rows.size[row]; k++) {
            if (!work.integer[work.columnOf(entries[k])]) {
                if (found >= 0) {
                    return;
                }
                found = entries[k];
            }
        }
        if (found >= 0 && !work.switches.involves(work.columnOf(found)) && dividesRow(work, found)) {
            makeInteger(work.columnOf(found));
        }
    }

    /**
     * If that holds for all rows of a column, and its bounds are whole, then so are both ends of what the other columns leave
     * it, and one end is best. A column with one entry is left as it is: heuristics know it as a slack.
     */
    void inColumn(int j) {
        boolean whole = !work.integer[j]
                && work.columns.size[j] > 1
                && !work.switches.involves(j)
                && work.lower[j] == Math.rint(work.lower[j])
                && work.upper[j] == Math.rint(work.upper[j])
                && work.upper[j] - work.lower[j] <= Tolerances.HUGE;
        for (int k = 0; whole && k < work.columns.size[j]; k++) {
            whole = work.sideError[work.rowOf(work.columns.entries[j][k])] == 0
                    && dividesRow(work, work.columns.entries[j][k]);
        }
        if (whole) {
            makeInteger(j);
        }
    }

    private void makeInteger(int j) {
        work.integer[j] = true;
        work.lower[j] = Tolerances.roundUp(work.lower[j]);
        work.upper[j] = Tolerances.roundDown(work.upper[j]);
        work.infeasible |= work.lower[j] > work.upper[j];
        work.touchRows(j);
        work.changes++;
    }

    /** Whether the entry's column is whole whenever its row is at a side and the other columns, all integer, are whole. */
    static boolean dividesRow(Workspace work, int pivotEntry) {
        int row = work.rowOf(pivotEntry);
        double pivot = work.value[pivotEntry];
        for (int k = 0; k < work.rows.size[row]; k++) {
            int entry = work.rows.entries[row][k];
            double ratio = work.value[entry] / pivot;
            boolean whole = Tolerances.fractionality(ratio) <= Tolerances.TERM_ROUNDING * Math.abs(ratio)
                    && Math.abs(ratio) < Tolerances.HUGE;
            work.budget.charge(4);
            if (entry != pivotEntry && (!work.integer[work.columnOf(entry)] || !whole)) {
                return false;
            }
        }
        double error = work.sideError[row] / Math.abs(pivot);
        return isWhole(work.rowLower[row] / pivot, error) && isWhole(work.rowUpper[row] / pivot, error);
    }

    private static boolean isWhole(double side, double error) {
        return Double.isInfinite(side)
                || (Tolerances.fractionality(side) <= error + Tolerances.TERM_ROUNDING * Math.abs(side)
                        && error + Tolerances.ULP * Math.abs(side) <= Tolerances.FEASIBILITY);
    }
}
