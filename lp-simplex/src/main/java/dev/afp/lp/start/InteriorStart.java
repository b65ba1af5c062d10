package dev.afp.lp.start;

import dev.afp.lp.LpMethod;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.interior.InteriorPoint;
import dev.afp.lp.interior.OptimalFace;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a slow simplex its start by the interior-point method, if the predicted work of that is less than what the simplex seems to
 * have left. Where the method stalls, as on an infeasible or unbounded LP, the simplex goes on from where it was.
 */
public final class InteriorStart {
    /** The iterations that a solve is expected to take, with those that the crossover is worth. */
    private static final int ITERATIONS = 60;

    /** Finding the order takes up to so many passes over the matrix, and the quickest solve so many. */
    private static final int ORDERING_PASSES = 300;

    private static final int LEAST_PASSES = 2000;

    private static final double CHEAP_PASSES = 40_000;

    /** In a fresh JVM, loading the method takes as long as this much work. */
    private static final long LEAST_WORK = 100_000_000;

    /** The simplex first gets this share of the predicted work, since its estimate is rough. */
    private static final double TRIAL_SHARE = 0.15;

    /** The simplex's estimate is about so many times too high. */
    private static final double PESSIMISM = 4;

    private static final double TOLERANCE = 1e-8;

    /** From a point with a larger error, a crossover would not pay. */
    private static final double USABLE = 1e-4;

    /** The error at which a point is first worth telling of, and the factor on it for the next. */
    private static final double FIRST_NEWS = 0.02;

    private static final double NEWS_FACTOR = 0.1;

    /** Takes a point and its rows' prices. Those keep clear of the limits of dual feasibility, and so may prove a bound. */
    public interface Observer {
        void reached(double[] values, double[] duals);
    }

    private final Problem problem;
    private final Simplex lp;
    private final LpMeans means;
    private final Budget budget;
    private @Nullable InteriorPoint method;
    private double shared = Double.POSITIVE_INFINITY;
    private boolean crossesOver;
    private boolean planned;
    private boolean running;

    public InteriorStart(Problem problem, Simplex lp, LpMeans means, Budget budget) {
        this.problem = problem;
        this.lp = lp;
        this.means = means;
        this.budget = budget;
        planned = (means.method() != LpMethod.AUTO && means.method() != LpMethod.INTERIOR_POINT) || means.bytes() <= 0;
    }

    /** Whether {@link #advance} is to be called in place of the simplex. */
    public boolean isDue(SimplexPace pace) {
        boolean forced = means.method() == LpMethod.INTERIOR_POINT;
        if (running || (planned && method == null)) {
            return running;
        }
        long size = problem.size();
        if (forced
                || (pace.spent() > LEAST_WORK + ORDERING_PASSES * size
                        && pace.remainingWork() > PESSIMISM * LEAST_PASSES * size)) {
            plan();
        }
        double predicted = predictedWork();
        running = method != null
                && (forced
                        || pace.spent() > predicted
                        || (pace.spent() > TRIAL_SHARE * predicted && pace.remainingWork() > PESSIMISM * predicted));
        return running;
    }

    /** The same, for an LP on which other methods have had so much work in vain. */
    boolean isOverdue(long spent) {
        running |= spent > predictedWork();
        return running;
    }

    /** Whether it is planned, and so quick that the first-order method is unlikely to beat it. */
    public boolean isCheap() {
        return predictedWork() < CHEAP_PASSES * problem.size();
    }

    void plan() {
        if (!planned) {
            planned = true;
            method = problem.hasCrossedBounds()
                    ? null
                    : InteriorPoint.of(problem, new MatrixBuilder().build(0), means.bytes(), means.threads(), budget);
        }
    }

    /** Infinity until it has been planned, and if the factor has no room. */
    private double predictedWork() {
        return method == null ? Double.POSITIVE_INFINITY : (double) ITERATIONS * method.iterationWork();
    }

    public boolean isRunning() {
        return running;
    }

    /** Goes on until the budget ends, or returns true once the simplex is to go on. {@code observer} hears of nearly optimal points. */
    public boolean advance(Observer observer) {
        InteriorPoint own = Objects.requireNonNull(method);
        InteriorPoint.State state = InteriorPoint.State.CONVERGED;
        while (state == InteriorPoint.State.CONVERGED && own.error() > TOLERANCE) {
            state = own.advance(Math.max(TOLERANCE, Math.min(FIRST_NEWS, NEWS_FACTOR * shared)));
            if (state != InteriorPoint.State.OPEN && own.error() <= FIRST_NEWS && own.error() < shared) {
                shared = own.error();
                observer.reached(own.values(), own.duals());
            }
        }
        if (state == InteriorPoint.State.OPEN) {
            return false;
        }
        method = null;
        running = false;
        crossesOver = own.error() <= USABLE;
        if (crossesOver) {
            OptimalFace face = new OptimalFace(own);
            lp.crossOver(face.values(), face.duals());
        }
        return true;
    }

    /** Whether it has given the simplex a point. */
    public boolean crossesOver() {
        return crossesOver;
    }
}
