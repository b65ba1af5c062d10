package dev.afp.lp.cholesky;

import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;

/** The elimination tree of an ordered graph (Liu, 1990), renumbered so that each subtree is a run of columns. */
public final class EliminationTree {
    /** The node of each column, and the column of each node. */
    final int[] node;

    final int[] column;

    /** Each column's parent, or -1. */
    final int[] parent;

    /** The entries of each column of the factor, its diagonal included. */
    final int[] count;

    private double entries;
    private double multiplications;

    /** It predicts the size of the factor, and allocates nothing of that size. */
    public EliminationTree(SparseMatrix graph, int[] order, Budget budget) {
        int size = order.length;
        column = new int[size];
        for (int j = 0; j < size; j++) {
            column[order[j]] = j;
        }
        int[] firstParent = parents(graph, order);
        int[] firstCount = counts(graph, order, firstParent, budget);
        int[] place = postorder(firstParent);
        node = new int[size];
        parent = new int[size];
        count = new int[size];
        for (int j = 0; j < size; j++) {
            node[place[j]] = order[j];
            column[order[j]] = place[j];
            parent[place[j]] = firstParent[j] < 0 ? -1 : place[firstParent[j]];
            count[place[j]] = firstCount[j];
            entries += firstCount[j];
            multiplications += firstCount[j] * (firstCount[j] - 1.0) / 2;
        }
        budget.charge(6L * graph.nonzeros() + 20L * size);
    }

    public double entries() {
        return entries;
    }

    /** Those of one factorisation. */
    public double multiplications() {
        return multiplications;
    }

    private int[] parents(SparseMatrix graph, int[] order) {
        int[] above = new int[order.length];
        int[] ancestor = new int[order.length];
        for (int j = 0; j < order.length; j++) {
            above[j] = -1;
            ancestor[j] = j;
            for (int k = graph.start[order[j]]; k < graph.start[order[j] + 1]; k++) {
                int i = column[graph.index[k]];
                while (i < j) {
                    int next = ancestor[i];
                    ancestor[i] = j;
                    above[i] = next == i ? j : above[i];
                    i = next == i ? j : next;
                }
            }
        }
        return above;
    }

    /** Row j of the factor is the union of the paths from its entries in the matrix up to j. */
    private int[] counts(SparseMatrix graph, int[] order, int[] above, Budget budget) {
        int[] found = new int[order.length];
        int[] reached = new int[order.length];
        for (int j = 0; j < order.length; j++) {
            found[j] = 1;
            reached[j] = j;
            long steps = 0;
            for (int k = graph.start[order[j]]; k < graph.start[order[j] + 1]; k++) {
                for (int i = column[graph.index[k]]; i < j && reached[i] != j; i = above[i]) {
                    reached[i] = j;
                    found[i]++;
                    steps++;
                }
            }
            budget.charge(steps);
        }
        return found;
    }

    /** Each column's place. Children keep their order, so the last one, which is most like its parent, stays next to it. */
    private static int[] postorder(int[] above) {
        int size = above.length;
        int[] descendants = new int[size];
        for (int j = 0; j < size; j++) {
            if (above[j] >= 0) {
                descendants[above[j]] += descendants[j] + 1;
            }
        }
        int[] place = new int[size];
        int[] nextFree = new int[size + 1];
        nextFree[size] = size - 1;
        for (int j = size - 1; j >= 0; j--) {
            int owner = above[j] < 0 ? size : above[j];
            place[j] = nextFree[owner];
            nextFree[owner] -= descendants[j] + 1;
            nextFree[j] = place[j] - 1;
        }
        return place;
    }
}
