package dev.afp.paper;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Rng;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Draws new values for a random half of the variables, from a part of the domain that depends on where each one is. */
final class StrongDomainPerturbation implements Neighbourhood {
    /** The paper's a: a domain below this size is small. */
    private static final double SMALL = 10;

    /** The paper's β: the share of the domain that counts as near a bound. */
    private static final double NEAR = 0.1;

    private int[] chosen = new int[0];

    @Override
    public String name() {
        return "strong-domain";
    }

    @Override
    public boolean propose(Pair current, Stage stage, Rng random, double[] target) {
        int size = stage.held().length;
        chosen = IntArrays.ensureCapacity(chosen, size, 0);
        System.arraycopy(stage.held(), 0, chosen, 0, size);
        int half = (size + 1) / 2;
        random.sample(chosen, size, half);
        for (int k = 0; k < half; k++) {
            target[chosen[k]] = moved(current.relaxed[chosen[k]], current.target[chosen[k]], stage, chosen[k], random);
        }
        return true;
    }

    static double moved(double relaxed, double target, Stage stage, int j, Rng random) {
        double lower = stage.lowerNear(j, relaxed);
        double upper = stage.upperNear(j, relaxed);
        double size = upper - lower;
        if (size < SMALL) {
            boolean upwards = relaxed >= target - Tolerances.INTEGRALITY;
            return upwards ? stage.uniform(j, relaxed, upper, random) : stage.uniform(j, lower, relaxed, random);
        }
        double window = WeakPerturbation.window(size);
        if (upper - target <= NEAR * size) {
            return stage.uniform(j, upper - window, upper, random);
        }
        if (target - lower <= NEAR * size) {
            return stage.uniform(j, lower, lower + window, random);
        }
        return stage.uniform(j, relaxed - window, relaxed + window, random);
    }
}
