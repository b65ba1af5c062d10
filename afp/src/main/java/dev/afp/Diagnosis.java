package dev.afp;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a model has a solution at all, and if not, why. It is immutable. */
public final class Diagnosis {
    private final Status status;
    private final @Nullable Conflict conflict;

    Diagnosis(Status status, @Nullable Conflict conflict) {
        this.status = status;
        this.conflict = conflict;
    }

    /** {@return {@link Status#FEASIBLE}, {@link Status#INFEASIBLE}, or {@link Status#NO_SOLUTION} if the limits left that open} */
    public Status status() {
        return status;
    }

    /** {@return for an infeasible model, what cannot hold together; nothing if that needs lazy rows or more time} */
    public Optional<Conflict> conflict() {
        return Optional.ofNullable(conflict);
    }

    @Override
    public String toString() {
        return conflict != null
                ? "infeasible: " + conflict
                : status == Status.NO_SOLUTION
                        ? "no answer within the limits"
                        : status.name().toLowerCase(Locale.ROOT);
    }
}
