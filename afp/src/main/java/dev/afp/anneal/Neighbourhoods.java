package dev.afp.anneal;

import dev.afp.pump.Cutting;
import dev.afp.pump.Move;
import dev.afp.pump.Neighbourhood;
import dev.afp.pump.Propagating;
import dev.afp.pump.Pump;
import dev.afp.sparse.Budget;
import java.util.ArrayList;
import java.util.List;

/** The sets of neighbourhoods that the annealed pumps choose from. */
final class Neighbourhoods {
    private static final int ROOT_CUT_ROUNDS = 40;

    private Neighbourhoods() {}

    static List<Neighbourhood> plain(Pump pump) {
        List<Neighbourhood> neighbourhoods = new ArrayList<>();
        for (Move move : pump.settings.moves()) {
            neighbourhoods.add(move.create());
        }
        return neighbourhoods;
    }

    static List<Neighbourhood> propagating(Pump pump) {
        List<Neighbourhood> neighbourhoods = new ArrayList<>();
        for (Move move : pump.settings.moves()) {
            // Redrawing half of all variables undoes a short run; a walk on violated rows takes its place.
            Neighbourhood inner = move == Move.STRONG_DOMAIN
                    ? new ViolatedRowWalk(pump.search.problem, pump.search.budget)
                    : move.create();
            neighbourhoods.add(new Propagating(inner, pump, true));
        }
        return neighbourhoods;
    }

    static List<Neighbourhood> cutting(Pump pump) {
        Cutting cutting = new Cutting(pump);
        Budget budget = pump.search.budget;
        long previous = budget.narrow(200_000_000 + budget.work() / 4);
        cutting.strengthenRelaxation(ROOT_CUT_ROUNDS);
        budget.restore(previous);
        List<Neighbourhood> neighbourhoods = propagating(pump);
        neighbourhoods.add(cutting);
        return neighbourhoods;
    }
}
