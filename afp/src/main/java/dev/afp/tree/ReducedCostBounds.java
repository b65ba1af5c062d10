package dev.afp.tree;

import dev.afp.core.RootSolution;
import dev.afp.core.propagation.Domain;
import dev.afp.problem.Problem;
import java.util.Arrays;

/**
 * For each integer column, the reduced cost that fixes it soonest as the cutoff falls, of all the root's optima so far.
 * The optima are mostly degenerate, so each round of cuts prices other columns.
 */
final class ReducedCostBounds {
    private final int[] integers;

    /** These three are by position among the integer columns. */
    private final double[] reducedCost;

    private final double[] anchor;
    private final double[] bound;

    ReducedCostBounds(Problem problem) {
        integers = problem.integers;
        reducedCost = new double[integers.length];
        anchor = new double[integers.length];
        bound = new double[integers.length];
        Arrays.fill(bound, Double.NEGATIVE_INFINITY);
    }

    void learn(RootSolution solution) {
        for (int k = 0; k < integers.length; k++) {
            double d = solution.reducedCosts()[integers[k]];
            if (d != 0 && solution.bound() + Math.abs(d) > bound[k] + Math.abs(reducedCost[k])) {
                reducedCost[k] = d;
                anchor[k] = solution.anchors()[integers[k]];
                bound[k] = solution.bound();
            }
        }
    }

    /** Tightens the bounds to what can still beat the cutoff, without propagating. */
    void apply(Domain domain, double cutoff) {
        for (int k = 0; k < integers.length; k++) {
            domain.limitByReducedCost(integers[k], reducedCost[k], anchor[k], cutoff - bound[k]);
        }
    }
}
