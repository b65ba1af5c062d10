package dev.afp.cuts;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The complemented mixed-integer rounding cut (Marchand and Wolsey, 2001): divide the knapsack by δ and round. On a row
 * of the simplex tableau with δ = 1 it is Gomory's mixed-integer cut.
 */
final class MixedIntegerRounding {
    /** Closer to a whole side, the cut's coefficients blow up. */
    private static final double LEAST_FRACTION = 0.01;

    private static final int MOST_DIVISORS = 8;

    private final Knapsack knapsack;
    private final Budget budget;
    private final double[] divisors = new double[MOST_DIVISORS + 2];
    private final IntArrayList inside = new IntArrayList();

    MixedIntegerRounding(Knapsack knapsack, Budget budget) {
        this.knapsack = knapsack;
        this.budget = budget;
    }

    /** Derives the best cut into the knapsack, and tells whether it is violated. */
    boolean derive() {
        int count = collectDivisors();
        double best = CutPool.LEAST_EFFICACY;
        double divisor = 0;
        for (int k = 0; k < count; k++) {
            double efficacy = efficacy(divisors[k]);
            if (efficacy > best) {
                best = efficacy;
                divisor = divisors[k];
            }
        }
        if (divisor == 0) {
            return false;
        }
        double base = divisor;
        for (int halving = 2; halving <= 8; halving *= 2) {
            double efficacy = efficacy(base / halving);
            if (efficacy > best) {
                best = efficacy;
                divisor = base / halving;
            }
        }
        complementWhereItHelps(divisor, best);
        round(divisor);
        return true;
    }

    private int collectDivisors() {
        inside.clear();
        int count = 0;
        double largest = 0;
        for (int k = 0; k < knapsack.size; k++) {
            if (knapsack.value[k] > Tolerances.INTEGRALITY) {
                inside.add(k);
                double size = Math.abs(knapsack.weight[k]);
                largest = Math.max(largest, size);
                boolean known = size < 1e-4 || size > 1e7;
                for (int t = 0; t < count && !known; t++) {
                    known = Math.abs(divisors[t] - size) <= Tolerances.EPSILON * size;
                }
                if (!known && count < MOST_DIVISORS) {
                    divisors[count++] = size;
                }
            }
        }
        if (count > 0) {
            divisors[count++] = 1;
            divisors[count++] = largest + 1;
        }
        return count;
    }

    private void complementWhereItHelps(double divisor, double efficacy) {
        double best = efficacy;
        for (int t = 0; t < Math.min(inside.size(), 20); t++) {
            int k = inside.getInt(t);
            if (knapsack.range[k] < 1e4) {
                knapsack.complement(k);
                double tried = efficacy(divisor);
                if (tried > best) {
                    best = tried;
                } else {
                    knapsack.complement(k);
                }
            }
        }
    }

    /** Judged on the terms that are not at zero, since only they can move towards the cut. */
    private double efficacy(double divisor) {
        double side = knapsack.capacity / divisor;
        double fraction = side - Math.floor(side);
        if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION || Math.abs(side) > 1e7) {
            return 0;
        }
        double slackFactor = 1 / (divisor * (1 - fraction));
        double violation = -Math.floor(side) - slackFactor * knapsack.slack;
        double squares = slackFactor * slackFactor * knapsack.slackNorm + 1e-6;
        for (int t = 0; t < inside.size(); t++) {
            int k = inside.getInt(t);
            double g = rounded(knapsack.weight[k] / divisor, fraction);
            violation += g * knapsack.value[k];
            squares += g * g;
        }
        budget.charge(20 + 6L * inside.size());
        return violation < 1e-4 ? 0 : violation / Math.sqrt(squares);
    }

    private static double rounded(double a, double fraction) {
        double whole = Math.floor(a);
        return a - whole > fraction ? whole + (a - whole - fraction) / (1 - fraction) : whole;
    }

    private void round(double divisor) {
        double side = knapsack.capacity / divisor;
        double fraction = side - Math.floor(side);
        for (int k = 0; k < knapsack.size; k++) {
            double weight = rounded(knapsack.weight[k] / divisor, fraction);
            // Over a short range, the margin that every cut gets covers the step to a whole coefficient.
            boolean whole = Tolerances.fractionality(weight) * knapsack.range[k] <= Tolerances.SOLVE_NOISE;
            knapsack.cutWeight[k] = whole ? Math.rint(weight) : weight;
        }
        knapsack.cutSide = Math.floor(side);
        knapsack.slackFactor = 1 / (divisor * (1 - fraction));
        budget.charge(6L * knapsack.size);
    }
}
