package dev.afp.core;

import dev.afp.sparse.Budget;
import java.util.List;
import java.util.function.Consumer;

/**
 * A kind of constraint that no fixed set of rows states. The search knows it only by the rows with which it cuts points
 * off, and keeps those in a pool. Points and rows are on the unreduced problem. Any thread may call it.
 */
public interface ConstraintHandler {
    /**
     * Judges a point that is whole and meets the problem.
     *
     * @param corrected takes any solution that the handler makes out of the point
     * @return rows that all solutions meet and the point does not; none if it has no objection
     */
    List<Cut> check(double[] point, Consumer<double[]> corrected, Budget budget);

    /** Whether it can make a solution out of a point that its rows rule out, so that it wants to see those too. */
    default boolean corrects() {
        return false;
    }

    /** The rows that a node should take from the pool at a time. */
    default int rowsPerRound() {
        return 10;
    }

    /** The handler for another thread. One whose work depends on what it has seen gives a new one, so that results repeat. */
    default ConstraintHandler forThread() {
        return this;
    }

    /** Rows that all solutions meet, and that may cut off the optimum of a node. That node may be of a sub-MIP. */
    List<Cut> separate(double[] point, boolean inSubMip, Budget budget);
}
