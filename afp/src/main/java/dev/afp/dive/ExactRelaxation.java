package dev.afp.dive;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;
import dev.afp.propagation.Domain;
import dev.afp.search.RootSolution;
import dev.afp.search.Search;

/** The root's LP, with its cuts, on a simplex of its own. */
final class ExactRelaxation implements Relaxation {
    final RootSolution root;
    final Simplex lp;

    private final Search search;

    ExactRelaxation(Search search, RootSolution root, Domain domain) {
        this.search = search;
        this.root = root;
        lp = new Simplex(root.problem(), search.budget);
        for (int j : search.problem.integers) {
            lp.setBounds(j, domain.lower[j], domain.upper[j]);
        }
    }

    @Override
    public void reset() {
        lp.setBasis(root.basis());
    }

    @Override
    public Outcome solve(Domain domain, double[] x) {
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

    @Override
    public double integrality() {
        return Tolerances.INTEGRALITY;
    }

    @Override
    public long room() {
        return 2 * root.work();
    }
}
