package dev.afp.presolve;

import dev.afp.core.Cut;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes inequalities through one pass of presolve, by putting in what each removed column stands for. Postsolve turns every
 * reduced solution into an original one of the same objective, so what holds for all of those holds for the reduced ones.
 */
final class RowMapping {
    /** An inequality is given up once it has grown to so many times its terms. */
    private static final int MOST_GROWTH = 10;

    private final int[] image;

    /** A removed column is its constant plus its terms. Without terms it is no affine function of the others. */
    private final double[] constant;

    private final @Nullable Line[] terms;
    private final SparseVector sum;
    private double side;
    private double sizes;

    /** Columns that are neither kept nor in a step were fixed from the start, at these values. */
    RowMapping(int[] keptColumns, double[] startValues, List<Step> steps) {
        image = new int[startValues.length];
        Arrays.fill(image, -1);
        for (int j = 0; j < keptColumns.length; j++) {
            image[keptColumns[j]] = j;
        }
        constant = startValues.clone();
        terms = new Line[image.length];
        Arrays.fill(terms, Line.EMPTY);
        sum = new SparseVector(keptColumns.length);
        // Backwards, so that a merged column stays unknown whatever became of it later.
        for (int k = steps.size() - 1; k >= 0; k--) {
            steps.get(k).define(this);
        }
    }

    void define(int column, double value, @Nullable Line plus) {
        image[column] = -1;
        constant[column] = value;
        terms[column] = plus;
    }

    /** Null if it cannot be stated in the columns that are left. */
    @Nullable
    Cut of(Cut cut) {
        sum.clear();
        side = cut.side;
        sizes = 0;

        if (!substitute(cut)) {
            return null;
        }
        int[] index = Arrays.stream(sum.index, 0, sum.count)
                .filter(j -> sum.value[j] != SparseVector.CANCELLED)
                .sorted()
                .toArray();
        double[] value = new double[index.length];
        Arrays.setAll(value, k -> sum.value[index[k]]);
        return Cut.of(index, value, side + Tolerances.EPSILON * sizes);
    }

    private boolean substitute(Cut cut) {
        IntArrayList columns = new IntArrayList(cut.index);
        DoubleArrayList factors = new DoubleArrayList(cut.value);
        for (int k = 0; k < columns.size(); k++) {
            int j = columns.getInt(k);
            double a = factors.getDouble(k);
            Line inner = terms[j];
            if (image[j] >= 0) {
                sum.add(image[j], a);
            } else if (inner == null || columns.size() > MOST_GROWTH * cut.index.length) {
                return false;
            } else {
                side -= a * constant[j];
                sizes += Math.abs(a * constant[j]) + (inner.index().length == 0 ? 0 : Math.abs(a));
                for (int t = 0; t < inner.index().length; t++) {
                    columns.add(inner.index()[t]);
                    factors.add(a * inner.value()[t]);
                }
            }
        }
        return true;
    }
}
