package dev.afp.heuristics.lns;

/**
 * A factor on the free shares of several neighbourhoods. Each gets only a few sub-MIPs in a short solve, and what is too hard
 * for one mostly is for the others, so they learn from each other's failures.
 */
final class SizeFactor {
    private static final double LEAST = 0.1;

    /** The powers of a neighbourhood's own step that pass on to all. */
    private static final double SHRINKING = 0.6;

    private static final double RECOVERY = 0.3;

    private double value = 1;

    double value() {
        return value;
    }

    void shrink(double step) {
        value = Math.max(LEAST, value / StrictMath.pow(step, SHRINKING));
    }

    void recover(double step) {
        value = Math.min(1, value * StrictMath.pow(step, RECOVERY));
    }
}
