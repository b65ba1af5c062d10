package dev.afp.pump;

import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.structure.Dependents;
import dev.afp.heuristics.dive.Rounding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the runs of projections share: the LP, the pulls, and the scale of the objective beside the distance. */
final class Projections {
    static final String SOURCE = "pump";

    final AnnealedPump pump;
    final Pulls pulls;
    /** The columns that runs make whole; the other integer columns follow from them. */
    final int[] held;
    /** The pull at which the paper's blend of distance and objective has α = 1/2. */
    final double evenPull;

    private final Search search;
    private final Rounding rounding;
    private final Dependents dependents;
    private final double qualityScale;
    private @Nullable WeightedProjection projection;

    /** The pool must have the root's optimum. */
    Projections(AnnealedPump pump, Rounding rounding) {
        this.pump = pump;
        this.rounding = rounding;
        search = pump.search;
        dependents = new Dependents(search.problem);
        held = dependents.independent;
        pulls = new Pulls(search.problem, held, search.random);
        qualityScale = DistanceLp.qualityScale(
                search.problem, Objects.requireNonNull(search.pool.root()).values(), false);
        evenPull = 1 / ((qualityScale == 0 ? 1 : qualityScale) * Math.sqrt(Math.max(1, held.length)));
        search.budget.charge(2 * search.problem.size());
    }
    /** On the latest root. That is told by identity: a record's equals is slow to link. */
    @SuppressWarnings("ReferenceEquality")
    WeightedProjection projection() {
        RootSolution root = Objects.requireNonNull(search.pool.root());
        if (projection == null || projection.root != root) {
            // The heap may have no room for both.
            projection = null;
            projection = new WeightedProjection(root, held, search.budget, search.random);
        }
        return projection;
    }

    /** Completes the target by propagation, and offers it if that leaves nothing open. A turn's end does not cut it short. */
    void propagate() {
        long previous = search.budget.widen();
        search.budget.narrow(10 * search.usualTurn());
        search.budget.charge(30L * held.length);
        if (rounding.round(pulls.order(), pulls.target, false)
                && search.problem.integers.length == search.problem.columnCount) {
            dependents.fill(pulls.target);
            search.offer(pulls.target, SOURCE);
        }
        search.budget.restore(previous);
    }

    /** Counts an iteration that has projected the target to x. */
    void count(long run, int iteration, double strength, double[] x, String move) {
        search.counters.projections++;
        double distance = distance(x, pulls.target);
        double quality = search.problem.objective(x);
        pump.count(new PumpObserver.Iteration(
                run,
                0,
                iteration,
                evenPull / (evenPull + strength),
                distance,
                quality,
                distance / Math.sqrt(Math.max(1, held.length)),
                quality * qualityScale,
                move,
                null));
    }

    /** The L1 distance over the held columns. */
    double distance(double[] a, double[] b) {
        double distance = 0;
        for (int j : held) {
            distance += Math.abs(a[j] - b[j]);
        }
        return distance;
    }
}
