package dev.afp;

import dev.afp.core.ConstraintHandler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A last test of the points of one solve, for what its model does not say. Any thread may call it. */
interface CandidateFilter {
    /** The values of a feasible point, perhaps with better ones for the helpers; or null to reject it. */
    double @Nullable [] pass(double[] values, String source);

    /** Whether it has rejected a point with rows that the model lacks. */
    boolean hasRejected();

    /** Empty unless the search is to take in the rows with which points are rejected. */
    List<ConstraintHandler> handlers();

    /** Whether the solve is for the first objective, which the cutoff is about. */
    boolean isFirstObjective();

    /** Whether the bounds of the solve are those of the whole run. */
    boolean boundsRun();
}
