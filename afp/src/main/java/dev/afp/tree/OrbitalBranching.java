package dev.afp.tree;

import dev.afp.core.propagation.Domain;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.symmetry.Orbits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * Orbital branching (Ostrowski, Linderoth, Rossi and Smriglio, 2011). Where a binary is branched to 0, so is its orbit under
 * the symmetries that keep the other decisions above, apart from those to 0. A solution that this cuts off has a copy that
 * leaves the path by a branch to 1, so of all copies of a solution the one that takes such branches earliest survives. Every
 * other step of the tree keeps all better solutions of its node, and so cannot lose that copy.
 */
final class OrbitalBranching {
    /** The share of the tree's work that looking for orbits may take, and the more for each branching that it helps. */
    private static final double LEAST_SHARE = 0.03;

    private static final double MOST_SHARE = 0.4;
    private static final long HEAD_START = 20_000_000;

    private final Problem problem;
    private final Domain domain;
    private final Budget budget;
    private final IntArrayList ones = new IntArrayList();
    private final IntArrayList others = new IntArrayList();
    private @Nullable Orbits orbits;
    private long spent;
    private long wasted;

    OrbitalBranching(Root root) {
        problem = root.search.problem;
        domain = root.domain;
        budget = root.search.budget;
    }

    /** The further columns that are 0 in the lower branch on a column at a node. The domain must be at that node. */
    int[] zerosWith(int column, Node node, long treeWork) {
        if (!problem.isBinary(column)
                || spent > 5 * HEAD_START + MOST_SHARE * treeWork
                || wasted > HEAD_START + LEAST_SHARE * treeWork) {
            return IntArrays.EMPTY_ARRAY;
        }
        long before = budget.work();
        long previous = budget.widen();
        budget.narrow(5 * HEAD_START);
        orbits = orbits == null ? new Orbits(problem, budget) : orbits;
        IntArrayList zeros = new IntArrayList();
        if (orbits.mayMove(column)) {
            readDecisions(node);
            for (int j : orbits.of(column, ones, others)) {
                if (domain.upper[j] > 0) {
                    zeros.add(j);
                }
            }
        }
        budget.restore(previous);
        spent += budget.work() - before;
        wasted += zeros.isEmpty() ? budget.work() - before : 0;
        return zeros.toIntArray();
    }

    /** Frees its partition, which the next call builds again. */
    void shelve() {
        orbits = null;
    }

    private void readDecisions(Node node) {
        ones.clear();
        others.clear();
        for (Node at = node; at.parent != null; at = at.parent) {
            if (!problem.isBinary(at.side >> 1)) {
                others.add(at.side >> 1);
            } else if (at.value == 1) {
                ones.add(at.side >> 1);
            }
        }
    }
}
