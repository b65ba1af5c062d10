package dev.afp;

/** Why a solve ended. */
public enum Termination {
    /** The algorithm ran to its end, which for a pump includes its number of iterations. */
    COMPLETED,
    /** The time limit was reached. */
    TIME_LIMIT,
    /** The work limit was reached. */
    WORK_LIMIT,
    /** A cancellation, an interrupt or the listener asked for it. */
    CANCELLED,
    /** The heap was too small. */
    OUT_OF_MEMORY,
    /** A solution is at least as good as the target. */
    TARGET,
    /** So many improving solutions have been found. */
    SOLUTION_LIMIT,
    /** The main tree has solved so many nodes. */
    NODE_LIMIT
}
