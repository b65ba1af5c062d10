package dev.afp.core.structure;

import dev.afp.numerics.CostRange;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;

/** Which objective values can be told apart: multiples of a step where only integer variables have costs, else any. */
public final class ObjectiveGrid {
    /** Costs such as thirds have a step that is this fraction of the smallest, at the finest. */
    private static final int FINEST_FRACTION = 60;

    /** A cost this close to a multiple, relative to its size, is that multiple. */
    private static final double NEARLY = 4 * Tolerances.ULP;

    /** Cutoffs and bounds stay this share of a step clear of a multiple, for the tolerances of those who use them. */
    private static final double SLIP = 1e-3;

    public final double smallestCost;
    private final double offset;

    /** Zero if the objective can take any value. */
    public final double step;

    /** The error of an objective value on the grid, relative to its terms. */
    private final double rounding;

    /** A reduced problem has its parent's costs in its offset, so the smallest of those is given; infinity if there is no parent. */
    public ObjectiveGrid(Problem problem, double smallestElsewhere) {
        offset = problem.offset;
        CostRange range = CostRange.of(problem.cost);
        double divisor = range.divisor(problem.cost);
        smallestCost = Math.min(range.finest(divisor), smallestElsewhere);
        double exact = onlyIntegersCost(problem) ? divisor : Double.NaN;
        double near = exact < SLIP * range.smallest() ? nearDivisor(problem.cost, range) : 0;
        step = near > 0 ? near : exact > 0 ? exact : 0;
        rounding = near > 0 ? 2 * NEARLY : Tolerances.ULP;
    }

    private static boolean onlyIntegersCost(Problem problem) {
        for (int j = 0; j < problem.columnCount; j++) {
            if (problem.cost[j] != 0 && !problem.integer[j]) {
                return false;
            }
        }
        return true;
    }

    private static double nearDivisor(double[] costs, CostRange range) {
        for (int parts = 1; parts <= FINEST_FRACTION && range.largest() < Tolerances.HUGE * range.smallest(); parts++) {
            double divisor = range.smallest() / parts;
            int j = 0;
            while (j < costs.length
                    && Tolerances.fractionality(costs[j] / divisor) <= NEARLY * Math.abs(costs[j] / divisor)) {
                j++;
            }
            if (j == costs.length) {
                return divisor;
            }
        }
        return 0;
    }

    /** The least difference that counts, at a point whose objective has terms of this summed size. */
    public double resolution(double terms) {
        return Tolerances.objectiveResolution(terms, smallestCost);
    }

    /** The largest objective that counts as better than {@code best}. */
    public double cutoff(double best, double terms) {
        double margin = SLIP * step + rounding * terms;
        double justBelow = best - resolution(terms);
        if (step <= 2.5 * margin) {
            return justBelow;
        }
        return Math.min(
                justBelow, offset + (Math.ceil((justBelow - offset - rounding * terms) / step) - 1) * step + margin);
    }

    /** The best objective that a solution can have, given a lower bound on it. */
    public double sharpen(double bound) {
        double margin = SLIP * step + rounding * (Math.abs(bound) + Math.abs(offset));
        return step > 2.5 * margin ? offset + step * Math.ceil((bound - offset - margin) / step) : bound;
    }
}
