package dev.afp.cuts;

import dev.afp.core.propagation.Domain;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The bounds that the values of binaries imply on continuous columns, as far as one budget of propagation finds them. A
 * binary that is whole at the point is not probed in that round, but rounding cuts are only strong with its bounds too.
 */
final class ImpliedBounds {
    final IntArrayList literals = new IntArrayList();
    final IntArrayList sides = new IntArrayList();
    final DoubleArrayList bounds = new DoubleArrayList();

    ImpliedBounds(Problem problem, Domain domain, Budget budget) {
        long most = problem.integers.length < problem.columnCount ? 1000 + problem.size() : 0;
        for (int k = 0; k < problem.integers.length && sides.size() < most && !budget.exhausted(); k++) {
            int j = problem.integers[k];
            if (domain.lower[j] == 0 && domain.upper[j] == 1) {
                probe(problem, domain, Domain.side(j, true));
                probe(problem, domain, Domain.side(j, false));
            }
        }
    }

    private void probe(Problem problem, Domain domain, int literal) {
        int mark = domain.mark();
        if (domain.fix(literal >> 1, 1 - (literal & 1))) {
            for (int place = mark; place < domain.mark(); place++) {
                int side = domain.sideAt(place);
                if (!problem.integer[side >> 1]) {
                    literals.add(literal);
                    sides.add(side);
                    bounds.add(domain.bound(side));
                }
            }
        }
        domain.undo(mark);
    }
}
