package dev.afp.sparse;

import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * An immutable compressed sparse matrix. A <em>line</em> is a row or a column, whichever way the matrix is held. The
 * arrays are exposed for hot loops and must not be written.
 */
public final class SparseMatrix {
    /** Line {@code i} occupies the entries {@code start[i]} to {@code start[i + 1]}, exclusive. */
    public final int[] start;

    public final int[] index;
    public final double[] value;
    private final int width;

    public SparseMatrix(int width, int[] start, int[] index, double[] value) {
        this.width = width;
        this.start = start;
        this.index = index;
        this.value = value;
    }

    /** Gathers triplets into lines, each sorted by index. Repeated entries are summed, and zeros dropped. */
    public static SparseMatrix ofTriplets(
            int lines, int width, IntArrayList line, IntArrayList index, DoubleArrayList value) {
        // Grouping by index and then transposing sorts each line.
        return group(
                        /* lines= */ width,
                        /* width= */ lines,
                        index.elements(),
                        line.elements(),
                        value.elements(),
                        line.size())
                .transpose()
                .merged();
    }

    private static SparseMatrix group(int lines, int width, int[] line, int[] index, double[] value, int count) {
        int[] start = starts(lines, line, count);
        int[] next = start.clone();
        int[] groupedIndex = new int[count];
        double[] groupedValue = new double[count];
        for (int k = 0; k < count; k++) {
            int at = next[line[k]]++;
            groupedIndex[at] = index[k];
            groupedValue[at] = value[k];
        }
        return new SparseMatrix(width, start, groupedIndex, groupedValue);
    }

    private static int[] starts(int lines, int[] line, int count) {
        int[] start = new int[lines + 1];
        for (int k = 0; k < count; k++) {
            start[line[k] + 1]++;
        }
        for (int i = 0; i < lines; i++) {
            start[i + 1] += start[i];
        }
        return start;
    }

    /** Compacts this freshly built matrix in place; equal indices are adjacent. */
    private SparseMatrix merged() {
        int kept = 0;
        int k = 0;
        for (int i = 0; i < lines(); i++) {
            int end = start[i + 1];
            while (k < end) {
                int j = index[k];
                double sum = 0;
                while (k < end && index[k] == j) {
                    sum += value[k++];
                }
                if (sum != 0) {
                    index[kept] = j;
                    value[kept++] = sum;
                }
            }
            start[i + 1] = kept;
        }
        return this;
    }

    public int lines() {
        return start.length - 1;
    }

    public int width() {
        return width;
    }

    public int nonzeros() {
        return start[start.length - 1];
    }

    public int length(int line) {
        return start[line + 1] - start[line];
    }

    /** The size of a line's largest entry. */
    public double largest(int line) {
        double largest = 0;
        for (int k = start[line], end = start[line + 1]; k < end; k++) {
            double size = Math.abs(value[k]);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    @Inlinable
    public double dot(int line, double[] dense) {
        double sum = 0;
        for (int k = start[line], end = start[line + 1]; k < end; k++) {
            sum += value[k] * dense[index[k]];
        }
        return sum;
    }

    /** The dot product, with hardly more error than that of rounding the result. */
    public double accurateDot(int line, double[] dense) {
        CompensatedSum sum = new CompensatedSum();
        addProducts(sum, line, dense);
        return sum.value();
    }

    public void addProducts(CompensatedSum sum, int line, double[] dense) {
        for (int k = start[line], end = start[line + 1]; k < end; k++) {
            sum.addProduct(value[k], dense[index[k]]);
        }
    }

    /** The summed sizes of the terms of the dot product. */
    public double termSizes(int line, double[] dense) {
        double sum = 0;
        for (int k = start[line], end = start[line + 1]; k < end; k++) {
            sum += Math.abs(value[k] * dense[index[k]]);
        }
        return sum;
    }

    /** How far the exact dot product is outside an interval; at most zero inside. One that overflows is infinitely far out. */
    public double excess(int line, double[] dense, double lower, double upper) {
        CompensatedSum sum = new CompensatedSum();
        addProducts(sum, line, dense);
        return sum.excess(lower, upper);
    }

    /** Whether a row holds at a point, within the tolerance and the rounding of its terms. Plain arithmetic decides all but close cases. */
    public boolean holds(int row, double[] point, double lower, double upper, double tolerance) {
        double sum = 0;
        double terms = 0;
        for (int k = start[row], end = start[row + 1]; k < end; k++) {
            double term = value[k] * point[index[k]];
            sum += term;
            terms += Math.abs(term);
        }
        if (Bounds.excess(sum, lower, upper) + Tolerances.ULP * length(row) * terms <= tolerance) {
            return true;
        }
        if (!(terms < Double.POSITIVE_INFINITY)) {
            return false;
        }
        double excess = excess(row, point, lower, upper);
        return excess <= tolerance
                || (excess <= tolerance + Tolerances.TERM_ROUNDING * terms
                        && excess
                                <= tolerance
                                        + Tolerances.rowRounding(
                                                terms,
                                                roundedSizes(row, point),
                                                Tolerances.nearerSide(sum, lower, upper)));
    }

    /** The same with the tolerance in the row's own {@linkplain Tolerances#rowUnit unit}, as the final check has it. */
    public boolean holdsInUnits(int row, double[] point, double lower, double upper, double tolerance) {
        return holds(row, point, lower, upper, tolerance * unit(row));
    }

    /** A row's {@link Tolerances#rowUnit}. */
    public double unit(int row) {
        double largest = 0;
        for (int k = start[row], end = start[row + 1]; k < end && largest < 1; k++) {
            largest = Math.max(largest, Math.abs(value[k]));
        }
        return Tolerances.rowUnit(largest);
    }

    private double roundedSizes(int row, double[] point) {
        double sum = 0;
        for (int k = start[row], end = start[row + 1]; k < end; k++) {
            sum += Tolerances.roundedSize(value[k], point[index[k]]);
        }
        return sum;
    }

    /** Adds a multiple of one line to a dense vector. */
    @Inlinable
    public void addTo(double[] dense, int line, double factor) {
        for (int k = start[line], end = start[line + 1]; k < end; k++) {
            dense[index[k]] += factor * value[k];
        }
    }

    /** A square matrix with further lines and places, which are empty. */
    public SparseMatrix padded(int size) {
        int[] starts = Arrays.copyOf(start, size + 1);
        Arrays.fill(starts, lines(), size + 1, nonzeros());
        return new SparseMatrix(size, starts, index, value);
    }

    /** The same matrix held the other way, each line sorted by index. */
    public SparseMatrix transpose() {
        int count = nonzeros();
        SparseMatrix other = new SparseMatrix(lines(), starts(width, index, count), new int[count], new double[count]);
        int[] next = other.start.clone();
        for (int i = 0; i < lines(); i++) {
            spread(i, other, next);
        }
        return other;
    }

    private void spread(int line, SparseMatrix other, int[] next) {
        for (int k = start[line], end = start[line + 1]; k < end; k++) {
            int at = next[index[k]]++;
            other.index[at] = line;
            other.value[at] = value[k];
        }
    }
}
