package dev.afp.formulation;

import dev.afp.problem.Problem;
import dev.afp.problem.RowScale;

/** Widens a problem by what the final check forgives, so that a verdict on it covers every point that the check accepts. */
final class Leeway {
    private Leeway() {}

    /** The problem with its rows moved out by the amount, in their units; itself if that admits no further point. */
    static Problem ofRows(Problem problem, RowScale scale, double amount) {
        boolean changed = false;
        double[] lower = problem.rowLower.clone();
        double[] upper = problem.rowUpper.clone();
        for (int i = 0; i < problem.rowCount && amount > 0; i++) {
            if (!isWhole(problem, i)) {
                lower[i] -= amount * scale.tolerance(i);
                upper[i] += amount * scale.tolerance(i);
                changed = true;
            }
        }
        return changed ? problem.withSides(lower, upper) : problem;
    }

    /** The same for the bounds of its continuous columns. */
    static Problem ofBounds(Problem problem, double amount) {
        if (amount == 0 || problem.integers.length == problem.columnCount) {
            return problem;
        }
        double[] lower = problem.lower.clone();
        double[] upper = problem.upper.clone();
        for (int j : problem.continuous()) {
            lower[j] -= amount;
            upper[j] += amount;
        }
        return problem.withBounds(lower, upper);
    }

    /** Such a row is met exactly, or missed by 1 or more. */
    private static boolean isWhole(Problem problem, int row) {
        boolean whole = isWhole(problem.rowLower[row]) && isWhole(problem.rowUpper[row]);
        for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1] && whole; k++) {
            whole = problem.integer[problem.rows.index[k]] && isWhole(problem.rows.value[k]);
        }
        return whole;
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }
}
