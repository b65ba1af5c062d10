package dev.afp.sparse;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Grows a sparse matrix line by line. */
public final class MatrixBuilder {
    private final IntArrayList start = IntArrayList.of(0);
    private final IntArrayList index = new IntArrayList();
    private final DoubleArrayList value = new DoubleArrayList();

    public void add(int position, double coefficient) {
        index.add(position);
        value.add(coefficient);
    }

    /** Appends the entries of another matrix's line to the open line. */
    public void addAll(SparseMatrix source, int line) {
        index.addElements(index.size(), source.index, source.start[line], source.length(line));
        value.addElements(value.size(), source.value, source.start[line], source.length(line));
    }

    public void endLine() {
        start.add(index.size());
    }

    public int lines() {
        return start.size() - 1;
    }

    public SparseMatrix build(int width) {
        return new SparseMatrix(width, start.toIntArray(), index.toIntArray(), value.toDoubleArray());
    }
}
