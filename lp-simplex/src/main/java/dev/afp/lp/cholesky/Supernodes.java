package dev.afp.lp.cholesky;

import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The structure of a factor. A <em>supernode</em> is a run of columns with the same rows below them, held as one dense block,
 * row by row. A few zeros are let in to make the blocks wider.
 */
public final class Supernodes {
    /** Two such blocks fit in the second-level cache for a good height. */
    static final int MOST_WIDTH = 96;

    /** The share of a block that may be zeros, and the number that may be in any case. */
    private static final double ZERO_SHARE = 0.12;

    private static final int FREE_ZEROS = 4;

    /** The work of a multiplication in a dense kernel, of an entry that an update changes, and of an update. */
    private static final double MULTIPLICATION_WORK = 0.12;

    private static final double ENTRY_WORK = 0.8;
    private static final int UPDATE_WORK = 8;

    final int size;
    final int count;
    final int[] node;
    final int[] column;

    /** Each supernode's first column, and its parent or -1. */
    final int[] first;

    final int[] parent;

    /** Each supernode's rows, ascending. They begin with its own columns. */
    final int[] rowStart;

    final int[] rows;

    /** For each supernode, the earlier ones that update it, each with the place in {@link #rows} of its first row there. */
    final int[] updateStart;

    final int[] updater;
    final int[] updateRow;

    /** The number of an update's rows that are columns of its target. */
    final byte[] updateColumns;

    /** The work of factorising each supernode. */
    final long[] work;

    private final int[] supernodeOf;
    private long entries;
    private long totalWork;

    public Supernodes(SparseMatrix graph, EliminationTree tree, Budget budget) {
        size = graph.lines();
        node = tree.node;
        column = tree.column;
        supernodeOf = new int[size];
        first = partition(tree);
        count = first.length - 1;
        parent = new int[count];
        rowStart = new int[count + 1];
        for (int s = 0; s < count; s++) {
            int last = first[s + 1] - 1;
            parent[s] = tree.parent[last] < 0 ? -1 : supernodeOf[tree.parent[last]];
            rowStart[s + 1] = rowStart[s] + width(s) - 1 + tree.count[last];
            entries += (long) width(s) * height(s);
        }
        rows = new int[rowStart[count]];
        updateStart = new int[count + 1];
        IntArrayList updaters = new IntArrayList();
        IntArrayList places = new IntArrayList();
        fillRows(graph, updaters, places);
        updater = updaters.toIntArray();
        updateRow = places.toIntArray();
        updateColumns = new byte[updater.length];
        work = new long[count];
        for (int s = 0; s < count; s++) {
            work[s] = workOf(s);
            totalWork += work[s];
        }
        budget.charge(10L * rows.length + 4L * graph.nonzeros());
    }

    private int[] partition(EliminationTree tree) {
        IntArrayList starts = new IntArrayList();
        long zeros = 0;
        for (int j = 0; j < size; j++) {
            int width = j == 0 ? 0 : j - starts.topInt();
            boolean follows = j > 0 && tree.parent[j - 1] == j && width < MOST_WIDTH;
            long more = follows ? (long) width * (tree.count[j] + 1 - tree.count[j - 1]) : 0;
            if (follows && (more == 0 || zeros + more <= FREE_ZEROS + ZERO_SHARE * (width + 1) * tree.count[j])) {
                zeros += more;
            } else {
                starts.add(j);
                zeros = 0;
            }
            supernodeOf[j] = starts.size() - 1;
        }
        starts.add(size);
        return starts.toIntArray();
    }

    /** Rows come in ascending order, so a supernode's first row within another's columns is met first. */
    private void fillRows(SparseMatrix graph, IntArrayList updaters, IntArrayList places) {
        int[] next = Arrays.copyOf(rowStart, count);
        for (int j = 0; j < size; j++) {
            int own = supernodeOf[j];
            rows[next[own]++] = j;
            for (int k = graph.start[node[j]]; k < graph.start[node[j] + 1]; k++) {
                for (int s = supernodeOf[column[graph.index[k]]]; s < own && rows[next[s] - 1] != j; s = parent[s]) {
                    if (rows[next[s] - 1] < first[own]) {
                        updaters.add(s);
                        places.add(next[s]);
                    }
                    rows[next[s]++] = j;
                }
            }
            updateStart[own + 1] = updaters.size();
        }
    }

    private long workOf(int s) {
        double sum = UPDATE_WORK + (double) height(s) * width(s) * (2 * ENTRY_WORK + MULTIPLICATION_WORK * width(s));
        for (int u = updateStart[s]; u < updateStart[s + 1]; u++) {
            updateColumns[u] = (byte) rowsWithin(u, s);
            double changed = (double) (rowStart[updater[u] + 1] - updateRow[u]) * updateColumns[u];
            sum += UPDATE_WORK + changed * (ENTRY_WORK + MULTIPLICATION_WORK * width(updater[u]));
        }
        return (long) sum;
    }

    private int rowsWithin(int update, int target) {
        int at = updateRow[update];
        for (int end = rowStart[updater[update] + 1]; at < end && rows[at] < first[target + 1]; ) {
            at++;
        }
        return at - updateRow[update];
    }

    int width(int s) {
        return first[s + 1] - first[s];
    }

    int height(int s) {
        return rowStart[s + 1] - rowStart[s];
    }

    /** The numbers that the factor holds. */
    public long entries() {
        return entries;
    }

    public long factorWork() {
        return totalWork;
    }

    public long solveWork() {
        return entries / 2 + rows.length + 6L * size;
    }
}
