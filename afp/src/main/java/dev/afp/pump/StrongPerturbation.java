package dev.afp.pump;

import dev.afp.sparse.Rng;

/** Flips each binary whose fractionality plus max(0, ω) exceeds one half, for ω uniform on (−0.3, 0.7). */
public final class StrongPerturbation implements Neighbourhood {
    private static final double LEAST_OMEGA = -0.3;

    @Override
    public String name() {
        return "strong";
    }

    @Override
    public boolean propose(Pair current, Stage stage, Rng random, double[] target) {
        for (int j : stage.held()) {
            if (stage.isBinary(j) && current.fractionality(j) + Math.max(0, LEAST_OMEGA + random.nextDouble()) > 0.5) {
                target[j] = stage.lower()[j] + stage.upper()[j] - current.target[j];
            }
        }
        return true;
    }
}
