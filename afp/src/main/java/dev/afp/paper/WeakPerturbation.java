package dev.afp.paper;

import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Rng;

/**
 * Moves the most fractional variables: between T/2 and 3T/2 of them, where T is a tenth of those with any fractionality,
 * and at least one. The plain form flips binaries. The domain form ranks every variable by its fractionality over the
 * size of its domain, and draws its new value from a window on the far side of x̄.
 */
final class WeakPerturbation implements Neighbourhood {
    private static final double SHARE = 0.1;
    private static final double WINDOW_SHARE = 0.05;

    private final boolean overDomain;
    private int[] order = new int[0];
    private double[] key = new double[0];

    WeakPerturbation(boolean overDomain) {
        this.overDomain = overDomain;
    }

    /** The paper's w for a domain of the given size. */
    static double window(double domainSize) {
        return Math.max(Stage.WINDOW, WINDOW_SHARE * domainSize);
    }

    @Override
    public String name() {
        return overDomain ? "weak-domain" : "weak";
    }

    @Override
    public boolean propose(Pair current, Stage stage, Rng random, double[] target) {
        if (key.length < target.length) {
            key = new double[target.length];
            order = new int[target.length];
        }
        int fractional = 0;
        for (int j : stage.held()) {
            if (current.fractionality(j) > Tolerances.INTEGRALITY && (overDomain || stage.isBinary(j))) {
                key[j] = -current.fractionality(j) / Math.max(1, domainSize(current, stage, j));
                order[fractional++] = j;
            }
        }
        random.sample(order, fractional, fractional);
        Ranking.sort(order, fractional, key);
        int least = (int) Math.ceil(0.5 * SHARE * fractional - Tolerances.EPSILON);
        int most = Math.max(least, (int) Math.floor(1.5 * SHARE * fractional + Tolerances.EPSILON));
        int count = least + random.nextInt(most - least + 1);
        for (int k = 0; k < count; k++) {
            target[order[k]] = moved(current, stage, order[k], random);
        }
        return count > 0;
    }

    private static double domainSize(Pair current, Stage stage, int j) {
        return stage.upperNear(j, current.relaxed[j]) - stage.lowerNear(j, current.relaxed[j]);
    }

    private double moved(Pair current, Stage stage, int j, Rng random) {
        double x = current.relaxed[j];
        if (!overDomain) {
            return stage.lower()[j] + stage.upper()[j] - current.target[j];
        }
        double window = window(domainSize(current, stage, j));
        return x >= current.target[j]
                ? stage.uniform(j, x, x + window, random)
                : stage.uniform(j, x - window, x, random);
    }
}
