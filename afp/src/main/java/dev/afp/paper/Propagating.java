package dev.afp.paper;

import dev.afp.core.structure.Ranking;
import dev.afp.heuristics.dive.Dive;
import dev.afp.heuristics.dive.InOrder;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Rng;

/**
 * A neighbourhood whose target is completed by propagation. Variables that it moved away from the relaxed point are
 * fixed first, then the others, least fractional first.
 */
final class Propagating implements Neighbourhood {
    /** After so many conflicts the target is beyond saving, and further propagation only costs time. */
    private static final int PATIENCE = 50;

    private final Neighbourhood inner;
    private final Pump pump;

    private final int[] order;
    private final double[] key;

    Propagating(Neighbourhood inner, Pump pump) {
        this.inner = inner;
        this.pump = pump;

        order = new int[pump.search.problem.columnCount];
        key = new double[order.length];
    }

    @Override
    public String name() {
        return inner.name();
    }

    @Override
    public boolean propose(Pair current, Stage stage, Rng random, double[] target) {
        if (!inner.propose(current, stage, random, target)) {
            return false;
        }
        int count = stage.held().length;
        System.arraycopy(stage.held(), 0, order, 0, count);
        random.sample(order, count, count);
        for (int j : stage.held()) {
            double x = current.relaxed[j];
            // Among whole values, those off their lower bound go first: they imply the most.
            double whole = target[j] > stage.lower()[j] ? -0.5 : 0;
            key[j] =
                    Math.abs(x - target[j]) > 0.9 ? -1 : Tolerances.isIntegral(x) ? whole : Tolerances.fractionality(x);
        }
        Ranking.sort(order, count, key);
        pump.search.budget.charge(25L * count);
        new InOrder(pump.domain(), order, count, target).round(new Dive(pump.domain(), pump.search.budget), PATIENCE);

        return true;
    }
}
