package dev.afp.lp.start;

import dev.afp.lp.LpMethod;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;

/**
 * A cold solve in which a slow simplex gets a start from the interior-point method or, where the factor of that would be
 * expensive, takes turns with the first-order method. The simplex crosses over from their points, so the result is always an exact vertex.
 */
public final class ColdSolve {
    /** A turn is so much work, and so many passes over the matrix. */
    private static final long TURN_WORK = 150_000_000;

    private static final int TURN_PASSES = 50;

    /** The passes that the first-order method usually takes. */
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
    private final LpMeans means;
    private final Budget budget;
    private final SimplexPace pace;
    private final InteriorStart interior;
    private final long turn;
    private double tolerance = COARSEST;

    public ColdSolve(Problem problem, Simplex lp, LpMeans means, Budget budget) {
        this.problem = problem;
        this.lp = lp;
        this.means = means;
        this.budget = budget;
        pace = new SimplexPace(lp);
        interior = new InteriorStart(problem, lp, means, budget);
        turn = TURN_WORK + TURN_PASSES * problem.size();
    }

    public Outcome solve() {
        Outcome outcome = Outcome.LIMIT;
        while (means.method() != LpMethod.SIMPLEX && isOpen(outcome) && !interior.isDue(pace) && tolerance >= FINEST) {
            outcome = isFirstOrderDue() ? race() : pivotFor(turn);
        }
        if (isOpen(outcome) && interior.isRunning()) {
            interior.advance((values, duals) -> {});
        }
        return outcome == Outcome.LIMIT ? lp.solveCarefully() : outcome;
    }

    private boolean isOpen(Outcome outcome) {
        return outcome == Outcome.LIMIT && !budget.exhausted();
    }

    private boolean isFirstOrderDue() {
        boolean slow =
                pace.remainingWork() >= USUAL_PASSES * problem.size() || (pace.spent() > 0 && pace.hasPassedItsRows());
        if (slow) {
            interior.plan();
        }
        return means.method() == LpMethod.FIRST_ORDER || (means.firstOrder() && slow && !interior.isCheap());
    }

    /** After a crossing, the simplex gets as much work as the race has taken so far. */
    private Outcome race() {
        long start = budget.work();
        long pivoting = pace.spent();
        FirstOrderLp approximate = new FirstOrderLp(problem, budget);
        Outcome outcome = Outcome.LIMIT;
        for (double share = FIRST_SHARE;
                isOpen(outcome) && tolerance >= FINEST && !interior.isOverdue(budget.work() - start + pivoting);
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
        long before = budget.work();
        long pivots = budget.pivots();
        long previous = budget.narrow(work);
        Outcome outcome = lp.solveCarefully();
        budget.restore(previous);
        pace.record(budget.work() - before, budget.pivots() - pivots);
        return outcome;
    }
}
