package dev.afp.core.completion;

import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;

/**
 * The little presolve that pays for a restriction. A row with one continuous column left becomes a bound, a row that
 * only its extreme activity meets fixes its columns, and a row that the bounds imply is left out. Closing an arc thus
 * removes its flows.
 */
final class RowPruning {
    private static final int MOST_SWEEPS = 3;

    private final Problem.Rows rows;
    private final SparseMatrix matrix;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] integer;
    private final boolean[] settled;
    private boolean fixedAny;

    /** The columns' bounds are tightened in place. */
    RowPruning(Problem.Rows rows, Problem.Columns columns) {
        this.rows = rows;
        matrix = rows.matrix();
        lower = columns.lower();
        upper = columns.upper();
        integer = columns.integer();
        settled = new boolean[matrix.lines()];
    }

    /** The rows that still matter, without their fixed columns. */
    Problem.Rows remainingRows(Budget budget) {
        int sweeps = 0;
        do {
            fixedAny = false;
            for (int row = 0; row < settled.length; row++) {
                settled[row] = settled[row] || settle(row);
            }
            budget.charge(4L * matrix.nonzeros());
        } while (fixedAny && ++sweeps < MOST_SWEEPS);
        RowsBuilder kept = new RowsBuilder();
        for (int row = 0; row < settled.length; row++) {
            if (!settled[row]) {
                copy(row, kept);
            }
        }
        return kept.build(lower.length);
    }

    private boolean settle(int row) {
        double fixedPart = 0;
        double least = 0;
        double greatest = 0;
        int free = 0;
        int lastFree = -1;
        for (int k = matrix.start[row], end = matrix.start[row + 1]; k < end; k++) {
            int j = matrix.index[k];
            double a = matrix.value[k];
            if (lower[j] == upper[j]) {
                fixedPart += a * lower[j];
            } else {
                least += a * (a > 0 ? lower[j] : upper[j]);
                greatest += a * (a > 0 ? upper[j] : lower[j]);
                free++;
                lastFree = k;
            }
        }
        double lowerSide = rows.lower()[row] - fixedPart;
        double upperSide = rows.upper()[row] - fixedPart;
        if (least >= lowerSide && greatest <= upperSide) {
            return true;
        }
        boolean forcedDown = Double.isFinite(least) && least == upperSide;
        if (forcedDown || (Double.isFinite(greatest) && greatest == lowerSide)) {
            force(row, forcedDown);
            return true;
        }
        return free == 1 && becomesBound(matrix.index[lastFree], matrix.value[lastFree], lowerSide, upperSide);
    }

    private void force(int row, boolean toLeast) {
        for (int k = matrix.start[row], end = matrix.start[row + 1]; k < end; k++) {
            int j = matrix.index[k];
            lower[j] = (matrix.value[k] > 0) == toLeast ? lower[j] : upper[j];
            upper[j] = lower[j];
        }
        fixedAny = true;
    }

    private boolean becomesBound(int j, double a, double lowerSide, double upperSide) {
        double least = Math.max(lower[j], (a > 0 ? lowerSide : upperSide) / a);
        double most = Math.min(upper[j], (a > 0 ? upperSide : lowerSide) / a);
        if (integer[j] || !(least <= most)) {
            return false;
        }
        lower[j] = least;
        upper[j] = most;
        fixedAny |= least == most;
        return true;
    }

    private void copy(int row, RowsBuilder kept) {
        double fixedPart = 0;
        for (int k = matrix.start[row], end = matrix.start[row + 1]; k < end; k++) {
            int j = matrix.index[k];
            if (lower[j] == upper[j]) {
                fixedPart += matrix.value[k] * lower[j];
            } else {
                kept.term(j, matrix.value[k]);
            }
        }
        kept.endRow(rows.lower()[row] - fixedPart, rows.upper()[row] - fixedPart);
    }
}
