package dev.afp.heuristics.dive;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;

/** Tells which value suits a binary column's rows better, with all other columns at a reference point. */
public final class ValueFit {
    private final Problem problem;
    private final double[] reference;
    private final double[] activity;

    public ValueFit(Problem problem, double[] point, Budget budget) {
        this.problem = problem;
        reference = point.clone();
        activity = problem.activities(point);
        budget.charge(4 * problem.size());
    }

    /** Whether 1 violates the rows by less than 0 does. */
    public boolean prefersUp(int column, boolean onTie) {
        double difference = violation(column, 1) - violation(column, 0);
        return Math.abs(difference) <= Tolerances.FEASIBILITY ? onTie : difference < 0;
    }

    private double violation(int column, double value) {
        double sum = 0;
        for (int k = problem.columns.start[column]; k < problem.columns.start[column + 1]; k++) {
            int row = problem.columns.index[k];
            double moved = activity[row] + problem.columns.value[k] * (value - reference[column]);
            sum += Math.max(0, Bounds.excess(moved, problem.rowLower[row], problem.rowUpper[row]));
        }
        return sum;
    }
}
