package dev.afp.paper;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Rng;

/** Rounds each variable to ⌊x̄ + τ⌋, with a random τ that is most often near one half (Bertacco and others, 2007). */
final class RandomizedRounding implements Neighbourhood {
    /** The threshold for a uniform ω. */
    static double tau(double omega) {
        double bend = 2 * omega * (1 - omega);
        return omega <= 0.5 ? bend : 1 - bend;
    }

    @Override
    public String name() {
        return "rounding";
    }

    @Override
    public boolean propose(Pair current, Stage stage, Rng random, double[] target) {
        for (int j : stage.held()) {
            double x = current.relaxed[j];
            double rounded = Tolerances.isIntegral(x) ? Math.rint(x) : Math.floor(x + tau(random.nextDouble()));
            target[j] = Tolerances.clamp(rounded, stage.lower()[j], stage.upper()[j]);
        }
        return true;
    }
}
