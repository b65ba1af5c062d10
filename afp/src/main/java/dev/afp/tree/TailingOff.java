package dev.afp.tree;

import dev.afp.numerics.Tolerances;

/** Tells when rounds of separation at one node have stopped raising its bound. */
final class TailingOff {
    /** A round stalls if it adds less than this share of the gap, or without a cutoff of the gain so far. */
    private static final double PROGRESS = 0.02;

    private final int mostStalls;
    private double first = Double.NaN;
    private double last;
    private int stalls;

    /** It allows so many stalling rounds in a row. */
    TailingOff(int mostStalls) {
        this.mostStalls = mostStalls;
    }

    /** Takes the bound before each round. */
    boolean isWorthwhile(double bound, double cutoff) {
        if (Double.isNaN(first)) {
            first = bound;
        } else {
            double span = cutoff < Double.POSITIVE_INFINITY ? cutoff - last : bound - first;
            stalls = bound - last > PROGRESS * span + Tolerances.EPSILON * Math.abs(bound) ? 0 : stalls + 1;
        }
        last = bound;
        return stalls <= mostStalls;
    }
}
