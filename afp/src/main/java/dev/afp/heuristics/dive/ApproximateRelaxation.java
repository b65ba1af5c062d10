package dev.afp.heuristics.dive;

import dev.afp.core.RelaxedPoint;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.propagation.LagrangianProof;
import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation by the first-order method, for problems on which the simplex is slow. It approaches the root's optimum,
 * and puts ever better points into the pool (Çördük and others, 2025). Its multipliers give a bound long before the root does,
 * and the root crosses over from its last point.
 */
public final class ApproximateRelaxation implements Task, Shelvable {
    private static final double TOLERANCE = 1e-3;
    private static final int FIRST_REPORT = 200;

    /** The simplex counts as slow once it has taken this work, and so many passes over the matrix. */
    private static final long SLOW_WORK = 10_000_000;

    private static final int SLOW_PASSES = 150;

    private final Search search;
    private final boolean forced;
    private @Nullable FirstOrderLp lp;
    private FirstOrderLp.@Nullable Progress shelved;
    private long nextReport = FIRST_REPORT;
    private boolean converged;

    /** Unless it is {@code forced}, it waits until the simplex has proved slow. */
    public ApproximateRelaxation(Search search, boolean forced) {
        this.forced = forced;
        this.search = search;
    }

    FirstOrderLp lp() {
        search.room.enter(this);
        if (lp == null) {
            lp = new FirstOrderLp(search.problem, search.budget);
            if (shelved != null) {
                lp.resume(shelved);
                shelved = null;
            }
        }
        return lp;
    }

    @Override
    public boolean isReady() {
        return !converged
                && search.pool.root() == null
                && !search.pool.rootHasStart
                && (forced || search.pool.rootWork() > SLOW_WORK + SLOW_PASSES * search.problem.size());
    }

    @Override
    public boolean isOpening() {
        return nextReport == FIRST_REPORT;
    }

    @Override
    public double claim() {
        return forced || search.awaitsRelaxation() ? 1 : Math.min(1, 8.0 * FIRST_REPORT / nextReport);
    }

    @Override
    public void run(long allowance) {
        FirstOrderLp own = lp();
        long previous = search.budget.narrow(allowance);
        converged = own.solve(TOLERANCE, nextReport);
        search.budget.restore(previous);
        if (converged || own.iterations() >= nextReport) {
            nextReport *= 2;
            search.pool.addApproximation(new RelaxedPoint(
                    own.values().clone(),
                    own.reducedCosts(),
                    converged ? own.duals().clone() : null));
            LagrangianProof.raiseBound(search, own.duals());
        }
    }

    @Override
    public long bytes() {
        return Footprint.firstOrder(search.problem);
    }

    @Override
    public void shelve() {
        shelved = lp == null ? shelved : lp.progress();
        lp = null;
    }
}
