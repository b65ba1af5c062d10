package dev.afp.presolve;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.start.ColdSolve;
import dev.afp.lp.start.LpMeans;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.CostRange;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves a continuous problem, through presolve if asked. The point and the duals that postsolve restores are checked
 * against each other on the original problem; if they do not prove optimality there, the simplex goes on from them.
 */
public final class LinearSolve {
    /** A presolved problem that is smaller by less than this share is not worth the memory of a second copy. */
    private static final double LEAST_REDUCTION = 0.03;

    /** What the last digits of the prices explain is noise too, up to this share of the smallest cost. */
    private static final double LAST_DIGITS = 1e-3;

    private final Problem problem;
    private final Budget budget;
    private final LpMeans means;
    private double[] values = new double[0];
    private double[] duals = new double[0];
    private double[] reducedCosts = new double[0];

    public LinearSolve(Problem problem, Budget budget) {
        this(problem, budget, LpMeans.WITHOUT_FACTOR);
    }

    public LinearSolve(Problem problem, Budget budget, LpMeans means) {
        this.means = means;
        this.problem = problem;
        this.budget = budget;
    }

    /** The optimal point, or the ray if the problem is unbounded, or the last point if rounding errors won. */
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
        return outcome == null ? solve(Reduction.none(problem), reducedCosts.length > 0) : outcome;
    }

    /** Null if the problem has to be solved as it stands. */
    private @Nullable Outcome solvePresolved() {
        long mostSize = (long) ((1 - LEAST_REDUCTION) * problem.size());
        Reduction reduction = Presolve.reduce(problem, budget, Presolve.Scope.QUICK, mostSize);
        if (reduction == null) {
            return Outcome.INFEASIBLE;
        }
        if (reduction.problem.size() > mostSize) {
            return null;
        }
        Outcome outcome = solve(reduction, false);
        boolean settled = outcome == Outcome.INFEASIBLE
                || outcome == Outcome.LIMIT
                || (outcome == Outcome.OPTIMAL && isOptimal());
        return settled ? outcome : null;
    }

    private Outcome solve(Reduction reduction, boolean fromLastPoint) {
        if (budget.exhausted()) {
            return Outcome.LIMIT;
        }
        Simplex lp = new Simplex(reduction.problem, budget);
        if (fromLastPoint) {
            lp.crossOver(values, duals);
        }
        Outcome outcome =
                fromLastPoint ? lp.solveCarefully() : new ColdSolve(reduction.problem, lp, means, budget).solve();
        double[] x = new double[lp.columnCount()];
        if (outcome == Outcome.OPTIMAL) {
            lp.values(x);
            values = reduction.expand(x);
            restoreDuals(lp, reduction);
        } else if (outcome == Outcome.UNBOUNDED) {
            Arrays.setAll(x, lp::ray);
            values = x;
        } else if (outcome == Outcome.FAILED) {
            lp.values(x);
            values = reduction.expand(x);
        }
        return outcome;
    }

    private void restoreDuals(Simplex lp, Reduction reduction) {
        duals = reduction.expandDuals(lp.duals(), lp.reducedCosts());
        reducedCosts = new double[problem.columnCount];
        for (int j = 0; j < reducedCosts.length; j++) {
            double reduced = problem.cost[j] - problem.columns.accurateDot(j, duals);
            reducedCosts[j] = Math.abs(reduced) <= Tolerances.TERM_ROUNDING * Math.abs(problem.cost[j]) ? 0 : reduced;
        }
    }

    /** Feasible, and complementary: each multiplier that is more than noise belongs to a bound or side that is met. */
    private boolean isOptimal() {
        double smallestCost = CostRange.finest(problem.cost);
        double largestPrice = 0;
        for (double dual : duals) {
            largestPrice = Math.max(largestPrice, Math.abs(dual));
        }
        double noise = Math.max(
                Math.min(Tolerances.SOLVE_NOISE * largestPrice, Tolerances.BELOW_ANY_COST * smallestCost),
                Math.min(Tolerances.SUM_ROUNDING * largestPrice, LAST_DIGITS * smallestCost));
        double gap = 0;
        for (int j = 0; j < problem.columnCount; j++) {
            gap += Math.abs(reducedCosts[j]) <= noise
                    ? 0
                    : slackness(reducedCosts[j], values[j], problem.lower[j], problem.upper[j]);
        }
        for (int i = 0; i < problem.rowCount; i++) {
            gap += Math.abs(duals[i]) <= noise
                    ? 0
                    : slackness(duals[i], problem.rows.dot(i, values), problem.rowLower[i], problem.rowUpper[i]);
        }
        double terms = problem.objectiveTerms(values);
        return gap <= Math.max(Tolerances.objectiveResolution(terms, smallestCost), Tolerances.SUM_ROUNDING * terms)
                && problem.satisfies(values);
    }

    private static double slackness(double multiplier, double value, double lower, double upper) {
        return Math.abs(multiplier * (value - (multiplier > 0 ? lower : upper)));
    }

    /** At an optimum: how far the optimum for the decimals behind the data can be below it, to first order. */
    public double uncertainty() {
        double terms = 0;
        for (int i = 0; i < problem.rowCount; i++) {
            terms += duals[i] == 0 ? 0 : Math.abs(duals[i]) * roundedTerms(i);
        }
        double least = problem.offset;
        for (int j = 0; j < problem.columnCount; j++) {
            terms += Tolerances.isExact(values[j]) ? 0 : Math.abs(reducedCosts[j] * values[j]);
            least += problem.cost[j] == 0
                    ? 0
                    : problem.cost[j] * (problem.cost[j] > 0 ? problem.lower[j] : problem.upper[j]);
        }
        return Math.min(Tolerances.ULP * terms, Math.max(0, problem.objective(values) - least));
    }

    /** The summed sizes of the rounded decimals in a row that binds. */
    private double roundedTerms(int row) {
        double side = duals[row] > 0 ? problem.rowLower[row] : problem.rowUpper[row];
        double terms = Tolerances.isExact(side) ? 0 : Math.abs(side);
        for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1]; k++) {
            double a = problem.rows.value[k];
            terms += Tolerances.isExact(a) ? 0 : Math.abs(a * values[problem.rows.index[k]]);
        }
        return terms;
    }
}
