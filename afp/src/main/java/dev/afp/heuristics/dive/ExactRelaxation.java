package dev.afp.heuristics.dive;

import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.propagation.Domain;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;

/** The root's LP, with its cuts, on a simplex of its own. */
final class ExactRelaxation {
    final RootSolution root;
    private final Simplex lp;

    private final Search search;

    ExactRelaxation(Search search, RootSolution root, Domain domain) {
        this.search = search;
        this.root = root;
        lp = new Simplex(root.problem(), search.budget);
        for (int j : search.problem.integers) {
            lp.setBounds(j, domain.lower[j], domain.upper[j]);
        }
    }

    /** Goes back to the root. */
    void reset() {
        lp.setBasis(root.basis());
    }

    /** Solves within the domain, and writes an optimum. After {@link Outcome#LIMIT} the next call goes on. */
    Outcome solve(Domain domain, double[] x) {
        domain.flushTo(lp);
        double cutoff = search.cutoff() - search.problem.offset;
        lp.setCutoff(cutoff);
        Outcome outcome = lp.solve();
        if (outcome != Outcome.OPTIMAL) {
            return outcome;
        }
        lp.values(x);
        return lp.objective() <= cutoff ? outcome : Outcome.CUTOFF;
    }

    /** The work that a dive may take beyond its first turn. */
    long room() {
        return 2 * root.work();
    }
}
