package dev.afp.core;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.lp.engine.Simplex;
import dev.afp.problem.Problem;

/**
 * An optimum of the root LP. Immutable.
 *
 * @param problem the problem with the cuts that the LP held
 * @param basis the optimal basis for that problem
 * @param values the optimal point
 * @param reducedCosts the columns' reduced costs
 * @param anchors the bound of each column at which {@code bound} counts its reduced cost
 * @param bound the lower bound on the objective that these duals prove
 * @param work what the first solve of the relaxation took
 * @param growth the bytes that cuts and fill add to an LP at this optimum
 */
public record RootSolution(
        Problem problem,
        BasisSnapshot basis,
        double[] values,
        double[] reducedCosts,
        double[] anchors,
        double bound,
        long work,
        long growth) {
    public static RootSolution of(Problem problem, Simplex lp, double proved, long work, long growth) {
        int n = problem.columnCount;
        double bound = proved + problem.offset;
        RootSolution solution =
                new RootSolution(problem, lp.basis(), new double[n], new double[n], new double[n], bound, work, growth);
        lp.values(solution.values);
        for (int j = 0; j < n; j++) {
            solution.reducedCosts[j] = lp.provenReducedCost(j);
            solution.anchors[j] = solution.reducedCosts[j] > 0 ? lp.lower(j) : lp.upper(j);
        }
        return solution;
    }

    /** The same optimum, stated for the problem that has all of the LP's rows. */
    public RootSolution withRowsOf(Problem strengthened) {
        return new RootSolution(strengthened, basis, values, reducedCosts, anchors, bound, work, growth);
    }
}
