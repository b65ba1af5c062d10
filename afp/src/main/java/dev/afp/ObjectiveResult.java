package dev.afp;

import dev.afp.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * What one or more solves have found out about a model.
 *
 * @param best a solution of that model, if the status is optimal or feasible
 * @param bound a value that no solution can beat, or NaN
 */
record ObjectiveResult(
        Status status, Termination termination, @Nullable Solution best, double bound, Evidence evidence) {
    /** The verdict that no solution beats the cutoff. */
    static ObjectiveResult cutOff(double cutoff) {
        return new ObjectiveResult(
                Status.NO_SOLUTION,
                Termination.COMPLETED,
                null,
                cutoff,
                new Evidence(null, null, null, null, null, false, true));
    }

    ObjectiveResult endedBy(Termination other) {
        return new ObjectiveResult(status, other, best, bound, evidence);
    }
}
