package dev.afp.paper;

import dev.afp.core.Search;
import dev.afp.core.propagation.Domain;
import dev.afp.cuts.LpCuts;
import dev.afp.cuts.Separator;

/**
 * Cuts that remove the projection's current point from the relaxation. It perturbs only when it finds none
 * (Boland and others, 2012).
 */
final class Cutting implements Escape {
    private final Separator separator;
    private final Escape fallback;

    Cutting(Pump pump) {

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
    public String escape(Pair pair, Stage stage, boolean cycleOfOne) {
        return separator.separate() > 0 ? "cuts" : fallback.escape(pair, stage, cycleOfOne);
    }
}
