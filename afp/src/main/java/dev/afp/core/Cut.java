package dev.afp.core;

import dev.afp.sparse.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The inequality Σ value·x[index] ≤ side, with indices ascending. Immutable, and equal to another by its content. */
public final class Cut {
    public final int[] index;
    public final double[] value;
    public final double side;

    /** The Euclidean norm of the coefficients. */
    public final double norm;

    private final long fingerprint;

    public Cut(int[] index, double[] value, double side, double norm) {
        this.index = index;
        this.value = value;
        this.side = side;
        this.norm = norm;
        long hash = Float.floatToIntBits((float) (side / norm));
        for (int k = 0; k < index.length; k++) {
            hash += Rng.mix(((long) Float.floatToIntBits((float) (value[k] / norm)) << 32) + index[k]);
        }
        fingerprint = hash;
    }

    public static Cut of(int[] index, double[] value, double side) {
        double squares = 0;
        for (double a : value) {
            squares += a * a;
        }
        return new Cut(index, value, side, Math.sqrt(squares));
    }

    /** The distance by which the point is cut off. */
    public double efficacy(double[] x) {
        return (dot(x) - side) / norm;
    }

    public double dot(double[] dense) {
        double sum = 0;
        for (int k = 0; k < index.length; k++) {
            sum += value[k] * dense[index[k]];
        }
        return sum;
    }

    /** The same for all positive multiples of the inequality. */
    public long fingerprint() {
        return fingerprint;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cut cut
                && fingerprint == cut.fingerprint
                && side == cut.side
                && Arrays.equals(index, cut.index)
                && Arrays.equals(value, cut.value);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(fingerprint);
    }
}
