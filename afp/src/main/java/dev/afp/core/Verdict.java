package dev.afp.core;

/** What a search has proved when it ends. */
public enum Verdict {
    /** Nothing beyond its bound. */
    OPEN,
    /** No solution is better than the incumbent by more than the gap; without an incumbent, there is no solution. */
    CLOSED,
    /** The relaxation is unbounded. */
    UNBOUNDED_RELAXATION
}
