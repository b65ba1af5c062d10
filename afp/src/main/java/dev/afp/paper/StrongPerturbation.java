package dev.afp.paper;

import dev.afp.sparse.Rng;

/** Flips each binary whose fractionality plus max(0, ω) exceeds one half, for ω uniform on an interval of length 1. */
final class StrongPerturbation implements Neighbourhood {
    /** Where the interval begins in the paper, which flips a fifth of the whole binaries. */
    static final double PAPER = -0.3;

    /** Where it begins in Feasibility Pump 2.0, which flips 3% of them. */
    static final double PUMP_2 = -0.47;

    private final double leastOmega;

    StrongPerturbation(double leastOmega) {
        this.leastOmega = leastOmega;
    }

    @Override
    public String name() {
        return "strong";
    }

    @Override
    public boolean propose(Pair current, Stage stage, Rng random, double[] target) {
        for (int j : stage.held()) {
            if (stage.isBinary(j) && current.fractionality(j) + Math.max(0, leastOmega + random.nextDouble()) > 0.5) {
                target[j] = stage.lower()[j] + stage.upper()[j] - current.target[j];
            }
        }
        return true;
    }
}
