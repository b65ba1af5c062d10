package dev.afp.paper;

import dev.afp.numerics.Tolerances;

/** An integral target x̃ and its projection x̄ on the relaxation. Only the columns that the stage holds have a target. */
final class Pair {
    final double[] target;
    final double[] relaxed;

    /** The L1 distance between the two over the held columns, which the paper calls fractionality. */
    double distance;

    Pair(int columns) {
        target = new double[columns];
        relaxed = new double[columns];
    }

    void copyFrom(Pair other) {
        System.arraycopy(other.target, 0, target, 0, target.length);
        System.arraycopy(other.relaxed, 0, relaxed, 0, relaxed.length);
        distance = other.distance;
    }

    double fractionality(int column) {
        return Math.abs(relaxed[column] - target[column]);
    }

    boolean isIntegral(int[] columns) {
        for (int j : columns) {
            if (!Tolerances.isIntegral(relaxed[j])) {
                return false;
            }
        }
        return true;
    }
}
