package dev.afp.core;

import dev.afp.sparse.Budget;

/** Takes what a search finds towards the original model. */
public interface Sink {
    /**
     * Checks a point, and records it if it is the best so far. The array is not changed afterwards. The answer and its work depend on {@code toBeat}, the best objective that the calling thread knows, and never on what other threads have found meanwhile.
     *
     * @return the objective that it was accepted with, or NaN if it is not feasible
     */
    double accept(double[] point, double toBeat, String source, Budget budget);

    /** Takes a proved lower bound on the objective, and the number of nodes that the thread has solved. */
    void proved(double bound, long nodes);

    /** Counts a node that the main tree is about to solve. Returns false if the search must end instead. */
    default boolean admitsNode() {
        return true;
    }

    /** Takes an integral point that is not feasible, to show the user if nothing better turns up. */
    void infeasiblePoint(double[] point, Budget budget);

    /** Takes a feasible point from which the objective falls without end, with its switches kept as they are. */
    void unboundedFrom(double[] point);
}
