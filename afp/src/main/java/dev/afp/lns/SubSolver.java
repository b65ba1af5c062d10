package dev.afp.lns;

import dev.afp.search.Search;

/** Solves a sub-MIP. */
public interface SubSolver {
    /** Works for about the allowance, or longer while that gains. Returns whether the sub-MIP was searched to the end. */
    boolean solve(Search sub, long allowance);
}
