package dev.afp.lp.state;

import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * The matrix by row, each row partitioned so that the entries of <em>active</em> columns come first. A column is active
 * while it is nonbasic and not fixed; no other can enter the basis, so pricing skips them all.
 */
final class ActiveRows {
    final int[] start;
    final int[] activeEnd;
    final int[] column;
    final double[] value;
    private final SparseMatrix columns;

    /** Where each entry of the column-wise matrix is stored here, and the reverse. */
    private final int[] placeOf;

    private final int[] entryAt;

    /** No column is active at first. */
    ActiveRows(ScaledLp lp) {
        columns = lp.columns;
        start = lp.rows.start;
        int nonzeros = columns.nonzeros();
        column = new int[nonzeros];
        value = new double[nonzeros];
        placeOf = new int[nonzeros];
        entryAt = new int[nonzeros];
        activeEnd = Arrays.copyOf(start, lp.rowCount);
        for (int j = 0; j < lp.structurals; j++) {
            append(j);
        }
        System.arraycopy(start, 0, activeEnd, 0, lp.rowCount);
    }

    private void append(int j) {
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            put(activeEnd[columns.index[k]]++, k, j, columns.value[k]);
        }
    }

    /** Moves a column across the partition, to the side given. */
    void setActive(int j, boolean active) {
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            int border = active ? activeEnd[row]++ : --activeEnd[row];
            put(placeOf[k], entryAt[border], column[border], value[border]);
            put(border, k, j, columns.value[k]);
        }
    }

    private void put(int place, int entry, int j, double coefficient) {
        column[place] = j;
        value[place] = coefficient;
        entryAt[place] = entry;
        placeOf[entry] = place;
    }

    /** Adds a multiple of a row's active part to a dense vector, and returns its length. */
    @Inlinable
    int addTo(double[] dense, int row, double factor) {
        int[] columnAt = column;
        double[] valueAt = value;
        int from = start[row];
        int to = activeEnd[row];
        for (int k = from; k < to; k++) {
            dense[columnAt[k]] += factor * valueAt[k];
        }
        return to - from;
    }
}
