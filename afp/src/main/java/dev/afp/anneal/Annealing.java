package dev.afp.anneal;

import dev.afp.pump.Neighbourhood;
import dev.afp.pump.Pair;
import dev.afp.pump.Pump;
import dev.afp.pump.Stage;
import dev.afp.pump.Walk;
import dev.afp.sparse.Rng;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paper's Algorithm 2: at each temperature, try the neighbourhoods in random order and keep the first pair accepted. */
final class Annealing implements Walk {
    final Metropolis metropolis;
    private final Pump pump;
    private final Rng random;
    private final List<Neighbourhood> neighbourhoods;
    private final int[] order;
    private final Pair candidate;

    Annealing(Pump pump, List<Neighbourhood> neighbourhoods) {
        this.pump = pump;
        this.neighbourhoods = neighbourhoods;
        random = pump.search.random;
        metropolis = new Metropolis(pump.settings.acceptance(), pump.settings.normaliseMoves());
        order = new int[neighbourhoods.size()];
        for (int k = 0; k < order.length; k++) {
            order[k] = k;
        }
        candidate = new Pair(pump.search.problem.columnCount);
    }

    @Override
    public @Nullable String start(Pair pair, Stage stage, double alpha) {
        for (int j : stage.held()) {
            pair.target[j] = stage.anyValue(j, pair.relaxed[j], random);
        }
        return pump.projection.project(pair, stage, alpha) ? "initial" : null;
    }

    @Override
    public @Nullable String step(Pair pair, Stage stage, double alpha) {
        random.shuffle(order);
        for (int k : order) {
            Neighbourhood neighbourhood = neighbourhoods.get(k);
            System.arraycopy(pair.target, 0, candidate.target, 0, pair.target.length);
            if (!neighbourhood.propose(pair, stage, random, candidate.target)) {
                continue;
            }
            if (!pump.projection.project(candidate, stage, alpha)) {
                return null;
            }
            if (metropolis.accepts(candidate.distance - pair.distance, alpha, random)
                    || candidate.isIntegral(stage.held())) {
                pair.copyFrom(candidate);
                return neighbourhood.name();
            }
        }
        return "none";
    }

    @Override
    public void finished(boolean success) {
        metropolis.endRun(success);
    }
}
