package dev.afp.search;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/** The LP over the continuous variables that is left when all integer variables are fixed. */
public final class Completion {
    private final Problem problem;
    private final Simplex lp;
    private final double[] values;

    public Completion(Problem problem, Budget budget) {
        this.problem = problem;
        lp = new Simplex(problem, budget);
        values = new double[problem.columnCount];
    }

    /** The best point with these integer values, or null. The array is reused by the next call. */
    public double @Nullable [] solve(double[] point, double cutoff) {
        for (int j : problem.integers) {
            double value = Math.rint(point[j]);
            if (value < problem.lower[j] - Tolerances.FEASIBILITY
                    || value > problem.upper[j] + Tolerances.FEASIBILITY) {
                return null;
            }
            lp.setBounds(j, value, value);
        }
        lp.setCutoff(cutoff - problem.offset);
        return read(lp.solve());
    }

    /** The last point again, as accurately as it can be computed. */
    public double @Nullable [] refine() {
        return read(lp.solveCarefully());
    }

    private double @Nullable [] read(Outcome outcome) {
        if (outcome != Outcome.OPTIMAL) {
            return null;
        }
        lp.values(values);
        return values;
    }
}
