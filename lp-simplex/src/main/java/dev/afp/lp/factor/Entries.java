package dev.afp.lp.factor;

import dev.afp.sparse.Inlinable;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** A reusable list of matrix entries; hot loops read the backing arrays. */
final class Entries {
    int[] row = new int[64];
    int[] column = new int[64];
    double[] value = new double[64];
    int count;

    @Inlinable
    void add(int entryRow, int entryColumn, double entryValue) {
        if (count == row.length) {
            row = IntArrays.grow(row, count + 1);
            column = IntArrays.ensureCapacity(column, row.length);
            value = DoubleArrays.ensureCapacity(value, row.length);
        }
        row[count] = entryRow;
        column[count] = entryColumn;
        value[count++] = entryValue;
    }

    /** Frees the arrays, and keeps the count. */
    void release() {
        row = IntArrays.EMPTY_ARRAY;
        column = IntArrays.EMPTY_ARRAY;
        value = DoubleArrays.EMPTY_ARRAY;
    }

    /** Renames rows and columns, and drops the entries of columns that map to {@code columnLimit} or beyond. */
    void rename(int[] rowName, int[] columnName, int columnLimit) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int renamed = columnName[column[k]];
            if (renamed < columnLimit) {
                row[kept] = rowName[row[k]];
                column[kept] = renamed;
                value[kept++] = value[k];
            }
        }
        count = kept;
    }
}
