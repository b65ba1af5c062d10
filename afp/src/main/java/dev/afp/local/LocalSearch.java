package dev.afp.local;

import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.schedule.Share;
import dev.afp.search.InfeasiblePoint;
import dev.afp.search.Search;
import dev.afp.search.Task;
import org.jspecify.annotations.Nullable;

/**
 * Turns of one {@link WeightedWalk}, in episodes that end once they have long been fruitless. Until there is a solution,
 * each has another {@link Style}, and they start in turn from the origin and from the latest infeasible point. After that they
 * start from the incumbent. Moves do not see switches, so those then stay as the incumbent has them. */
public final class LocalSearch implements Task, Shelvable {
    private static final String SOURCE = "local search";

    /** The guarantee for a first solution halves after this work, and so many passes over the matrix. */
    private static final double QUICK_WALK = 5e6;

    private static final double QUICK_PASSES = 70;

    /** The fruitless turns that end the first episode, and the factor for each later one. */
    private static final double FIRST_PATIENCE = 2;

    private static final double PATIENCE_GROWTH = 1.2;

    /** Without a solution the weights need time to tell: an episode has at least this much fruitless work. */
    private static final long LEAST_EPISODE = 12_000_000;

    private final Search search;
    private final boolean presolved;
    private @Nullable WeightedWalk walk;
    private double @Nullable [] loaded;
    private int episode;
    private int fruitlessTurns;
    private double patience = FIRST_PATIENCE;
    private long spent;

    /** On a {@code presolved} problem the first episode starts from the origin: the infeasible points have had their walk. */
    public LocalSearch(Search search, boolean presolved) {
        this.search = search;
        this.presolved = presolved;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    /** Presolve often removes what the walk has failed on, and then it succeeds long before an LP is solved. */
    @Override
    public double guarantee() {
        double used = spent / (QUICK_WALK + QUICK_PASSES * search.problem.size());
        return presolved && !search.hasIncumbent() ? Share.FIRST_WALK / (1 + used * used) : 0;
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
        chooseStart(allowance);
        WeightedWalk own = walk();
        own.holdsBelowCutoff = search.hasIncumbent() && episode % 2 == 0;
        own.triesChains = !own.holdsBelowCutoff;
        int fewest = own.fewest;
        long previous = search.budget.narrow(allowance);
        boolean found = own.run(search.cutoff());
        search.budget.restore(previous);
        spent += allowance;
        fruitlessTurns = found || own.fewest < fewest ? 0 : fruitlessTurns + 1;
        if (found) {
            offer(own, allowance);
        } else if (own.fewest < fewest && !search.hasIncumbent()) {
            search.noteInfeasible(own.best);
        }
    }

    private void chooseStart(long allowance) {
        double[] incumbent = search.incumbent();
        boolean stale = fruitlessTurns > patience && (incumbent != null || fruitlessTurns * allowance > LEAST_EPISODE);
        if (stale) {
            episode++;
            fruitlessTurns = 0;
            patience *= PATIENCE_GROWTH;
        }
        if (incumbent != null && (incumbent != loaded || stale)) {
            loaded = incumbent;
            if (search.problem.switches.count() > 0) {
                walk = new WeightedWalk(search.problem.withControlsAs(incumbent), search.budget, search.random);
                search.budget.charge(4 * search.problem.size());
            }
            walk().adopt(Style.BY_SIZE);
            startFrom(incumbent);
        } else if (incumbent == null && (walk == null || stale)) {
            InfeasiblePoint miss = walk == null ? search.pool.nearest() : search.pool.latestMiss();
            boolean fromOrigin = (episode % 2 == 0) == presolved;
            walk().adopt(Style.ofEpisode(episode));
            startFrom(miss == null || fromOrigin ? new double[search.problem.columnCount] : miss.point());
        }
    }

    private void offer(WeightedWalk own, long allowance) {
        if (search.offer(own.best, SOURCE)) {
            // A first solution leaves the switches to be set.
            loaded = loaded == null && search.problem.switches.count() > 0 ? null : search.incumbent();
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
    }
}
