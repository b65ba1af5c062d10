package dev.afp.anneal;

import dev.afp.heuristics.dive.Rounding;
import dev.afp.pump.Projection;
import dev.afp.pump.Pulls;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import dev.afp.pump.WeightedProjection;
import dev.afp.schedule.Schedule;
import dev.afp.search.RootSolution;
import dev.afp.search.Search;
import dev.afp.structure.Dependents;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the runs of the default solver's pump share: the projection, the pulls, and the count of iterations. */
final class WeightedPump {
    static final String SOURCE = "pump";

    final Search search;
    final PumpSettings settings;
    final Pulls pulls;

    /** The columns that runs make whole; the other integer columns follow from them. */
    final int[] held;

    /** The pull at which the paper's blend of distance and objective has α = 1/2. */
    final double evenPull;

    private final Rounding rounding;
    private final PumpObserver observer;
    private final Dependents dependents;
    private final double qualityScale;
    private @Nullable WeightedProjection projection;

    /** The pool must have the root's optimum. */
    WeightedPump(Search search, Rounding rounding, PumpSettings settings, PumpObserver observer) {
        this.search = search;
        this.rounding = rounding;
        this.settings = settings;
        this.observer = observer;
        dependents = new Dependents(search.problem);
        held = dependents.independent;
        pulls = new Pulls(search.problem, held, search.random);
        qualityScale = Projection.qualityScale(
                search.problem, Objects.requireNonNull(search.pool.root()).values(), settings);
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
        search.budget.narrow(10 * Schedule.usualTurn(search.problem));
        search.budget.charge(30L * held.length);
        if (rounding.round(pulls.order(), pulls.target, false)
                && search.problem.integers.length == search.problem.columnCount) {
            dependents.fill(pulls.target);
            search.offer(pulls.target, SOURCE);
        }
        search.budget.restore(previous);
    }

    /** Counts an iteration that has projected the target to x, and reports it. */
    void count(long run, int iteration, double strength, double[] x, String move) {
        search.counters.iterations++;
        search.counters.projections++;
        if (observer != PumpObserver.NONE) {
            double distance = distance(x, pulls.target);
            double quality = search.problem.objective(x);
            observer.iterated(new PumpObserver.Iteration(
                    run,
                    0,
                    iteration,
                    evenPull / (evenPull + strength),
                    distance,
                    quality,
                    distance / Math.sqrt(Math.max(1, held.length)),
                    quality * qualityScale,
                    move));
        }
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
