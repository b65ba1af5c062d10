package dev.afp.cuts;

import dev.afp.core.propagation.Domain;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/**
 * Makes cuts of cliques of literals. Each is first extended by literals that are false at the point: they add nothing to
 * its violation, but without them the next optimum just moves its weight there.
 */
final class Cliques {
    private final Point point;
    private final Domain domain;
    private final CutPool pool;
    private final Budget budget;
    private final SparseVector cut;
    private final IntArrayList candidates = new IntArrayList();
    private final LongOpenHashSet fingerprints = new LongOpenHashSet();

    Cliques(Point point, Domain domain, CutPool pool, Budget budget) {
        this.point = point;
        this.domain = domain;
        this.pool = pool;
        this.budget = budget;
        cut = new SparseVector(point.columns);
    }

    /** At most one of the literals can be true. The list is extended while the budget lasts. */
    void add(IntArrayList clique) {
        long fingerprint = 0;
        for (int k = 0; k < clique.size(); k++) {
            fingerprint += Rng.mix(clique.getInt(k) + 1L);
        }
        if (!fingerprints.add(fingerprint)) {
            return;
        }
        if (!budget.exhausted()) {
            extend(clique);
        }
        cut.clear();
        double side = 1;
        for (int k = 0; k < clique.size(); k++) {
            side += Point.addLiteral(cut, clique.getInt(k), 1);
        }
        pool.add(cut, side, point);
    }

    private void extend(IntArrayList clique) {
        collectExcludedBy(clique.getInt(0));
        for (int k = 1; k < clique.size(); k++) {
            keepExcludedBy(clique.getInt(k));
        }
        while (!candidates.isEmpty() && !budget.exhausted()) {
            int literal = candidates.popInt();
            clique.add(literal);
            keepExcludedBy(literal);
        }
    }

    private void collectExcludedBy(int literal) {
        candidates.clear();
        int mark = domain.mark();
        if (domain.fix(literal >> 1, 1 - (literal & 1))) {
            for (int place = mark; place < domain.mark(); place++) {
                int j = domain.sideAt(place) >> 1;
                if (j != literal >> 1 && point.isBinary(j)) {
                    candidates.add(domain.sideAt(place) ^ 1);
                }
            }
        }
        domain.undo(mark);
    }

    private void keepExcludedBy(int literal) {
        if (candidates.isEmpty()) {
            return;
        }
        int mark = domain.mark();
        int kept = 0;
        if (domain.fix(literal >> 1, 1 - (literal & 1))) {
            for (int k = 0; k < candidates.size(); k++) {
                int other = candidates.getInt(k);
                // A literal is false once the opposite bound has reached the value that it does not stand for.
                if (other >> 1 != literal >> 1 && domain.bound(other ^ 1) == (other & 1)) {
                    candidates.set(kept++, other);
                }
            }
        }
        budget.charge(2L * candidates.size());
        candidates.size(kept);
        domain.undo(mark);
    }
}
