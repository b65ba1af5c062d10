package dev.afp.lns;

import dev.afp.search.Search;

/** Solves a sub-MIP, within the search's budget. */
public interface SubSolver {
    /** Returns whether the sub-MIP was searched to the end. */
    boolean solve(Search sub);
}
