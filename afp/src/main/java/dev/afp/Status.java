package dev.afp;

/** What is known when a solve ends. The command line writes these names in lower case. */
public enum Status {
    /** The solution is proved to be within the gap of the optimum. */
    OPTIMAL,
    /** There is a solution; a better one may exist. */
    FEASIBLE,
    /** No solution was found; one may exist, though none that beats the cutoff if the result {@link Result#isCutOff says so}. */
    NO_SOLUTION,
    /** It is proved that there is no solution. */
    INFEASIBLE,
    /** It is proved that there are solutions, and that none is best. */
    UNBOUNDED,
    /** The relaxation is unbounded, so the model is too, unless it has no solution at all. */
    INFEASIBLE_OR_UNBOUNDED
}
