package dev.afp.lp.engine;

import dev.afp.problem.Problem;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An LP's rows, unscaled. It shares the arrays that it was given until it has to write, and no view that it gives out changes. */
final class StatedRows {
    private final int width;
    private int count;
    private int[] start;
    private int[] index;
    private double[] value;
    private double[] lower;
    private double[] upper;
    private boolean ownsMatrix;

    /** Null after a change. */
    private Problem.@Nullable Rows view;

    StatedRows(Problem.Rows rows) {
        SparseMatrix matrix = rows.matrix();
        width = matrix.width();
        count = matrix.lines();
        start = matrix.start;
        index = matrix.index;
        value = matrix.value;
        lower = rows.lower();
        upper = rows.upper();
        view = rows;
    }

    Problem.Rows view() {
        if (view == null) {
            start = IntArrays.setLength(start, count + 1);
            lower = DoubleArrays.setLength(lower, count);
            upper = DoubleArrays.setLength(upper, count);
            view = new Problem.Rows(new SparseMatrix(width, start, index, value), lower, upper);
        }
        return view;
    }

    void setSides(int row, double newLower, double newUpper) {
        if (view != null) {
            lower = lower.clone();
            upper = upper.clone();
            view = null;
        }
        lower[row] = newLower;
        upper[row] = newUpper;
    }

    /** A view's starts and sides have no room to spare, so they are copied; its entries are only added to. */
    void append(Problem.Rows more) {
        SparseMatrix matrix = more.matrix();
        if (matrix.lines() == 0) {
            return;
        }
        int from = start[count];
        int to = from + matrix.nonzeros();
        if (!ownsMatrix || to > index.length) {
            index = Arrays.copyOf(index, to + to / 4);
            value = Arrays.copyOf(value, index.length);
            ownsMatrix = true;
        }
        System.arraycopy(matrix.index, 0, index, from, matrix.nonzeros());
        System.arraycopy(matrix.value, 0, value, from, matrix.nonzeros());
        start = IntArrays.grow(start, count + matrix.lines() + 1);
        lower = DoubleArrays.grow(lower, count + matrix.lines());
        upper = DoubleArrays.grow(upper, count + matrix.lines());
        for (int line = 0; line < matrix.lines(); line++) {
            lower[count] = more.lower()[line];
            upper[count] = more.upper()[line];
            start[++count] = from + matrix.start[line + 1];
        }
        view = null;
    }
}
