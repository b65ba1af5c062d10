package dev.afp.lp.state;

import dev.afp.sparse.Inlinable;
import dev.afp.sparse.LinePool;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The matrix by row, each row partitioned so that the entries of <em>active</em> columns come first. A column is active
 * while it is nonbasic and not fixed; no other can enter the basis, so pricing skips them all.
 */
final class ActiveRows {
    final int[] start;
    final int[] activeEnd;
    int[] column;
    double[] value;

    private final LinePool columns;

    /** Where each entry of the column-wise matrix is stored here, and the reverse. */
    private int[] placeOf;

    private int[] entryAt;

    /** No column is active at first. */
    ActiveRows(ScaledLp lp) {
        columns = lp.columns;
        start = lp.rows.start;
        int nonzeros = lp.rows.nonzeros();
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
        for (int k = columns.start[j], end = columns.end[j]; k < end; k++) {
            put(activeEnd[columns.index[k]]++, k, j, columns.value[k]);
        }
    }

    /** Takes in a spare row that has been filled, and appends its entries to their columns. */
    void addRow(SparseMatrix rows, int row, byte[] move) {
        column = IntArrays.grow(column, rows.nonzeros());
        value = DoubleArrays.grow(value, rows.nonzeros());
        entryAt = IntArrays.grow(entryAt, rows.nonzeros());
        int active = start[row];
        int inactive = start[row + 1];
        for (int k = start[row]; k < start[row + 1]; k++) {
            int j = rows.index[k];
            int from = columns.start[j];
            columns.append(j, row, rows.value[k]);
            placeOf = IntArrays.ensureCapacity(placeOf, columns.index.length);
            int last = columns.end[j] - 1;
            if (columns.start[j] != from) {
                for (int entry = columns.start[j]; entry < last; entry++) {
                    placeOf[entry] = placeOf[from++];
                    entryAt[placeOf[entry]] = entry;
                }
            }
            put(move[j] == Tableau.NONE ? --inactive : active++, last, j, rows.value[k]);
        }
        activeEnd[row] = active;
    }

    /** Moves a column across the partition, to the side given. */
    void setActive(int j, boolean active) {
        for (int k = columns.start[j], end = columns.end[j]; k < end; k++) {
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
