package dev.afp.cli;

import dev.afp.Result;
import dev.afp.Termination;

/** The exit codes. With several models, the highest counts. */
final class ExitCode {
    static final int SUCCESS = 0;
    static final int NO_SOLUTION = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE_OR_UNBOUNDED = 3;
    static final int INTERNAL_ERROR = 70;

    private ExitCode() {}

    static int of(Result result) {
        return switch (result.status()) {
            case OPTIMAL, FEASIBLE -> SUCCESS;
            case NO_SOLUTION -> result.termination() == Termination.OUT_OF_MEMORY ? BAD_INPUT : NO_SOLUTION;
            case INFEASIBLE, UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> INFEASIBLE_OR_UNBOUNDED;
        };
    }
}
