package dev.afp.sparse;

import java.util.AbstractList;
import java.util.Objects;

/**
 * A read-only list of the entries of one line. The model hands these out as plain lists; the solver, which alone can
 * see this type, reaches the whole matrix through one, and so needs no copy.
 */
public abstract class MatrixLine<T> extends AbstractList<T> {
    public final SparseMatrix matrix;
    private final int line;

    protected MatrixLine(SparseMatrix matrix, int line) {
        this.matrix = matrix;
        this.line = line;
    }

    protected abstract T entry(int index, double value);

    @Override
    public T get(int position) {
        int at = matrix.start[line] + Objects.checkIndex(position, size());
        return entry(matrix.index[at], matrix.value[at]);
    }

    @Override
    public int size() {
        return matrix.length(line);
    }
}
