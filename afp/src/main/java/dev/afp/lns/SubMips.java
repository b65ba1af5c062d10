package dev.afp.lns;

import dev.afp.numerics.Tolerances;
import dev.afp.presolve.Presolve;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.search.Completion;
import dev.afp.search.Search;

/** Builds, presolves and solves restrictions of one problem. */
public final class SubMips {
    /** With less work for each nonzero, a large sub-MIP would not get through its first LP. */
    private static final long LEAST_EFFORT = 400;

    final Search search;
    private final SubSolver solver;

    public SubMips(Search search, SubSolver solver) {
        this.search = search;
        this.solver = solver;
    }

    /** Solves a problem with the search's columns, within the allowance. Returns whether it was searched to the end. */
    public boolean solve(Problem restriction, String label, long allowance) {
        Reduction reduction = Presolve.reduce(restriction, search.budget);
        if (reduction == null) {
            return true;
        }
        boolean hopeless = (reduction.problem.size() - Completion.LARGE / 4) * LEAST_EFFORT > allowance;
        return !hopeless && solveWithin(reduction.searchUnder(search, label), allowance);
    }

    /** The sub-MIPs of another search, solved in the same way. */
    SubMips on(Search other) {
        return new SubMips(other, solver);
    }

    boolean solveWithin(Search sub, long allowance) {
        long previous = search.budget.narrow(allowance);
        boolean complete = solver.solve(sub);
        search.budget.restore(previous);
        return complete;
    }

    /** The search's problem with some columns fixed at a point's values. */
    public Problem fixing(int[] columns, double[] point) {
        double[] lower = search.problem.lower.clone();
        double[] upper = search.problem.upper.clone();
        for (int j : columns) {
            lower[j] = Tolerances.clamp(point[j], lower[j], upper[j]);
            upper[j] = lower[j];
        }
        return search.problem.withBounds(lower, upper);
    }
}
