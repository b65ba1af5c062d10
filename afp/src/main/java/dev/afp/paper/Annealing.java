package dev.afp.paper;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paper's Algorithm 2: at each temperature, try the neighbourhoods in random order and keep the first pair accepted. */
final class Annealing implements Walk {
    /** After a rejected move of more pivots, going back to the accepted basis pays for its factorisation. */
    private static final int FAR = 20;

    private final Metropolis metropolis;
    private final Pump pump;
    private final Rng random;
    private final List<Neighbourhood> neighbourhoods = new ArrayList<>();
    private final int[] order;
    private final Pair candidate;
    private final DistanceBound bound;

    /** The basis of the current pair, once a move from it has been tried. */
    private @Nullable BasisSnapshot accepted;

    private long lastPivots;

    Annealing(Pump pump) {
        this.pump = pump;
        for (Move move : pump.settings.moves()) {
            neighbourhoods.add(move.create());
        }
        random = pump.search.random;
        metropolis = new Metropolis(pump.settings.acceptance(), pump.settings.normaliseMoves());
        order = new int[neighbourhoods.size()];
        for (int k = 0; k < order.length; k++) {
            order[k] = k;
        }
        candidate = new Pair(pump.search.problem.columnCount);
        bound = new DistanceBound(pump.search.problem, pump.search.budget);
    }

    @Override
    public @Nullable String start(Pair pair, Stage stage, double alpha) {
        accepted = null;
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
            double farthest = pair.distance + metropolis.drawAllowance(alpha, random);
            if (isSurelyBeyond(farthest, pair, stage)) {
                continue;
            }
            if (!project(stage, alpha)) {
                return null;
            }
            metropolis.observe(candidate.distance - pair.distance);
            if (candidate.distance <= farthest || candidate.isIntegral(stage.held())) {
                pair.copyFrom(candidate);
                accepted = null;
                return neighbourhood.name();
            }
            if (accepted != null && lastPivots > FAR) {
                pump.projection.lp.setBasis(accepted);
            }
        }
        return "none";
    }

    /** Whether the candidate will be rejected, where that can be proved without a projection. */
    private boolean isSurelyBeyond(double farthest, Pair pair, Stage stage) {
        if (!metropolis.isCalibrated()) {
            return false;
        }
        double upperBound = 0;
        for (int j : stage.held()) {
            upperBound += Math.abs(pair.relaxed[j] - candidate.target[j]);
        }
        return upperBound > farthest && bound.of(candidate.target, stage.held(), farthest) > farthest;
    }

    private boolean project(Stage stage, double alpha) {
        Budget budget = pump.search.budget;
        if (accepted == null) {
            accepted = pump.projection.lp.basis();
        }
        long pivots = budget.pivots();

        boolean solved = pump.projection.project(candidate, stage, alpha);
        lastPivots = budget.pivots() - pivots;

        return solved;
    }

    @Override
    public void finished(boolean success) {
        metropolis.endRun(success);
    }
}
