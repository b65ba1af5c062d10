package dev.afp.tree;

import dev.afp.core.RelaxedPoint;
import dev.afp.core.Search;
import dev.afp.core.propagation.LagrangianProof;
import dev.afp.lp.LpMethod;
import dev.afp.lp.engine.SiftedStart;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.start.InteriorStart;
import dev.afp.lp.start.LpMeans;
import dev.afp.lp.start.SimplexPace;
import dev.afp.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The root's first optimum. A slow simplex is given a start: by sifting, by the interior-point method, or from the pool's first-order point. */
final class FirstSolve {
    private final Search search;
    private final Simplex lp;
    private final SimplexPace pace;
    private @Nullable InteriorStart interior;
    private @Nullable SiftedStart sifting;
    private LpMethod method = LpMethod.AUTO;
    private boolean maySift;
    private boolean crossesOver;

    FirstSolve(Search search, Simplex lp) {
        this.search = search;
        this.lp = lp;
        pace = new SimplexPace(lp);
    }

    /** Sifting takes room for a second, smaller LP. */
    void allow(boolean sifts, LpMeans means) {
        maySift = sifts;
        method = means.method();
        interior = means.bytes() > 0 ? new InteriorStart(search.problem, lp, means, search.budget) : null;
    }

    /** Whether the simplex has been given a nearly optimal point, or is about to be. */
    boolean hasStart() {
        return crossesOver || (interior != null && interior.isRunning());
    }

    /** Works on the start, and returns true once it is the turn of the simplex. */
    boolean prepare() {
        RelaxedPoint guide = search.pool.guide();
        if (!crossesOver && interior != null && interior.isDue(pace)) {
            sifting = null;
            search.pool.rootHasStart = true;
            if (!interior.advance(this::share)) {
                return false;
            }
            crossesOver = interior.crossesOver();
            search.pool.rootHasStart = crossesOver;
        } else if (!crossesOver
                && method != LpMethod.SIMPLEX
                && guide != null
                && guide.duals() != null
                && (interior == null || !interior.isCheap())) {
            crossesOver = true;
            sifting = null;
            lp.crossOver(guide.values(), guide.duals());
        }
        if (sifting != null && !sifting.advance()) {
            return false;
        }
        sifting = null;
        return true;
    }

    /** The last iterations and the crossover take a while, and the heuristics and the bound need not wait for them. */
    private void share(double[] values, double[] duals) {
        Problem problem = search.problem;
        double[] reducedCosts = new double[values.length];
        Arrays.setAll(reducedCosts, j -> problem.cost[j] - problem.columns.dot(j, duals));
        search.pool.addApproximation(new RelaxedPoint(values, reducedCosts, null));
        search.pool.interiorPoint = values;
        LagrangianProof.raiseBound(search, duals);
    }

    /** Takes what a turn of the simplex has used that did not get to the optimum. */
    void record(long work, long pivots) {
        pace.record(work, pivots);
        if (maySift && !crossesOver && SiftedStart.suits(search.problem, pivots, work)) {
            maySift = false;
            sifting = new SiftedStart(search.problem, lp, search.budget);
        }
    }

    /** Frees the interior-point method, which is not begun again. */
    void release() {
        interior = null;
        search.pool.rootHasStart = crossesOver;
    }
}
