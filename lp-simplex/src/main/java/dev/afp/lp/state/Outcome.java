package dev.afp.lp.state;

/** How a simplex run ended. */
public enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** The optimum is proved to lie above the cutoff. */
    CUTOFF,
    /** The budget or the iteration limit ran out; solving again goes on from here. */
    LIMIT,
    /** Rounding errors prevented a verdict. */
    FAILED
}
