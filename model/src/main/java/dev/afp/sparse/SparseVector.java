package dev.afp.sparse;

import java.util.Arrays;

/** A dense array that carries the list of its nonzeros: every nonzero is listed, and listed once. */
public final class SparseVector {
    /** Stands in for a sum that cancelled exactly, so that its index is not listed twice. */
    public static final double CANCELLED = 1e-100;

    public final double[] value;
    public final int[] index;
    public int count;

    public SparseVector(int size) {
        value = new double[size];
        index = new int[size + 1];
    }

    public void clear() {
        if (count > value.length >> 2) {
            Arrays.fill(value, 0);
        } else {
            for (int k = 0; k < count; k++) {
                value[index[k]] = 0;
            }
        }
        count = 0;
    }

    public void add(int i, double amount) {
        double old = value[i];
        if (old == 0) {
            index[count++] = i;
        }
        double sum = old + amount;
        value[i] = sum == 0 ? CANCELLED : sum;
    }

    /** Adds a multiple of a matrix line. */
    public void add(SparseMatrix matrix, int line, double factor) {
        for (int k = matrix.start[line], end = matrix.start[line + 1]; k < end; k++) {
            add(matrix.index[k], factor * matrix.value[k]);
        }
    }

    /** Rebuilds the list after {@link #value} was written directly. */
    public void reindex() {
        int found = 0;
        for (int i = 0; i < value.length; i++) {
            index[found] = i;
            found += value[i] != 0 ? 1 : 0;
        }
        count = found;
    }

    public double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            double v = value[index[k]];
            sum += v * v;
        }
        return sum;
    }

    /** Divides by the power of two that brings the largest entry between 1 and 2, and returns that. */
    public double normalise() {
        double largest = 0;
        for (int k = 0; k < count; k++) {
            largest = Math.max(largest, Math.abs(value[index[k]]));
        }
        double unit = largest < Double.MIN_NORMAL ? 1 : Math.scalb(1.0, Math.getExponent(largest));
        for (int k = 0; k < count; k++) {
            value[index[k]] /= unit;
        }
        return unit;
    }
}
