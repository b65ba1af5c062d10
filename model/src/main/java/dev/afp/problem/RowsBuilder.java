package dev.afp.problem;

import dev.afp.sparse.MatrixBuilder;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/** Collects rows with their sides. */
public final class RowsBuilder {
    private final MatrixBuilder matrix = new MatrixBuilder();
    private final DoubleArrayList lower = new DoubleArrayList();
    private final DoubleArrayList upper = new DoubleArrayList();

    /** Adds a term to the open row. A column may appear in it once. */
    public void term(int column, double coefficient) {
        matrix.add(column, coefficient);
    }

    public void endRow(double rowLower, double rowUpper) {
        matrix.endLine();
        lower.add(rowLower);
        upper.add(rowUpper);
    }

    public void add(Problem.Rows source, int row) {
        matrix.addAll(source.matrix(), row);
        endRow(source.lower()[row], source.upper()[row]);
    }

    public void addAll(Problem.Rows source) {
        for (int i = 0; i < source.matrix().lines(); i++) {
            add(source, i);
        }
    }

    public int size() {
        return lower.size();
    }

    public Problem.Rows build(int columns) {
        return new Problem.Rows(matrix.build(columns), lower.toDoubleArray(), upper.toDoubleArray());
    }
}
