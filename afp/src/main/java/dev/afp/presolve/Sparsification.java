package dev.afp.presolve;

import dev.afp.numerics.Tolerances;

/**
 * Subtracts a multiple of an equation from a row that holds all of its terms, or all but one (Achterberg and others, 2020).
 * Only equations of exact numbers are used, and only whole entries cancel, so no coefficient is rounded.
 */
final class Sparsification {
    /** A step must save so many entries. */
    private static final int LEAST_SAVING = 2;

    /** A point that misses the equation misses the row by so much more. */
    private static final double LARGEST_FACTOR = 100;

    private static final long LEAST_WORK = 200_000;
    private static final long PASSES = 10;

    private final Workspace work;
    private final double[] scattered;

    /** For each row, one more than the last equation that was tried on it. */
    private final int[] tried;

    Sparsification(Workspace work) {
        this.work = work;
        scattered = new double[work.columnGone.length];
        tried = new int[work.rowGone.length];
    }

    void reduce() {
        long previous = work.budget.narrow(LEAST_WORK + PASSES * work.value.length);
        for (int row = 0; row < work.rowGone.length && !work.budget.exhausted(); row++) {
            if (work.rows.size[row] > LEAST_SAVING && work.isEquation(row) && isExact(row)) {
                use(row);
            }
        }
        work.budget.restore(previous);
    }

    private boolean isExact(int row) {
        boolean exact = work.sideError[row] == 0 && Tolerances.isExact(work.rowUpper[row]);
        for (int k = 0; k < work.rows.size[row] && exact; k++) {
            exact = Tolerances.isExact(work.value[work.rows.entries[row][k]]);
        }
        return exact;
    }

    /** A row that lacks at most one of the equation's columns is in one of any two, and so in one of the two shortest. */
    private void use(int row) {
        Line equation = work.copyRow(row);
        int shortest = -1;
        int second = -1;
        for (int k = 0; k < equation.index().length; k++) {
            int j = equation.index()[k];
            scattered[j] = equation.value()[k];
            if (shortest < 0 || work.columns.size[j] < work.columns.size[shortest]) {
                second = shortest;
                shortest = j;
            } else if (second < 0 || work.columns.size[j] < work.columns.size[second]) {
                second = j;
            }
        }
        useAlong(shortest, row, equation);
        useAlong(second, row, equation);
        for (int j : equation.index()) {
            scattered[j] = 0;
        }
    }

    private void useAlong(int j, int row, Line equation) {
        Line column = work.copyColumn(j);
        for (int k = 0; k < column.index().length && !work.budget.exhausted(); k++) {
            int other = column.index()[k];
            double factor = column.value()[k] / scattered[j];
            if (other != row && tried[other] != row + 1 && saves(equation, other, factor)) {
                work.moveToSides(other, factor, work.rowUpper[row]);
                for (int t = 0; t < equation.index().length; t++) {
                    work.addTo(other, equation.index()[t], -factor * equation.value()[t]);
                }
                work.changes++;
            }
            tried[other] = row + 1;
        }
    }

    private boolean saves(Line equation, int other, double factor) {
        int length = equation.index().length;
        double size = Math.abs(factor);
        boolean cancels = work.rows.size[other] >= length - 1 && size <= LARGEST_FACTOR && size >= 1 / LARGEST_FACTOR;
        int common = 0;
        for (int k = 0; k < work.rows.size[other] && cancels; k++) {
            int entry = work.rows.entries[other][k];
            double a = scattered[work.columnOf(entry)];
            common += a == 0 ? 0 : 1;
            cancels = a == 0 || work.value[entry] == factor * a;
            work.budget.charge(2);
        }
        for (int k = 0; k < length && cancels; k++) {
            cancels = Tolerances.productError(factor, equation.value()[k]) == 0;
        }
        int fill = length - common;
        return cancels && fill <= 1 && common - fill >= LEAST_SAVING;
    }
}
