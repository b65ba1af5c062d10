package dev.afp.anneal;

import dev.afp.pump.Move;
import dev.afp.pump.Neighbourhood;
import dev.afp.pump.Propagating;
import dev.afp.pump.Pump;
import java.util.ArrayList;
import java.util.List;

/** The sets of neighbourhoods that the annealed pumps choose from. */
final class Neighbourhoods {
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
}
