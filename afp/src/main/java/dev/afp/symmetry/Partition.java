package dev.afp.symmetry;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;

/**
 * An ordered partition of a problem's columns and rows, which is refined until all members of a cell have alike neighbours
 * (McKay, 1981). Rows are numbered on from the columns. A cell is named by its first position. What happens depends only
 * on positions and coefficients, so two symmetric starts give symmetric results. Splits can be undone.
 */
final class Partition {
    /** The vertex at each position. */
    final int[] order;

    private final Problem problem;
    private final Budget budget;
    private final int[] position;
    private final int[] cellOf;
    private final int[] cellEnd;
    private final long[] key;
    private final IntArrayList touched = new IntArrayList();
    private final IntArrayList due = new IntArrayList();

    /** The cells that have been split off, in order. */
    private final IntArrayList splits = new IntArrayList();

    private final IntComparator byCellAndKey = new IntComparator() {
        @Override
        public int compare(int a, int b) {
            return cellOf[a] != cellOf[b] ? Integer.compare(cellOf[a], cellOf[b]) : Long.compare(key[a], key[b]);
        }
    };

    Partition(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        int size = problem.columnCount + problem.rowCount;
        order = new int[size];
        Arrays.setAll(order, vertex -> vertex);
        position = order.clone();
        cellOf = new int[size];
        cellEnd = new int[size];
        cellEnd[0] = size;
        key = new long[size];
        for (int j = 0; j < problem.columnCount; j++) {
            touch(j, hash(hash(hash(problem.integer[j] ? 1 : 2, problem.cost[j]), problem.lower[j]), problem.upper[j]));
        }
        for (int i = 0; i < problem.rowCount; i++) {
            touch(problem.columnCount + i, hash(hash(3, problem.rowLower[i]), problem.rowUpper[i]));
        }
        due.add(0);
        refine();
    }

    private static long hash(long seed, double value) {
        return Rng.mix(Rng.mix(seed) + Double.doubleToLongBits(value + 0.0));
    }

    /** Marks a vertex, to be set apart at the next {@link #refine} from those with other marks. */
    void touch(int vertex, long mark) {
        if (key[vertex] == 0) {
            touched.add(vertex);
        }
        // Sums of these positive numbers do not come back to zero.
        key[vertex] += (mark >>> 26) + 1;
    }

    void refine() {
        split();
        for (int next = 0; next < due.size(); next++) {
            int cell = due.getInt(next);
            for (int at = cell; at < cellEnd[cell]; at++) {
                touchNeighbours(order[at]);
            }
            split();
        }
        due.clear();
    }

    private void touchNeighbours(int vertex) {
        boolean isColumn = vertex < problem.columnCount;
        SparseMatrix lines = isColumn ? problem.columns : problem.rows;
        int line = isColumn ? vertex : vertex - problem.columnCount;
        for (int k = lines.start[line]; k < lines.start[line + 1]; k++) {
            int neighbour = lines.index[k] + (isColumn ? problem.columnCount : 0);
            if (cellSize(neighbour) > 1) {
                touch(neighbour, Rng.mix(Double.doubleToLongBits(lines.value[k])));
            }
        }
        budget.charge(10 + 5L * lines.length(line));
    }

    /** The touched vertices of each cell go to its end, by their keys. The first part keeps the cell's name. */
    private void split() {
        int[] vertices = touched.elements();
        IntArrays.quickSort(vertices, 0, touched.size(), byCellAndKey);
        for (int last = touched.size() - 1; last >= 0; ) {
            int cell = cellOf[vertices[last]];
            int end = cellEnd[cell];
            int at = end;
            long mark = key[vertices[last]];
            for (; last >= 0 && cellOf[vertices[last]] == cell && key[vertices[last]] == mark; last--) {
                moveTo(vertices[last], --at);
                key[vertices[last]] = 0;
            }
            if (at > cell) {
                cellEnd[cell] = at;
                cellEnd[at] = end;
                rename(at, end, at);
                splits.add(at);
                due.add(at);
            }
        }
        budget.charge(40L * touched.size());
        touched.clear();
    }

    private void moveTo(int vertex, int at) {
        int other = order[at];
        order[position[vertex]] = other;
        position[other] = position[vertex];
        order[at] = vertex;
        position[vertex] = at;
    }

    private void rename(int from, int to, int cell) {
        for (int at = from; at < to; at++) {
            cellOf[order[at]] = cell;
        }
    }

    /** Gives a vertex a cell of its own, and refines. */
    void single(int vertex) {
        touch(vertex, 0);
        refine();
    }

    /** The number of splits, to {@linkplain #undo go back} to. */
    int mark() {
        return splits.size();
    }

    void undo(int mark) {
        while (splits.size() > mark) {
            int cell = splits.popInt();
            int parent = cellOf[order[cell - 1]];
            rename(cell, cellEnd[cell], parent);
            cellEnd[parent] = cellEnd[cell];
            budget.charge(4 + cellEnd[cell] - cell);
        }
    }

    int cell(int vertex) {
        return cellOf[vertex];
    }

    int cellSize(int vertex) {
        return cellEnd[cellOf[vertex]] - cellOf[vertex];
    }

    /** The first cell with several members from this cell on, or the number of vertices. */
    int nextOpenCell(int from) {
        int cell = from;
        while (cell < order.length && cellEnd[cell] == cell + 1) {
            cell++;
        }
        return cell;
    }
}
