package dev.afp.core.propagation;

import dev.afp.core.Search;
import dev.afp.core.Witness;
import dev.afp.lp.firstorder.LagrangianBound;
import dev.afp.problem.Problem;

/** Raises a search's bound by approximate prices of its rows. */
public final class LagrangianProof {
    private LagrangianProof() {}

    /** Prices prove nothing where a column lacks a bound, which propagation often gives it. */
    public static void raiseBound(Search search, double[] duals) {
        Problem problem = search.problem;
        search.budget.charge(3 * problem.size());
        double bound = LagrangianBound.of(problem, duals, problem.lower, problem.upper);
        if (bound == Double.NEGATIVE_INFINITY) {
            Domain domain = new Domain(search.structure.inequalities(), search.budget);
            domain.setCutoff(search.cutoff());
            bound = domain.propagate() ? LagrangianBound.of(problem, duals, domain.lower, domain.upper) : bound;
        }
        Witness witness = search.witness;
        if (witness != null && witness.isWanted(search)) {
            witness.expectBound(bound, "the bound from approximate prices");
        }
        search.raiseBound(bound);
    }
}
