package dev.afp.local;

import dev.afp.memory.Footprint;
import dev.afp.memory.Tenant;
import dev.afp.search.NearMiss;
import dev.afp.search.Search;
import dev.afp.search.Task;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns of one {@link WeightedWalk}, whose weights last. It takes up each new incumbent, and near misses that beat its
 * own. An episode that has long been fruitless ends with a return to the incumbent and another style of search.
 */
public final class LocalSearch implements Task, Tenant {
    private static final String SOURCE = "local search";

    private final Search search;
    private @Nullable WeightedWalk walk;
    private double @Nullable [] loaded;
    private double @Nullable [] missSeen;
    private int style;
    private int fruitlessTurns;
    private double patience = 2;

    public LocalSearch(Search search) {
        this.search = search;
    }

    /** Its moves do not see switches, so with those it only proposes integer values for a first solution. */
    @Override
    public boolean isReady() {
        return search.problem.switches.count() == 0 || !search.hasIncumbent();
    }

    private WeightedWalk walk() {
        if (walk == null) {
            walk = new WeightedWalk(search.problem, search.budget, search.random);
        }
        return walk;
    }

    /** Goes on from this point, which need not be feasible. */
    public void startFrom(double[] point) {
        walk().load(point);
    }

    @Override
    public void run(long allowance) {
        chooseStart();
        WeightedWalk own = walk();
        own.holdsBelowCutoff = search.hasIncumbent() && style % 2 == 0;
        own.triesChains = search.hasIncumbent() ? style % 2 == 1 : style % 2 == 0;
        int fewest = own.fewest;
        long previous = search.budget.narrow(allowance);
        boolean found = own.run(search.cutoff());
        search.budget.restore(previous);
        fruitlessTurns = found || own.fewest < fewest ? 0 : fruitlessTurns + 1;
        if (found) {
            offer(own, allowance);
        } else if (own.fewest < fewest && !search.hasIncumbent()) {
            search.noteNearMiss(own.best);
            missSeen = Objects.requireNonNull(search.pool.latestMiss()).point();
        }
    }

    private void chooseStart() {
        double[] incumbent = search.incumbent();
        boolean stale = fruitlessTurns > patience;
        if (stale) {
            style++;
            fruitlessTurns = 0;
            patience *= 1.2;
        }
        NearMiss miss = walk == null ? search.pool.nearest() : search.pool.latestMiss();
        if (incumbent != null && (incumbent != loaded || stale)) {
            loaded = incumbent;
            startFrom(incumbent);
        } else if (incumbent == null
                && miss != null
                && miss.point() != missSeen
                && (walk == null || stale || miss.violatedRows() < walk.fewest)) {
            missSeen = miss.point();
            startFrom(miss.point());
        } else if (walk == null) {
            startFrom(new double[search.problem.columnCount]);
        }
    }

    private void offer(WeightedWalk own, long allowance) {
        if (search.offer(own.best, SOURCE)) {
            loaded = search.incumbent();
            search.polish(own.best.clone(), SOURCE, allowance);
        } else if (search.problem.switches.count() > 0) {
            search.polish(own.best.clone(), SOURCE, allowance);
        } else {
            // Rounding errors have built up in the activities.
            own.load(own.state.x);
        }
    }

    @Override
    public long bytes() {
        return Footprint.walk(search.problem);
    }

    @Override
    public void shelve() {
        walk = null;
        loaded = null;
        missSeen = null;
    }
}
