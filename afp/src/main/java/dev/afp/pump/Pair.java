package dev.afp.pump;

import dev.afp.numerics.Tolerances;

/** An integral target x̃ and its projection x̄ on the relaxation. Only the columns that the stage holds have a target. */
public final class Pair {
    public final double[] target;
    public final double[] relaxed;

    /** The L1 distance between the two over the held columns, which the paper calls fractionality. */
    public double distance;

    public Pair(int columns) {
        target = new double[columns];
        relaxed = new double[columns];
    }

    public void copyFrom(Pair other) {
        System.arraycopy(other.target, 0, target, 0, target.length);
        System.arraycopy(other.relaxed, 0, relaxed, 0, relaxed.length);
        distance = other.distance;
    }

    public double fractionality(int column) {
        return Math.abs(relaxed[column] - target[column]);
    }

    public boolean isIntegral(int[] columns) {
        for (int j : columns) {
            if (!Tolerances.isIntegral(relaxed[j])) {
                return false;
            }
        }
        return true;
    }
}
