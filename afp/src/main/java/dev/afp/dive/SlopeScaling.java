package dev.afp.dive;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.search.Search;
import dev.afp.structure.Locks;

/**
 * Dynamic slope scaling (Kim and Pardalos, 1999), for fixed charges. The relaxation pays only a fraction of a charge,
 * so the charge is raised until that fraction pays all of it, and the LP is solved again. Flow then gathers on few
 * arcs, and rounding up costs little. It borrows an LP, and gives it back with its costs.
 */
final class SlopeScaling {
    private static final int MOST_ROUNDS = 30;
    private static final int MOST_STALLS = 3;
    private static final double STEEPEST = 1e4;

    private final Simplex lp;
    private final Search search;
    private final Problem problem;
    private final Locks locks;

    SlopeScaling(Search search, Simplex lp) {
        this.search = search;
        this.lp = lp;
        problem = search.problem;
        locks = search.structure.locks();
    }

    private boolean isCharge(int j) {
        return problem.cost[j] > 0 && locks.up[j] < locks.down[j] && problem.lower[j] > Double.NEGATIVE_INFINITY;
    }

    /** Whether most fractional variables are charges. */
    boolean suits(double[] x) {
        int balance = 0;
        for (int j : problem.integers) {
            balance += Tolerances.isIntegral(x[j]) ? 0 : isCharge(j) ? 1 : -1;
        }
        return balance > 0 && problem.integers.length < problem.columnCount;
    }

    /** Goes on from the optimum {@code start} until it stalls or the budget ends. */
    void run(double[] start, Rounding rounding, long allowance) {

        double[] x = start.clone();
        double[] slopes = problem.cost.clone();
        double best = Double.POSITIVE_INFINITY;
        lp.setCutoff(Double.POSITIVE_INFINITY);
        for (int round = 0, stalls = 0; round < MOST_ROUNDS && stalls < MOST_STALLS; round++) {
            rescale(x, slopes);
            lp.setCosts(slopes);
            if (lp.solve() != Outcome.OPTIMAL) {
                break;
            }
            lp.values(x);
            double estimate = roundedUp(x);
            stalls = estimate < best - 1e-3 * Math.abs(estimate) ? 0 : stalls + 1;
            if (estimate < best && estimate < search.objective()) {
                rounding.offer(x, 0, "slopes", allowance);
            }
            best = Math.min(best, estimate);
        }
        lp.setCosts(problem.cost);
    }

    /** An unused charge keeps its last slope. */
    private void rescale(double[] x, double[] slopes) {
        for (int j : problem.integers) {
            double used = x[j] - problem.lower[j];
            if (isCharge(j) && used > Tolerances.INTEGRALITY) {
                slopes[j] = problem.cost[j] * Math.min(STEEPEST, Math.ceil(used - Tolerances.INTEGRALITY) / used);
            }
        }
        search.budget.charge(10L * problem.integers.length);
    }

    private double roundedUp(double[] x) {
        double objective = problem.objective(x);
        for (int j : problem.integers) {
            objective += isCharge(j) ? problem.cost[j] * (Math.ceil(x[j] - Tolerances.INTEGRALITY) - x[j]) : 0;
        }
        return objective;
    }
}
