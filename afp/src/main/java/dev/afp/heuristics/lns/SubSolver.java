package dev.afp.heuristics.lns;

import dev.afp.core.Search;

/** Solves a sub-MIP. */
public interface SubSolver {
    /** How far the search of a sub-MIP has come. */
    enum Ending {
        /** It was searched to the end. */
        COMPLETE,
        OPEN,
        /** Its first LP would take most of the allowance. */
        TOO_LARGE
    }

    /** The share of its allowance that a sub-MIP's first LP may take. */
    double ROOT_SHARE = 0.4;

    /** Works for about the allowance, or longer while that gains. */
    Ending solve(Search sub, long allowance);
}
