package dev.afp.heuristics.routing;

import dev.afp.core.InfeasiblePoint;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.problem.Problem;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Moves along augmenting paths. Until there is a solution it mends the other tasks' infeasible points, and then it reroutes the incumbent. */
public final class RoutingSearch implements Task, Shelvable {
    private final Search search;

    /** Paths do not see switches, so those stay as the loaded incumbent has them. */
    private Problem problem;

    private @Nullable InfeasiblePoint tried;
    private double @Nullable [] loaded;
    /** Where the rerouting of the loaded incumbent has got to, over ties; null if that misses rows beyond mending. */
    private double @Nullable [] current;

    private int fruitlessTurns;

    public RoutingSearch(Search search) {
        this.search = search;
        problem = search.problem;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean isReady() {
        return search.hasIncumbent()
                ? current != null || search.incumbent() != loaded
                : search.pool.latestMiss() != tried;
    }

    @Override
    public double claim() {
        return 1 / (1 + fruitlessTurns / 2.0);
    }

    @Override
    public void run(long allowance) {
        if (search.hasIncumbent()) {
            fruitlessTurns = reroute(allowance) ? 0 : fruitlessTurns + 1;
            return;
        }
        tried = Objects.requireNonNull(search.pool.latestMiss());
        double[] point = mended(tried.point());
        if (point != null) {
            search.polish(point, Routing.SOURCE, allowance);
        }
    }

    /** A copy that meets the rows, or null. */
    private double @Nullable [] mended(double[] start) {
        double[] point = start.clone();
        return new Routing(problem, point, Pricing.USUAL, search.budget).run() ? point : null;
    }

    /** Returns whether it has found a better solution. */
    private boolean reroute(long allowance) {
        double[] incumbent = search.incumbent();
        if (incumbent != null && incumbent != loaded) {
            loaded = incumbent;
            problem = search.problem.withControlsAs(incumbent);
            // A solution from before presolve may miss the rows here.
            current = mended(incumbent);
        }
        double[] point = current;
        if (point == null) {
            return false;
        }
        long previous = search.budget.narrow(allowance);
        double fall = new Rerouting(problem, point, search.budget, search.random).run();
        search.budget.restore(previous);
        if (fall <= 0 || !search.offer(point, Routing.SOURCE)) {
            return false;
        }
        loaded = search.incumbent();
        search.polish(point.clone(), Routing.SOURCE, allowance);
        return true;
    }

    @Override
    public long bytes() {
        return Footprint.routing(problem);
    }

    @Override
    public void shelve() {
        loaded = null;
        current = null;
    }
}
