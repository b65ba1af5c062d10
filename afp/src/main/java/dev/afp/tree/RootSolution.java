package dev.afp.tree;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;

/**
 * An optimum of the root LP. Immutable.
 *
 * @param problem the problem with the cuts that the LP held
 * @param basis the optimal basis for that problem
 * @param values the optimal point
 * @param reducedCosts the columns' reduced costs
 * @param anchors the bound of each column at which {@code bound} counts its reduced cost
 * @param bound the lower bound on the objective that these duals prove
 */
public record RootSolution(
        Problem problem, BasisSnapshot basis, double[] values, double[] reducedCosts, double[] anchors, double bound) {

    static RootSolution of(Problem problem, Simplex lp, double proved) {
        int n = problem.columnCount;
        double bound = proved + problem.offset;
        RootSolution solution =
                new RootSolution(problem, lp.basis(), new double[n], new double[n], new double[n], bound);
        lp.values(solution.values);
        for (int j = 0; j < n; j++) {
            solution.reducedCosts[j] = lp.provenReducedCost(j);
            solution.anchors[j] = solution.reducedCosts[j] > 0 ? lp.lower(j) : lp.upper(j);
        }
        return solution;
    }

    /** Tightens a domain to what can still beat the cutoff, without propagating. */
    public void restrict(Domain domain, double cutoff) {
        for (int j : problem.integers) {
            restrict(domain, j, reducedCosts[j], anchors[j], cutoff - bound);
        }
    }

    /** Reduced-cost fixing: each unit away from the anchor costs at least |d|, and only {@code room} is left. */
    static void restrict(Domain domain, int j, double d, double anchor, double room) {
        if (room < Tolerances.HUGE * Math.abs(d) && d != 0 && Math.abs(anchor) < 1 / Tolerances.SUM_ROUNDING) {
            double units = Math.floor(Math.max(room, 0) / Math.abs(d) + 1e-4);
            domain.tighten(Domain.side(j, d > 0), d > 0 ? anchor + units : anchor - units);
        }
    }
}
