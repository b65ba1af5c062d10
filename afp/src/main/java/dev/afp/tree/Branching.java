package dev.afp.tree;

import dev.afp.core.PseudoCosts;
import dev.afp.core.propagation.Domain;
import dev.afp.core.propagation.SwitchedBounds;
import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Switches;
import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Reliability branching (Achterberg, Koch and Martin, 2005): pseudo-costs, with strong branching on the variables that
 * have too few observations, for as long as that stays within its share of the work.
 */
final class Branching {
    /** {@link #choose} has tightened a bound instead; the node must be solved again. */
    static final int TIGHTENED = -1;

    /** Candidates in a row that may fail to beat the best before the choice is made. */
    private static final int LOOKAHEAD = 8;

    /** A probe gets as many pivots as a node's LP takes in the mean, within these limits. */
    private static final int FEWEST_PIVOTS = 20;

    private static final int MOST_PIVOTS = 100;

    /** The share of the tree's work that strong branching may take, beyond a head start. */
    private static final double MOST_SHARE = 0.45;

    private final Root root;
    private final PseudoCosts costs;
    private final int reliable;
    private final @Nullable DualProofs proofs;
    private final double[] key;

    private final long headStart;
    private long spent;
    private double meanPivots;
    private int tightenedSide;

    Branching(Root root, PseudoCosts costs, int reliable, @Nullable DualProofs proofs) {
        this.proofs = proofs;
        this.root = root;
        this.costs = costs;
        this.reliable = reliable;
        key = new double[root.search.problem.columnCount];

        headStart = reliable * (8_000_000 + root.firstWork() / 2);
    }

    /** Takes the pivots of a node's LP. */
    void observe(long pivots) {
        meanPivots += 0.05 * (pivots - meanPivots);
    }

    /** After {@link #TIGHTENED}: the side that was. */
    int tightenedSide() {
        return tightenedSide;
    }

    /** Chooses among the fractional columns of the LP's optimum; {@code treeWork} is what the tree has used in all. */
    int choose(int[] candidates, int count, double[] x, long treeWork) {
        for (int k = 0; k < count; k++) {
            int j = candidates[k];
            key[j] = -costs.score(j, costs.expected(j, x[j], false), costs.expected(j, x[j], true));
        }
        Ranking.sort(candidates, count, key);
        Budget budget = root.search.budget;
        budget.charge(40L * count);

        int best = candidates[0];
        double bestScore = 0;
        for (int k = 0, misses = 0; k < count && misses < LOOKAHEAD; k++) {
            int j = candidates[k];
            double score = -key[j];
            if (costs.reliability(j) < reliable && spent < headStart + MOST_SHARE * treeWork && !budget.stopped()) {
                long before = budget.work();
                score = probe(j, x, treeWork);
                spent += budget.work() - before;

                if (score < 0) {
                    return TIGHTENED;
                }
            }
            misses = score > bestScore ? 0 : misses + 1;
            if (score > bestScore) {
                bestScore = score;
                best = j;
            }
        }
        return best;
    }

    /** The column's score, or -1 if one of its branches is ruled out, in which case the other has been taken. */
    private double probe(int j, double[] x, long treeWork) {
        Domain domain = root.domain;
        double value = x[j];
        double down = Math.floor(value);
        long previous = root.search.budget.widen();
        double downGain = gain(j, x, false);
        double upGain = downGain == Double.POSITIVE_INFINITY ? 0 : gain(j, x, true);
        root.search.budget.restore(previous);
        costs.recordGain(Domain.side(j, true), downGain, value - down);
        if (downGain < Double.POSITIVE_INFINITY) {
            costs.recordGain(Domain.side(j, false), upGain, down + 1 - value);
        }
        if (Math.max(downGain, upGain) < Double.POSITIVE_INFINITY) {
            return costs.score(j, downGain, upGain);
        }
        boolean goesDown = upGain == Double.POSITIVE_INFINITY;
        tightenedSide = Domain.side(j, goesDown);
        costs.recordTrial(tightenedSide ^ 1, 0, true);

        if (proofs != null) {
            proofs.learnFromProbe(tightenedSide ^ 1, goesDown ? down + 1 : down, treeWork);
        }
        domain.deduce(tightenedSide, goesDown ? down : down + 1);
        return -1;
    }

    /** What one branch adds to the optimum. Where it turns on a switch that the point breaks, that bound is what tells. */
    private double gain(int j, double[] x, boolean up) {
        Switches switches = root.search.problem.switches;
        int broken = SwitchedBounds.mostBroken(switches, j, up, x);
        int column = broken < 0 ? j : switches.target(broken);
        double bound = broken >= 0 ? switches.bound[broken] : Math.floor(x[j]) + (up ? 1 : 0);
        boolean raises = broken < 0 ? up : !switches.isUpper(broken);
        return root.lp.probe(
                column, raises ? bound : root.lp.lower(column), raises ? root.lp.upper(column) : bound, (int)
                        Tolerances.clamp(meanPivots, FEWEST_PIVOTS, MOST_PIVOTS));
    }
}
