package dev.afp.engine;

import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.tree.Tree;
import org.jspecify.annotations.Nullable;

/** How near a proof seems, from 0 to 1. The gap tells at first, and the size of the tree ever more as that grows. */
final class ProofProgress {
    /** Below this gap, better solutions matter less to a user than the proof does. */
    private static final double SLIGHT_GAP = 0.015;

    /** A tree counts half if what is left of it would take so many times the work so far. */
    private static final double NEAR_TREE = 5;

    /** The most that the estimate of a tree's size counts for. Without a solution it counts less, since one ends the wait too. */
    private static final double TREE_TRUST = 0.5;

    private static final double TRUST_BEFORE_SOLUTION = 0.05;

    /** What the gap still counts for in a tree that has used much more than {@link #EARLY_TREE} of work. */
    private static final double GAP_IN_OLD_TREE = 0.1;

    private static final double EARLY_TREE = 2e8;

    private final Search search;
    private double lastObjective;
    private long lastGain;

    ProofProgress(Search search) {
        this.search = search;
    }

    /** Goes on after a restart, with the same incumbent. */
    void resume(long gainedAt) {
        lastObjective = search.objective();
        lastGain = gainedAt;
    }

    /** The work that had been done when it first saw the incumbent. */
    long lastGain() {
        if (search.objective() != lastObjective) {
            resume(search.budget.work());
        }
        return lastGain;
    }

    /** For a tree that so many threads work on. */
    double of(Tree.@Nullable Effort tree, int threads) {
        if (tree == null) {
            return byGap();
        }
        double youth = 1 / (1 + tree.work() / (threads * EARLY_TREE));
        return Math.max((GAP_IN_OLD_TREE + (1 - GAP_IN_OLD_TREE) * youth) * byGap(), bySize(tree, threads));
    }

    private double bySize(Tree.Effort tree, int threads) {
        if (tree.finished() == 0) {
            return 0;
        }
        double left = tree.work() * (1 / tree.finished() - 1) / (NEAR_TREE * threads * search.budget.work());
        return (search.hasIncumbent() ? TREE_TRUST : TRUST_BEFORE_SOLUTION) / (1 + left * left);
    }

    /** The share of all work that has been done since the last better solution. */
    double staleness() {
        return 1 - (double) lastGain() / Math.max(1, search.budget.work());
    }

    /** A proof is near if the gap is slight or the bound has come a long way, and the heuristics have dried up. */
    private double byGap() {
        double stale = staleness();
        RootSolution first = search.pool.firstRoot();
        if (first == null || !search.hasIncumbent()) {
            return 0;
        }
        double closed = (search.bound() - first.bound()) / (search.objective() - first.bound());
        double gap = (search.objective() - search.bound())
                / Math.max(Math.abs(search.objective() + search.gap.constant()), Double.MIN_NORMAL);
        double slight = 1 / (1 + gap * gap / (SLIGHT_GAP * SLIGHT_GAP));
        return Math.max(closed > 0 ? closed * closed * stale : 0, slight * (0.1 + 0.9 * stale));
    }
}
