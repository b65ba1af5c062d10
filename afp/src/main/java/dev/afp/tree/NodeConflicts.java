package dev.afp.tree;

import dev.afp.core.PseudoCosts;
import dev.afp.core.Search;
import dev.afp.core.propagation.ConflictAnalysis;
import dev.afp.core.propagation.ConflictExchange;
import dev.afp.core.propagation.Domain;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Conflict analysis in the tree (Achterberg, 2007). A node that fails by propagation or by a dual proof leaves a clause, and
 * the columns in the conflict gain in branching. The tree does not jump back, so it applies the latest clauses anew at each node.
 */
final class NodeConflicts {
    /** The most that the analysis takes of the tree's work. */
    private static final double MOST_SHARE = 0.1;

    private static final int LONGEST = 50;
    private static final int RECALLED = 16;

    private final Search search;
    private final ConflictAnalysis analysis;
    private final IntArrayList latest = new IntArrayList();
    private long spent;

    NodeConflicts(Search search, Domain domain, ConflictExchange exchange) {
        this.search = search;
        analysis = new ConflictAnalysis(domain, exchange);
    }

    /** Learns from the domain's conflict. {@code marks} are the lengths of the trail before each decision. */
    void learn(IntArrayList marks, PseudoCosts costs, long treeWork) {
        long before = search.budget.work();
        if (!marks.isEmpty() && spent <= MOST_SHARE * treeWork && analysis.analyse(marks) >= 0 && !analysis.isKnown()) {
            costs.recordConflict(analysis.involved);
            if (analysis.length() <= LONGEST) {
                latest.add(0, analysis.keep());
                latest.size(Math.min(latest.size(), RECALLED));
            }
        }
        spent += search.budget.work() - before;
    }

    /** Sets what the latest clauses imply, without propagating. */
    void recall() {
        for (int k = 0; k < latest.size(); k++) {
            analysis.recall(latest.getInt(k));
        }
    }

    /** Whether the tree should go back to its root to {@link #tidy}. */
    boolean isCrowded() {
        return analysis.isCrowded();
    }

    /** To be called at the root before anything else may drop clauses, since that changes their numbers. */
    void tidy() {
        if (isCrowded()) {
            latest.clear();
            analysis.tidy();
        }
    }
}
