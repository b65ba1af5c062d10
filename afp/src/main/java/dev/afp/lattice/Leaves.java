package dev.afp.lattice;

import dev.afp.core.Search;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;

/** Turns the points of an enumeration into solutions, or rules them out. */
final class Leaves {
    private static final String SOURCE = "lattice";

    private final Search search;
    private final Problem problem;
    private final Simplex lp;

    Leaves(Search search) {
        this.search = search;
        problem = search.problem;
        lp = new Simplex(problem, search.budget);
    }

    /** Returns whether no solution with these integer values is better than the incumbent now. May change the point. */
    boolean settle(double[] point) {
        search.budget.charge(problem.size());
        if (problem.integers.length == problem.columnCount) {
            return problem.accurateObjective(point) > search.cutoff()
                    || !problem.satisfies(point)
                    || search.matches(point, SOURCE, 0);
        }
        for (int j : problem.integers) {
            if (point[j] < problem.lower[j] || point[j] > problem.upper[j]) {
                return true;
            }
            lp.setBounds(j, point[j], point[j]);
        }
        long previous = search.budget.widen();
        Outcome outcome = lp.solveAndProve(true);
        search.budget.restore(previous);
        if (outcome != Outcome.OPTIMAL || lp.bound() + problem.offset > search.cutoff()) {
            return outcome == Outcome.OPTIMAL || outcome == Outcome.INFEASIBLE;
        }
        lp.values(point);
        search.offer(point, SOURCE);
        return lp.bound() + problem.offset > search.cutoff();
    }
}
