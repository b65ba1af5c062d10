package dev.afp.presolve;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.search.Tolerances;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves a continuous problem, through presolve if asked. The point and the duals that postsolve restores are checked
 * against each other on the original problem; if they do not prove optimality there, it is solved again as it stands.
 */
public final class LinearSolve {
    /** A presolved problem that is smaller by less than this share is not worth the memory of a second copy. */
    private static final double LEAST_REDUCTION = 0.03;

    private final Problem problem;
    private final Budget budget;
    private double[] values = new double[0];
    private double[] duals = new double[0];
    private double[] reducedCosts = new double[0];

    public LinearSolve(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
    }

    /** The optimal point, or the ray if the problem is unbounded. */
    public double[] values() {
        return values;
    }

    public double[] duals() {
        return duals;
    }

    public double[] reducedCosts() {
        return reducedCosts;
    }

    public Outcome solve(boolean presolve) {
        Outcome outcome = presolve && !budget.exhausted() ? solvePresolved() : null;
        return outcome == null ? solve(Reduction.none(problem)) : outcome;
    }

    /** Null if the problem has to be solved as it stands. */
    private @Nullable Outcome solvePresolved() {
        Reduction reduction = Presolve.reduce(problem, budget);
        if (reduction == null) {
            return Outcome.INFEASIBLE;
        }
        if (reduction.problem.size() > (1 - LEAST_REDUCTION) * problem.size()) {
            return null;
        }
        Outcome outcome = solve(reduction);
        boolean settled = outcome == Outcome.INFEASIBLE
                || outcome == Outcome.LIMIT
                || (outcome == Outcome.OPTIMAL && isOptimal());
        return settled ? outcome : null;
    }

    private Outcome solve(Reduction reduction) {
        if (budget.exhausted()) {
            return Outcome.LIMIT;
        }
        Simplex lp = new Simplex(reduction.problem, budget);
        Outcome outcome = lp.solveCarefully();
        double[] x = new double[lp.columnCount()];
        if (outcome == Outcome.OPTIMAL) {
            lp.values(x);
            values = reduction.expand(x);
            restoreDuals(lp, reduction);
        } else if (outcome == Outcome.UNBOUNDED) {
            Arrays.setAll(x, lp::ray);
            values = x;
        }
        return outcome;
    }

    private void restoreDuals(Simplex lp, Reduction reduction) {
        lp.provenBound();
        double[] y = new double[lp.rowCount()];
        double[] d = new double[lp.columnCount()];
        for (int i = 0; i < y.length; i++) {
            y[i] = lp.isBasic(d.length + i) ? 0 : lp.dual(i);
        }
        for (int j = 0; j < d.length; j++) {
            d[j] = lp.isBasic(j) ? 0 : lp.reducedCost(j);
        }
        duals = reduction.expandDuals(y, d);
        reducedCosts = new double[problem.columnCount];
        for (int j = 0; j < reducedCosts.length; j++) {
            double reduced = problem.cost[j] - problem.columns.accurateDot(j, duals);
            reducedCosts[j] = Math.abs(reduced) <= 1e-13 * Math.abs(problem.cost[j]) ? 0 : reduced;
        }
    }

    /** Feasible, and complementary: each multiplier that matters belongs to a bound or side that is met. */
    private boolean isOptimal() {
        double scale = 0;
        for (double cost : problem.cost) {
            scale = Math.max(scale, Math.abs(cost));
        }
        double negligible = Tolerances.FEASIBILITY * Math.min(1, scale) + 1e-13 * scale;
        double gap = 0;
        for (int j = 0; j < problem.columnCount; j++) {
            gap += slackness(reducedCosts[j], values[j], problem.lower[j], problem.upper[j], negligible);
        }
        for (int i = 0; i < problem.rowCount; i++) {
            gap += slackness(
                    duals[i], problem.rows.dot(i, values), problem.rowLower[i], problem.rowUpper[i], negligible);
        }
        return gap <= 1e-8 * (Math.min(1, scale) + Math.abs(problem.objective(values)))
                && problem.satisfies(values, Tolerances.FEASIBILITY);
    }

    private static double slackness(double multiplier, double value, double lower, double upper, double negligible) {
        return Math.abs(multiplier) <= negligible ? 0 : multiplier * (value - (multiplier > 0 ? lower : upper));
    }
}
