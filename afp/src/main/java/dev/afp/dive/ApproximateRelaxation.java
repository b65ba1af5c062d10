package dev.afp.dive;

import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.lp.state.Outcome;
import dev.afp.propagation.Domain;
import dev.afp.schedule.Share;
import dev.afp.search.RelaxedPoint;
import dev.afp.search.RootSolution;
import dev.afp.search.Search;
import dev.afp.search.Task;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation by the first-order method, for problems on which the simplex is slow. As a task it approaches the root's
 * optimum and puts ever better points into the pool. A dive then goes on from the latest (Çördük and others, 2025).
 */
public final class ApproximateRelaxation implements Task, Relaxation {
    private static final double ROOT_TOLERANCE = 1e-4;
    private static final double DIVE_TOLERANCE = 3e-3;
    private static final int FIRST_REPORT = 200;
    private static final int ITERATIONS_PER_STEP = 128;

    /** The simplex counts as slow once it has taken this work, and so many passes over the matrix. */
    private static final long SLOW_WORK = 60_000_000;

    private static final int SLOW_PASSES = 150;

    /** A simplex that has finished within so many passes makes for better dives. */
    private static final int BEARABLE_PASSES = 8000;

    private final Search search;

    private @Nullable FirstOrderLp root;
    private @Nullable FirstOrderLp diving;
    private long nextReport = FIRST_REPORT;
    private long stepEnd = -1;
    private boolean converged;

    public ApproximateRelaxation(Search search) {
        this.search = search;
    }

    private boolean isWanted() {
        RootSolution exact = search.pool.root();
        long size = search.problem.size();
        return exact != null
                ? exact.work() > 10 * SLOW_WORK + BEARABLE_PASSES * size
                : search.pool.rootWork() > SLOW_WORK + SLOW_PASSES * size;
    }

    /** Whether there is a point to dive from, and a reason to. */
    boolean canDive() {
        return nextReport > FIRST_REPORT && isWanted();
    }

    @Override
    public boolean isReady() {
        return !converged && isWanted();
    }

    @Override
    public double guarantee() {
        return nextReport == FIRST_REPORT ? Share.FIRST_GUIDE : 0;
    }

    @Override
    public double claim() {
        return Math.min(1, 8.0 * FIRST_REPORT / nextReport);
    }

    @Override
    public void run(long allowance) {
        root = root == null ? new FirstOrderLp(search.problem, search.budget) : root;
        long previous = search.budget.narrow(allowance);
        converged = root.solve(ROOT_TOLERANCE, nextReport);
        search.budget.restore(previous);
        if (converged || root.iterations() >= nextReport) {
            nextReport *= 2;
            search.pool.addApproximation(new RelaxedPoint(root.values().clone(), root.reducedCosts()));
        }
    }

    @Override
    public void reset() {
        diving = Objects.requireNonNull(root).copy();
        stepEnd = -1;
    }

    @Override
    public Outcome solve(Domain domain, double[] x) {
        FirstOrderLp lp = Objects.requireNonNull(diving);
        if (stepEnd < 0) {
            lp.setBounds(domain.lower, domain.upper);
            stepEnd = lp.iterations() + ITERATIONS_PER_STEP;
        }
        if (!lp.solve(DIVE_TOLERANCE, stepEnd) && lp.iterations() < stepEnd) {
            return Outcome.LIMIT;
        }
        stepEnd = -1;
        System.arraycopy(lp.values(), 0, x, 0, x.length);
        return Outcome.OPTIMAL;
    }

    @Override
    public double integrality() {
        return 0.02;
    }

    @Override
    public long room() {
        return search.problem.size() * 5 * Math.max(1000, Math.min(nextReport, 20_000));
    }
}
