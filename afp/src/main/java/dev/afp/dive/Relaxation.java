package dev.afp.dive;

import dev.afp.lp.state.Outcome;
import dev.afp.propagation.Domain;

/** An LP that a dive solves again as its bounds tighten. */
interface Relaxation {
    /** Goes back to the root's optimum. */
    void reset();

    /** Solves within the domain, and writes the optimum. After {@link Outcome#LIMIT} the next call goes on. */
    Outcome solve(Domain domain, double[] x);

    /** The distance from a whole number below which a value counts as whole. */
    double integrality();

    /** The work that a dive may plan to take. */
    long room();
}
