package dev.afp.presolve;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;

/**
 * A cold solve in which a slow simplex takes turns with the first-order method. Whenever that gains a digit near the optimum,
 * the simplex crosses over from its point, so the result is always an exact vertex.
 */
final class Crossover {
    /** A turn is so much work, and so many passes over the matrix. */
    private static final long TURN_WORK = 150_000_000;

    private static final int TURN_PASSES = 50;

    /** The simplex goes on alone while so many pivots for each violated bound would take fewer passes than the other method does. */
    private static final double PIVOTS_PER_VIOLATION = 10;

    private static final double USUAL_PASSES = 4000;

    /** The simplex's turn beside one of the first-order method: at first, and the factor by which that grows. */
    private static final double FIRST_SHARE = 0.25;

    private static final double SHARE_GROWTH = 1.3;

    /** The relative errors at which the first and the last crossing start. */
    private static final double COARSEST = 1e-3;

    private static final double FINEST = 1e-7;

    /** A crossing waits for a further digit if that multiplies the iterations by no more. */
    private static final double PATIENCE = 1.25;

    private final Problem problem;
    private final Simplex lp;
    private final Budget budget;
    private double tolerance = COARSEST;

    Crossover(Problem problem, Simplex lp, Budget budget) {
        this.problem = problem;
        this.lp = lp;
        this.budget = budget;
    }

    Outcome solve() {
        long turn = TURN_WORK + TURN_PASSES * problem.size();
        Outcome outcome = pivotWhileNear(turn);
        if (outcome == Outcome.LIMIT && !budget.exhausted()) {
            outcome = race(turn);
        }
        return outcome == Outcome.LIMIT ? lp.solveCarefully() : outcome;
    }

    private Outcome pivotWhileNear(long turn) {
        long firstPivot = budget.pivots();
        double remainingWork;
        do {
            long pivotsBefore = budget.pivots();
            Outcome outcome = pivotFor(turn);
            if (outcome != Outcome.LIMIT || budget.exhausted()) {
                return outcome;
            }
            remainingWork = PIVOTS_PER_VIOLATION * lp.violatedCount() * turn / (budget.pivots() - pivotsBefore + 1);
        } while (remainingWork < USUAL_PASSES * problem.size() && budget.pivots() - firstPivot < problem.rowCount);
        return Outcome.LIMIT;
    }

    /** After a crossing, the simplex gets as much work as the race has taken so far. */
    private Outcome race(long turn) {
        long start = budget.work();
        FirstOrderLp approximate = new FirstOrderLp(problem, budget);
        Outcome outcome = Outcome.LIMIT;
        for (double share = FIRST_SHARE;
                outcome == Outcome.LIMIT && tolerance >= FINEST && !budget.exhausted();
                share *= SHARE_GROWTH) {
            long previous = budget.narrow(turn);
            boolean near = approximate.solve(tolerance, Long.MAX_VALUE);
            budget.restore(previous);
            if (near) {
                do {
                    tolerance /= 10;
                } while (tolerance >= FINEST
                        && approximate.solve(tolerance, (long) (PATIENCE * approximate.iterations())));
                lp.crossOver(approximate.values(), approximate.duals().clone());
            }
            outcome = pivotFor(near ? turn + budget.work() - start : (long) (share * turn));
        }
        return outcome;
    }

    private Outcome pivotFor(long work) {
        long previous = budget.narrow(work);
        Outcome outcome = lp.solveCarefully();
        budget.restore(previous);
        return outcome;
    }
}
