package dev.afp;

import dev.afp.core.ConstraintHandler;
import dev.afp.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A last test of the points of one solve, for what its model does not say. It announces them, if anyone does. Any thread may call it. */
interface CandidateFilter {
    /** For a solve whose points are nobody's business. */
    CandidateFilter SILENT = new CandidateFilter() {};

    /** The values of a feasible point, perhaps with better ones for the helpers; or null to reject it. */
    default double @Nullable [] pass(double[] values, String source) {
        return values;
    }

    /** Whether it has rejected a point with rows that the model lacks. */
    default boolean hasRejected() {
        return false;
    }

    /** Empty unless the search is to take in the rows with which points are rejected. */
    default List<ConstraintHandler> handlers(Problem searched) {
        return List.of();
    }

    /** Whether it has any. Their rows then bind the continuous values too, so an LP of the model alone cannot mend those. */
    default boolean hasHandlers() {
        return false;
    }

    /** Whether the solve's model has rows of the solver's own making, about whose scaling the user can do nothing. */
    default boolean hasOwnRows() {
        return false;
    }

    /** Whether the solve is for the first objective, which the cutoff is about. */
    default boolean isFirstObjective() {
        return false;
    }

    /** Whether the bounds of the solve are those of the whole run. */
    default boolean boundsRun() {
        return false;
    }
}
