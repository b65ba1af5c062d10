package dev.afp.lns;

import dev.afp.problem.Problem;

/** The share of variables that a neighbourhood fixes. It falls after an easy sub-MIP and rises after a hard one. */
final class FixingRate {
    private double free;
    private double step = 1.6;

    /** The sub-MIPs in a row that were too large. */
    private int oversized;

    FixingRate(double freeShare) {
        free = freeShare;
    }

    /** A large problem starts with a free part of a size that a short search can handle. */
    static FixingRate startingOn(Problem problem) {
        return new FixingRate(Math.min(0.3, Math.sqrt(1000.0 / problem.size())));
    }

    double value() {
        return 1 - free;
    }

    void update(SubSolver.Ending ending, boolean improved) {
        oversized = ending == SubSolver.Ending.TOO_LARGE ? oversized + 1 : 0;
        if (ending == SubSolver.Ending.COMPLETE) {
            free = Math.min(0.9, free * (improved ? Math.sqrt(step) : step));
        } else if (!improved) {
            free = Math.max(1e-4, free / step);
        }
        step = 1.15 + 0.85 * (step - 1.15);
    }

    /** The share of its weight that the neighbourhood deserves. */
    double claim() {
        return 1.0 / Math.max(1, oversized - 1);
    }
}
