package dev.afp.bench.modelling;

import com.google.ortools.sat.CpSolver;

/** The twins' objectives are whole, but CP-SAT reports them as doubles that carry the rounding of its scaling. */
final class WholeObjective {
    private WholeObjective() {}

    static double of(CpSolver solver) {
        return Math.rint(solver.objectiveValue());
    }
}
