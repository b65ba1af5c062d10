package dev.afp;

import dev.afp.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * What some stages of a call have found out about a model.
 *
 * @param best a solution of that model, if the status is optimal or feasible
 * @param bound a value that no solution can beat, or NaN
 * @param last the last solve whose verdict counts
 */
record ObjectiveResult(
        Status status,
        Termination termination,
        @Nullable Solution best,
        double bound,
        @Nullable String doubt,
        Result last) {}
