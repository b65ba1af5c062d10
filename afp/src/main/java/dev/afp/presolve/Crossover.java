package dev.afp.presolve;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.structure.Ranking;

/**
 * A cold solve that the first-order method takes over if the simplex is slow. The two work in turns. Once the first-order
 * point is accurate, the simplex goes on from the basis that it suggests, so the result is always an exact vertex.
 */
final class Crossover {
    /** The simplex works alone for so long, and for so many passes over the matrix. */
    private static final long SOLO_WORK = 300_000_000;

    private static final int SOLO_PASSES = 500;

    /** The first-order method's work for each unit of the simplex's, until it has made so many iterations. */
    private static final int FIRST_ORDER_SHARE = 3;

    private static final int MOST_ITERATIONS = 30_000;
    private static final double TOLERANCE = 1e-6;

    private final Problem problem;
    private final Simplex lp;
    private final Budget budget;

    Crossover(Problem problem, Simplex lp, Budget budget) {
        this.problem = problem;
        this.lp = lp;
        this.budget = budget;
    }

    Outcome solve() {
        long turn = SOLO_WORK + SOLO_PASSES * problem.size();
        Outcome outcome = simplexTurn(turn);
        FirstOrderLp approximate =
                outcome == Outcome.LIMIT && !budget.exhausted() ? new FirstOrderLp(problem, budget) : null;
        while (approximate != null
                && outcome == Outcome.LIMIT
                && !budget.exhausted()
                && approximate.iterations() < MOST_ITERATIONS) {
            long previous = budget.narrow(FIRST_ORDER_SHARE * turn);
            boolean accurate = approximate.solve(TOLERANCE, MOST_ITERATIONS);
            budget.restore(previous);

            if (accurate) {
                lp.setBasis(guessBasis(
                        problem, approximate.values(), approximate.duals(), approximate.reducedCosts(), TOLERANCE));
                break;
            }
            outcome = simplexTurn(turn);
        }
        return outcome == Outcome.LIMIT && !budget.exhausted() ? lp.solveCarefully() : outcome;
    }

    private Outcome simplexTurn(long work) {
        long previous = budget.narrow(work);
        Outcome outcome = lp.solveCarefully();
        budget.restore(previous);
        return outcome;
    }

    /** The basis that the point suggests: what is off its bounds, and then what has no price. The simplex repairs it. */
    static BasisSnapshot guessBasis(
            Problem problem, double[] values, double[] duals, double[] reducedCosts, double tolerance) {
        int n = problem.columnCount;
        double[] key = new double[n + problem.rowCount];
        boolean[] atUpper = new boolean[key.length];
        int[] order = new int[key.length];
        for (int j = 0; j < key.length; j++) {
            double value = j < n ? values[j] : -problem.rows.dot(j - n, values);
            double aboveLower = value - (j < n ? problem.lower[j] : -problem.rowUpper[j - n]);
            double belowUpper = (j < n ? problem.upper[j] : -problem.rowLower[j - n]) - value;
            boolean inside = Math.min(aboveLower, belowUpper) > tolerance * (1 + Math.abs(value));
            key[j] = inside ? -1 : Math.abs(j < n ? reducedCosts[j] : duals[j - n]);
            atUpper[j] = belowUpper < aboveLower;
            order[key.length - 1 - j] = j;
        }
        Ranking.sort(order, order.length, key);
        BasisSnapshot basis = new BasisSnapshot(key.length);
        for (int k = 0; k < order.length; k++) {
            basis.set(order[k], k < problem.rowCount, atUpper[order[k]]);
        }
        return basis;
    }
}
