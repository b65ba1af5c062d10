package dev.afp.cuts;

import dev.afp.sparse.Rng;

/** The inequality Σ value·x[index] ≤ side, with indices ascending and its Euclidean norm. */
record Cut(int[] index, double[] value, double side, double norm) {
    /** The distance by which the point is cut off. */
    double efficacy(double[] x) {
        return (dot(x) - side) / norm;
    }

    double dot(double[] dense) {
        double sum = 0;
        for (int k = 0; k < index.length; k++) {
            sum += value[k] * dense[index[k]];
        }
        return sum;
    }

    /** The same for all positive multiples of the inequality. */
    long fingerprint() {
        long hash = Float.floatToIntBits((float) (side / norm));
        for (int k = 0; k < index.length; k++) {
            hash += Rng.mix(((long) Float.floatToIntBits((float) (value[k] / norm)) << 32) + index[k]);
        }
        return hash;
    }
}
