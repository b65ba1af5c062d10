package dev.afp.lp;

/** How {@link LinearProgram#solve()} ended. */
public enum LpStatus {
    /** The point is feasible, and the duals prove it optimal. */
    OPTIMAL,
    /** There is no feasible point: see {@link LinearProgram#farkasMultiplier}. */
    INFEASIBLE,
    /** The objective improves without end: see {@link LinearProgram#ray}. */
    UNBOUNDED,
    /** No feasible point is as good as the cutoff. */
    CUTOFF,
    /** A limit, a cancellation or an interrupt ended the solve. The next solve goes on from where it stopped. */
    LIMIT,
    /** Rounding errors prevented a verdict. The model's coefficients probably span too many orders of magnitude. */
    NUMERICAL_TROUBLE
}
