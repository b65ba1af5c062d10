package dev.afp.lp.interior;

import dev.afp.lp.cholesky.EliminationTree;
import dev.afp.lp.cholesky.MinimumDegree;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the order in which a Newton system is eliminated. Taking the sparse columns first gives the normal equations, which
 * are the most stable; dense columns, such as a capacity that appears in every period, are left for later. Where a
 * factorisation costs enough to repay the search, two more orders are tried: with all dense nodes last, and by degree alone.
 */
final class Orderings {
    /** A node counts as dense if it has so many times the neighbours of an average column, and not few. */
    private static final double DENSE = 10;

    private static final int FEW = 50;

    /** A node with so many times the root of the size in neighbours always goes last, since keeping its degree takes too long. */
    private static final double VERY_DENSE = 4;

    /** Further orders are tried if a factorisation takes so many multiplications for each entry of the system. */
    private static final double WORTH_A_SEARCH = 200;

    /** One of them is taken if it costs at most this share. */
    private static final double CLEARLY_LESS = 0.7;

    /** An entry of the factor costs as much in an iteration's solves as so many multiplications. */
    private static final double ENTRY_COST = 40;

    private Orderings() {}

    /** Null if every order gives more than so many entries, or at the final stop. */
    static @Nullable EliminationTree best(StandardForm form, double mostEntries, Budget budget) {
        SparseMatrix system = form.system;
        double dense = Math.max(FEW, DENSE * system.start[form.columns] / Math.max(1, form.columns));
        double veryDense = Math.max(2 * dense, VERY_DENSE * Math.sqrt(form.size));
        boolean[] sparse = new boolean[form.size];
        boolean hasDense = false;
        for (int j = 0; j < form.columns; j++) {
            boolean tiedByQ = system.length(j) > 0 && system.index[system.start[j]] < form.columns;
            sparse[j] = system.length(j) <= dense && !tiedByQ;
            hasDense |= system.length(j) > dense && system.length(j) <= veryDense;
        }
        EliminationTree best = better(null, system, sparse, veryDense, mostEntries, budget);
        if (hasDense && isWorthASearch(best, system)) {
            best = better(best, system, sparse, dense, mostEntries, budget);
        }
        return isWorthASearch(best, system)
                ? better(best, system, new boolean[form.size], veryDense, mostEntries, budget)
                : best;
    }

    private static boolean isWorthASearch(@Nullable EliminationTree best, SparseMatrix system) {
        return best == null || cost(best) > WORTH_A_SEARCH * system.nonzeros();
    }

    private static double cost(EliminationTree tree) {
        return tree.multiplications() + ENTRY_COST * tree.entries();
    }

    private static @Nullable EliminationTree better(
            @Nullable EliminationTree best,
            SparseMatrix system,
            boolean[] first,
            double mostDegree,
            double mostEntries,
            Budget budget) {
        // Even a dense factor of that size takes no more.
        double toBeat = best == null ? mostEntries * (Math.sqrt(mostEntries) + ENTRY_COST) : CLEARLY_LESS * cost(best);
        int[] order = MinimumDegree.of(system, first, mostDegree, toBeat, budget);
        EliminationTree tree = order == null ? null : new EliminationTree(system, order, budget);
        return tree != null && tree.entries() <= mostEntries && cost(tree) <= toBeat ? tree : best;
    }
}
