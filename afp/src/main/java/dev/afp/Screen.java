package dev.afp;

import org.jspecify.annotations.Nullable;

/** A last test of the points of one solve, for what its model does not say. Any thread may call it. */
interface Screen {
    /** The values of a feasible point, perhaps with better ones for the helpers; or null to reject it. */
    double @Nullable [] pass(double[] values, String source);
}
