package dev.afp.heuristics.lns;

/**
 * The share of variables that a neighbourhood fixes, and the work that it gets. The share falls after an easy sub-MIP and rises after a hard one. A sub-MIP
 * that is too small costs a presolve, and one that is too large its whole allowance, so it starts high and rises faster.
 */
final class FixingRate {
    private static final double MOST_FREE = 0.9;
    private static final double LEAST_FREE = 1e-4;

    /** The power of the step by which the free share shrinks. */
    private static final double SHRINKING = 1.3;

    /** The factors on the effort. Many small sub-MIPs gain fastest for as long as they gain at all. */
    private static final double AFTER_GAIN = 0.75;

    private static final double AFTER_FAILURE = 1.08;
    private static final double AFTER_OVERSIZE = 1.5;

    private final SizeFactor factor;
    private double free;
    private double effort;
    private double step = 1.6;

    /** The sub-MIPs in a row that were too large. */
    private int oversized;

    FixingRate(double freeShare, SizeFactor factor) {
        free = freeShare;
        this.factor = factor;
    }

    void widen(double times) {
        free = Math.min(MOST_FREE / factor.value(), free * times);
    }

    double value() {
        return 1 - Math.min(MOST_FREE, free * factor.value());
    }

    void update(SubSolver.Ending ending, boolean improved) {
        oversized = ending == SubSolver.Ending.TOO_LARGE ? oversized + 1 : 0;
        if (ending == SubSolver.Ending.COMPLETE) {
            free = Math.min(MOST_FREE / factor.value(), free * (improved ? Math.sqrt(step) : step));
            if (!improved) {
                factor.recover(step);
            }
        } else if (!improved) {
            free = Math.max(LEAST_FREE, free / StrictMath.pow(step, SHRINKING));
            factor.shrink(step);
        }
        effort *= improved ? AFTER_GAIN : ending == SubSolver.Ending.TOO_LARGE ? AFTER_OVERSIZE : AFTER_FAILURE;
        step = 1.15 + 0.85 * (step - 1.15);
    }

    /** The share of its weight that the neighbourhood deserves. */
    double claim() {
        return 1.0 / Math.max(1, oversized - 1);
    }

    /** The work for the next sub-MIP; the upper limit prevails. */
    long effort(long least, long most) {
        effort = Math.min((double) most, Math.max(effort, (double) least));
        return (long) effort;
    }
}
