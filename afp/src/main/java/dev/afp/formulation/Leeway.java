package dev.afp.formulation;

import dev.afp.problem.Problem;

/** Widens a problem by what the final check forgives, so that a verdict on it covers every point that the check accepts. */
public final class Leeway {
    private Leeway() {}

    /** The problem with its rows and continuous bounds moved out by the amount; itself if that admits no further point. */
    public static Problem widen(Problem problem, double amount) {
        if (amount == 0) {
            return problem;
        }
        boolean changed = false;
        double[] rowLower = problem.rowLower.clone();
        double[] rowUpper = problem.rowUpper.clone();
        for (int i = 0; i < problem.rowCount; i++) {
            if (!isWhole(problem, i)) {
                rowLower[i] -= amount;
                rowUpper[i] += amount;
                changed = true;
            }
        }
        double[] lower = problem.lower.clone();
        double[] upper = problem.upper.clone();
        for (int j : problem.continuous()) {
            lower[j] -= amount;
            upper[j] += amount;
            changed = true;
        }
        return changed ? problem.withSides(rowLower, rowUpper).withBounds(lower, upper) : problem;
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
