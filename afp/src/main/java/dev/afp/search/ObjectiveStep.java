package dev.afp.search;

import dev.afp.problem.Problem;

/** Finds the spacing of objective values where only integer variables have costs. */
final class ObjectiveStep {
    private static final int[] DENOMINATORS = {1, 2, 4, 10, 60, 100, 1000, 10_000};

    private ObjectiveStep() {}

    /** A number of which every objective value, less the offset, is a multiple; or 0. */
    static double of(Problem problem) {
        for (int denominator : DENOMINATORS) {
            long divisor = commonDivisor(problem, denominator);
            if (divisor >= 0) {
                return (double) divisor / denominator;
            }
        }
        return 0;
    }

    /** Of the costs times the denominator; -1 if they are not all whole. */
    private static long commonDivisor(Problem problem, int denominator) {
        long divisor = 0;
        for (int j = 0; j < problem.columnCount; j++) {
            double scaled = Math.abs(problem.cost[j]) * denominator;
            if (scaled != 0) {
                if (!problem.integer[j] || scaled > 1e12 || Tolerances.fractionality(scaled) > 1e-14 * scaled) {
                    return -1;
                }
                divisor = divisor == 1 ? 1 : Divisors.gcd(divisor, Math.round(scaled));
            }
        }
        return divisor;
    }
}
