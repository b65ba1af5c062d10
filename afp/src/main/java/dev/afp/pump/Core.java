package dev.afp.pump;

import dev.afp.core.RootSolution;
import dev.afp.core.structure.Ranking;
import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.BitSet;

/**
 * The columns that projections may move, where a solution uses few of them: those that the root's optimum uses or that are
 * cheapest by its reduced costs, and any that a target asks for. The others are fixed at their lower bounds, so that pivots
 * pass over them. The root's optimum stays feasible, and so does every projection.
 */
final class Core {
    /** The first core has so many columns for each that the root's optimum uses, and some more. */
    private static final double BREADTH = 4;

    private static final int SPARE = 300;

    /** Each choice is wider by this factor, until it would hold more than this share of the columns. */
    private static final double GROWTH = 1.3;

    private static final double LARGEST = 0.4;

    private final RootSolution root;
    private final Problem problem;
    private final int[] held;
    private final Simplex lp;
    private final Budget budget;
    private final BitSet fixed = new BitSet();
    private double size = SPARE;

    /** The LP begins with the root's columns. */
    Core(RootSolution root, int[] held, Simplex lp, Budget budget) {
        this.root = root;
        this.held = held;
        this.lp = lp;
        this.budget = budget;
        problem = root.problem();
        for (int j : held) {
            size += isUsed(j) ? BREADTH : 0;
        }
    }

    private boolean isUsed(int j) {
        return root.values()[j] > problem.lower[j] + Tolerances.INTEGRALITY;
    }

    /** Chooses anew. The LP must go back to the root's basis next. */
    void renew(Rng random) {
        while (!fixed.isEmpty()) {
            free(fixed.length() - 1);
        }
        if (size <= LARGEST * held.length) {
            int[] order = cheapestFirst(random);
            for (int k = (int) size; k < order.length; k++) {
                if (!root.basis().isBasic(order[k])) {
                    fixed.set(order[k]);
                    lp.setBounds(order[k], problem.lower[order[k]], problem.lower[order[k]]);
                }
            }
            size *= GROWTH;
        }
    }

    private int[] cheapestFirst(Rng random) {
        int[] order = held.clone();
        double[] key = new double[problem.columnCount];
        for (int j : held) {
            key[j] = isUsed(j) ? -1 : Math.abs(root.reducedCosts()[j]);
        }
        random.shuffle(order);
        Ranking.sort(order, order.length, key);
        budget.charge(40L * order.length);
        return order;
    }

    void admit(double[] target) {
        for (int j = fixed.nextSetBit(0); j >= 0; j = fixed.nextSetBit(j + 1)) {
            if (target[j] > problem.lower[j]) {
                free(j);
            }
        }
    }

    private void free(int j) {
        fixed.clear(j);
        lp.setBounds(j, problem.lower[j], problem.upper[j]);
    }
}
