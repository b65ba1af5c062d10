package dev.afp.tree;

import dev.afp.core.propagation.Domain;
import dev.afp.core.propagation.Premise;
import dev.afp.lp.engine.Simplex;
import dev.afp.problem.Problem;
import dev.afp.sparse.SparseVector;

/** Reduced-cost fixing at a node. Its premise holds the columns that it tightens, and those whose local bounds the LP's bound rests on. */
final class ReducedCostFixing {
    private final Root root;
    private final Problem problem;
    private final Domain domain;
    private final Simplex lp;
    private final ActivePath path;
    private final SparseVector terms;

    ReducedCostFixing(Root root, ActivePath path) {
        this.root = root;
        this.path = path;
        problem = root.search.problem;
        domain = root.domain;
        lp = root.lp;
        terms = new SparseVector(problem.columnCount);
    }

    /** The LP has just proved a bound that is so far below the cutoff. It does not propagate. */
    void apply(double room) {
        terms.clear();
        for (int j : problem.integers) {
            double range = domain.upper[j] - domain.lower[j];
            if (Math.abs(lp.reducedCost(j)) * range > room && Math.abs(lp.provenReducedCost(j)) * range > room) {
                terms.add(j, lp.provenReducedCost(j));
            }
        }
        root.search.budget.charge(3L * problem.integers.length);
        if (terms.count > 0) {
            addLocalBounds();
            int[] anchors = new int[terms.count];
            double[] coefficients = new double[terms.count];
            for (int k = 0; k < terms.count; k++) {
                coefficients[k] = terms.value[terms.index[k]];
                anchors[k] = Domain.side(terms.index[k], coefficients[k] < 0);
            }
            Premise premise = new Premise(anchors, coefficients, room);
            // The LP's bound also rests on the switches that are on, which no term shows.
            if (problem.switches.count() > 0) {
                domain.deduce(premise);
            } else {
                domain.apply(premise);
            }
        }
    }

    private void addLocalBounds() {
        for (int place = path.globalMark(); place < domain.mark(); place++) {
            int side = domain.sideAt(place);
            int j = side >> 1;
            double d = problem.integer[j] && terms.value[j] == 0 ? lp.provenReducedCost(j) : 0;
            if ((side & 1) == 0 ? d > 0 : d < 0) {
                terms.add(j, d);
            }
        }
        root.search.budget.charge(3L * (domain.mark() - path.globalMark()));
    }
}
