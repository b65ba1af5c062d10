package dev.afp.pump;

import dev.afp.lp.engine.Simplex;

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
            String move) {
        public Iteration inRun(long other) {
            return new Iteration(other, stage, index, alpha, distance, quality, distanceTerm, qualityTerm, move);
        }
    }

    default void iterated(Iteration iteration) {}

    /** The LP is about to be solved with these costs. */
    default void projecting(Simplex lp, double[] costs) {}
}
