package dev.afp.pump;

import dev.afp.lp.engine.Simplex;
import org.jspecify.annotations.Nullable;

/** Hears what a pump does. */
public interface PumpObserver {
    PumpObserver NONE = new PumpObserver() {};

    /** One iteration, with the pair that it ended on. The two terms are those of the projection, before weighting. */
    record Iteration(
            long run,
            int stage,
            int index,
            double alpha,
            double distance,
            double quality,
            double distanceTerm,
            double qualityTerm,
            String move,
            @Nullable ChainSample chain) {}

    /** A chain at the end of an iteration, with the share of that iteration's moves that it has accepted. */
    record ChainSample(double energy, double temperature, double acceptance) {}

    default void iterated(Iteration iteration) {}

    /** The LP is about to be solved with these costs. */
    default void projecting(Simplex lp, double[] costs) {}
}
