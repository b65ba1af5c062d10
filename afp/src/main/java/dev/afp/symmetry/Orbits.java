package dev.afp.symmetry;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Finds the columns that a symmetry of the problem can take a column to, while it keeps some others in place. Two columns of
 * one cell are each singled out, and the partition is refined down to single vertices; if the two orders that result differ
 * by a symmetry, that is one. There is no backtracking, so an orbit may be incomplete, but every symmetry is checked.
 */
public final class Orbits {
    private static final int MOST_FAILURES = 3;

    private final Problem problem;
    private final Budget budget;
    private final Partition partition;
    private int base;
    private final int[] image;

    /** A union-find forest over the columns. */
    private final int[] parent;

    private final double[] scattered;

    /** The problem must have a column, and no switches. */
    public Orbits(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        partition = new Partition(problem, budget);
        base = partition.mark();
        image = new int[partition.order.length];
        parent = new int[problem.columnCount];
        scattered = new double[problem.columnCount];
    }

    /** False if no symmetry can move the column. */
    public boolean mayMove(int column) {
        return partition.cellSize(column) > 1;
    }

    /** The most that its orbit can have. */
    int mostColumns(int column) {
        return partition.cellSize(column);
    }

    /** From now on, only symmetries that keep the column in place count. */
    void fix(int column) {
        partition.single(column);
        base = partition.mark();
    }

    /** The other columns of the orbit, under symmetries that map the first set onto itself and fix each member of the second. */
    public int[] of(int column, IntArrayList asSet, IntArrayList each) {
        for (int k = 0; k < asSet.size(); k++) {
            partition.touch(asSet.getInt(k), 0);
        }
        partition.refine();
        for (int k = 0; k < each.size() && mayMove(column); k++) {
            partition.single(each.getInt(k));
        }
        int[] orbit = mayMove(column) ? search(column) : IntArrays.EMPTY_ARRAY;
        partition.undo(base);
        return orbit;
    }

    private int[] search(int column) {
        int cell = partition.cell(column);
        int[] candidates = Arrays.copyOfRange(partition.order, cell, cell + partition.cellSize(column));
        int mark = partition.mark();
        descend(column);
        int[] first = partition.order.clone();
        partition.undo(mark);
        Arrays.setAll(parent, j -> j);
        for (int k = 0, failures = 0; k < candidates.length && failures < MOST_FAILURES && !budget.exhausted(); k++) {
            if (find(candidates[k]) != find(column)) {
                descend(candidates[k]);
                failures += joinIfSymmetric(first) ? 0 : 1;
                partition.undo(mark);
            }
        }
        IntArrayList orbit = new IntArrayList();
        for (int candidate : candidates) {
            if (candidate != column && find(candidate) == find(column)) {
                orbit.add(candidate);
            }
        }
        return orbit.toIntArray();
    }

    private void descend(int column) {
        partition.single(column);
        for (int cell = partition.nextOpenCell(0); cell < image.length; cell = partition.nextOpenCell(cell)) {
            partition.single(partition.order[cell]);
        }
        budget.charge(4L * image.length);
    }

    private boolean joinIfSymmetric(int[] first) {
        for (int at = 0; at < image.length; at++) {
            image[first[at]] = partition.order[at];
        }
        budget.charge(4 * problem.size());
        for (int vertex = 0; vertex < image.length; vertex++) {
            if (!(vertex < problem.columnCount ? keepsColumn(vertex) : keepsRow(vertex - problem.columnCount))) {
                return false;
            }
        }
        for (int j = 0; j < parent.length; j++) {
            parent[find(j)] = find(image[j]);
        }
        return true;
    }

    private boolean keepsColumn(int j) {
        int other = image[j];
        return other < problem.columnCount
                && problem.integer[j] == problem.integer[other]
                && problem.cost[j] == problem.cost[other]
                && problem.lower[j] == problem.lower[other]
                && problem.upper[j] == problem.upper[other];
    }

    private boolean keepsRow(int row) {
        SparseMatrix rows = problem.rows;
        int other = image[problem.columnCount + row] - problem.columnCount;
        boolean same = rows.length(row) == rows.length(other)
                && problem.rowLower[row] == problem.rowLower[other]
                && problem.rowUpper[row] == problem.rowUpper[other];
        rows.addTo(scattered, other, 1);
        for (int k = rows.start[row]; k < rows.start[row + 1] && same; k++) {
            same = scattered[image[rows.index[k]]] == rows.value[k];
        }
        rows.addTo(scattered, other, -1);
        return same;
    }

    private int find(int column) {
        int root = column;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
