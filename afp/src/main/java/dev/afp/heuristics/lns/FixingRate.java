package dev.afp.heuristics.lns;

/**
 * The share of variables that a neighbourhood fixes. It falls after an easy sub-MIP and rises after a hard one. A sub-MIP
 * that is too small costs a presolve, and one that is too large its whole allowance, so it starts high and rises faster.
 */
final class FixingRate {
    private static final double MOST_FREE = 0.9;
    private static final double LEAST_FREE = 1e-4;

    /** The first free share: at most this, and the square root of the share that so many nonzeros have of the problem. */
    private static final double FIRST_FREE = 0.18;

    private static final double FIRST_SIZE = 360;

    /** The power of the step by which the free share shrinks. */
    private static final double SHRINKING = 1.3;

    private final SizeFactor factor;
    private double free;
    private double step = 1.6;

    /** The sub-MIPs in a row that were too large. */
    private int oversized;

    FixingRate(double freeShare, SizeFactor factor) {
        free = freeShare;
        this.factor = factor;
    }

    /** For a neighbourhood of a whole point. It shares its factor with the others of the same problem. */
    static FixingRate startingOn(SubMips subMips) {
        double share = Math.sqrt(FIRST_SIZE / subMips.search.problem.size());
        return new FixingRate(Math.min(FIRST_FREE, share), subMips.sizeFactor);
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
        step = 1.15 + 0.85 * (step - 1.15);
    }

    /** The share of its weight that the neighbourhood deserves. */
    double claim() {
        return 1.0 / Math.max(1, oversized - 1);
    }
}
