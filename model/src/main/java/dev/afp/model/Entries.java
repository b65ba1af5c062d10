package dev.afp.model;

import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The coefficients of a model while it is being written. The result of the k-th function has the column ~k. */
final class Entries {
    private final IntArrayList row = new IntArrayList();
    private final IntArrayList column = new IntArrayList();
    private final DoubleArrayList value = new DoubleArrayList();

    void add(int rowIndex, int columnIndex, double coefficient) {
        row.add(rowIndex);
        column.add(columnIndex);
        value.add(coefficient);
    }

    /** Adds a matrix in which the columns from {@code variables} on are results of functions. */
    void addAll(SparseMatrix rows, int variables) {
        for (int i = 0; i < rows.lines(); i++) {
            for (int k = rows.start[i]; k < rows.start[i + 1]; k++) {
                add(i, rows.index[k] < variables ? rows.index[k] : ~(rows.index[k] - variables), rows.value[k]);
            }
        }
    }

    /** {@code places} gives each row's line, or -1 for one that is left out. */
    SparseMatrix toMatrix(int[] places, int lines, Columns columns) {
        if (lines == places.length && !columns.hasFunctions()) {
            return SparseMatrix.ofTriplets(lines, columns.count(), row, column, value);
        }
        Entries placed = new Entries();
        for (int k = 0; k < row.size(); k++) {
            int j = column.getInt(k);
            if (places[row.getInt(k)] >= 0) {
                placed.add(places[row.getInt(k)], j >= 0 ? j : columns.firstFunction() + ~j, value.getDouble(k));
            }
        }
        return SparseMatrix.ofTriplets(lines, columns.count(), placed.row, placed.column, placed.value);
    }
}
