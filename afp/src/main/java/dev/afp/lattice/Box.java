package dev.afp.lattice;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Arrays;

/**
 * The range of each <em>form</em> over a problem's relaxation: of each integer column, and of the integer terms of each row.
 * With every range scaled to [−1, 1], the solutions are lattice points in a cube.
 */
final class Box {
    /** An equation counts as a range of this half width, or of this share of its largest coefficient. */
    private static final double NARROWEST = 100 * Tolerances.FEASIBILITY;

    private static final double NARROWEST_SHARE = 1e-9;

    /** How far each scaled form can be from zero: at most 1. */
    final double[] reach;

    private final Problem problem;
    private final Budget budget;
    private final Simplex lp;
    private final double[] middle;
    private final double[] weight;
    private final double[] costs;
    private final CompensatedSum sum = new CompensatedSum();
    private int measured;
    private boolean empty;
    private boolean bounded = true;

    Box(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        lp = new Simplex(problem, budget);
        reach = new double[problem.integers.length + problem.rowCount];
        middle = new double[reach.length];
        weight = new double[reach.length];
        costs = new double[problem.columnCount];
    }

    /** Whether it is proved to hold no solution. */
    boolean isEmpty() {
        return empty;
    }

    /** Whether every integer column has a range within which whole numbers are exact. */
    boolean isBounded() {
        return bounded;
    }

    /** Goes on until the budget ends, and returns whether it is done. */
    boolean measure() {
        while (measured < reach.length && !empty && bounded && !budget.exhausted()) {
            long previous = budget.widen();
            measure(measured++);
            budget.restore(previous);
        }
        return measured == reach.length || empty || !bounded;
    }

    private void measure(int form) {
        int row = form - problem.integers.length;
        Arrays.fill(costs, 0);
        if (row < 0) {
            int j = problem.integers[form];
            costs[j] = 1;
            narrow(form, problem.lower[j], problem.upper[j], Tolerances.INTEGRALITY);
            bounded &= weight[form] > 0 && Math.abs(middle[form]) + 1 / weight[form] < Tolerances.HUGE;
            return;
        }
        problem.rows.addTo(costs, row, 1);
        double open = 0;
        for (int j : problem.continuous()) {
            open = costs[j] == 0 ? open : Double.POSITIVE_INFINITY;
            costs[j] = 0;
        }
        narrow(
                form,
                problem.rowLower[row] - open,
                problem.rowUpper[row] + open,
                Tolerances.FEASIBILITY + problem.sideError(row));
    }

    /** Sets the range of the form whose terms are in {@link #costs}. One without a finite range keeps a weight of zero. */
    private void narrow(int form, double knownLower, double knownUpper, double error) {
        double lower = knownLower - error;
        double upper = knownUpper + error;
        if (knownUpper - knownLower > (form < problem.integers.length ? 1 : 0)) {
            lower = Math.max(lower, leastCost() - error);
            Arrays.setAll(costs, j -> -costs[j]);
            upper = Math.min(upper, error - leastCost());
        }
        boolean whole = true;
        double narrowest = NARROWEST;
        for (double coefficient : costs) {
            whole &= coefficient == Math.rint(coefficient);
            narrowest = Math.max(narrowest, NARROWEST_SHARE * Math.abs(coefficient));
        }
        lower = whole ? Math.ceil(lower) : lower;
        upper = whole ? Math.floor(upper) : upper;
        empty |= lower > upper;
        if (Double.isFinite(upper - lower)) {
            middle[form] = (lower + upper) / 2;
            double half = (upper - lower) / 2 + Tolerances.TERM_ROUNDING * Math.abs(middle[form]);
            weight[form] = 1 / Math.max(half, narrowest);
            reach[form] = half * weight[form];
        }
    }

    private double leastCost() {
        lp.setCosts(costs);
        Outcome outcome = lp.solveAndProve(false);
        empty |= outcome == Outcome.INFEASIBLE;
        return outcome == Outcome.OPTIMAL ? lp.bound() : Double.NEGATIVE_INFINITY;
    }

    /** The scaled forms of a direction, or of a point as seen from the middle. Large terms cancel, so the sums are accurate. */
    void scale(double[] x, boolean isPoint, double[] forms) {
        for (int form = 0; form < forms.length; form++) {
            sum.set(isPoint ? -middle[form] : 0);
            if (form < problem.integers.length) {
                sum.add(x[problem.integers[form]]);
            } else {
                problem.rows.addProducts(sum, form - problem.integers.length, x);
            }
            forms[form] = weight[form] * sum.value();
        }
        budget.charge(4 * problem.size());
    }
}
