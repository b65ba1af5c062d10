package dev.afp.paper;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The paper's Algorithm 1: round, project, and escape from cycles. */
final class Pumping implements Walk {
    /** While α still moves by this much, the same target can project elsewhere, so a repeat is no cycle yet. */
    private static final double DELTA = 0.005;

    private final Pump pump;
    private final Neighbourhood rounding;
    private final Escape escape;
    private final Map<Long, Double> alphaAtVisit = new HashMap<>();
    private long previous;

    Pumping(Pump pump, Neighbourhood rounding, Escape escape) {
        this.pump = pump;
        this.rounding = rounding;
        this.escape = escape;
    }

    @Override
    public @Nullable String start(Pair pair, Stage stage, double alpha) {
        alphaAtVisit.clear();
        // At α = 1 the projection ignores its target, and would undo the first stage's work.
        return step(pair, stage, stage.number() == 2 && !pump.hasFixedColumns() ? 0 : alpha);
    }

    @Override
    public @Nullable String step(Pair pair, Stage stage, double alpha) {
        String move = rounding.name();
        rounding.propose(pair, stage, pump.search.random, pair.target);
        long visit = Pump.fingerprint(pair.target, stage.held());
        Double earlier = alphaAtVisit.put(visit, alpha);
        if (earlier != null && Math.abs(earlier - alpha) < DELTA) {
            move = escape.escape(pair, stage, visit == previous);
            visit = Pump.fingerprint(pair.target, stage.held());
            alphaAtVisit.put(visit, alpha);
        }
        previous = visit;
        return pump.projection.project(pair, stage, alpha) ? move : null;
    }
}
