package dev.afp.pump;

import dev.afp.cuts.LpCuts;
import dev.afp.cuts.Separator;
import dev.afp.propagation.Domain;
import dev.afp.search.Search;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;

/**
 * Cuts that remove the projection's current point from the relaxation. As an escape it perturbs only when it finds none
 * (Boland and others, 2012). As a neighbourhood it keeps the target, and lets the next projection land elsewhere.
 */
public final class Cutting implements Escape, Neighbourhood {
    /** As a neighbourhood it takes one turn in so many, within a share of all work, since a round costs many projections. */
    private static final int TURN = 4;

    private static final double WORK_SHARE = 0.2;

    private final Pump pump;
    private final Separator separator;
    private final Escape fallback;
    private long spent;

    public Cutting(Pump pump) {
        this.pump = pump;
        Search search = pump.search;
        Domain global = new Domain(search.problem, search.budget);
        if (!global.propagate()) {
            global.undo(0);
        }
        separator = new Separator(
                search.problem, global, new LpCuts(pump.projection.lp, search.budget), search.budget, search.random);
        fallback = PerturbationEscape.mild(search.random);
    }

    @Override
    public String name() {
        return "cuts";
    }

    @Override
    public String escape(Pair pair, Stage stage, boolean cycleOfOne) {
        return separator.separate() > 0 ? name() : fallback.escape(pair, stage, cycleOfOne);
    }

    @Override
    public boolean propose(Pair current, Stage stage, Rng random, double[] target) {
        Budget budget = pump.search.budget;
        long before = budget.work();
        boolean found = random.nextInt(TURN) == 0 && spent < WORK_SHARE * before && separator.separate() > 0;
        spent += budget.work() - before;
        return found;
    }
}
