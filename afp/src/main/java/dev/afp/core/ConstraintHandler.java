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

    /** Rows that all solutions meet, and that may cut off the optimum of a node. That node may be of a sub-MIP. */
    List<Cut> separate(double[] point, boolean inSubMip, Budget budget);
}
