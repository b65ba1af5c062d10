package dev.afp;

import dev.afp.pump.PumpObserver;

/** One iteration of a pump, and the pair of points that it ended on. */
public final class PumpIteration {
    private final PumpObserver.Iteration iteration;
    private final double sign;
    private final double quality;

    PumpIteration(PumpObserver.Iteration iteration, double sign, double quality) {
        this.quality = quality;
        this.iteration = iteration;
        this.sign = sign;
    }

    /** {@return the run's number on its thread, from 1; of the four replicas the k-th has k, k + 4 and so on} */
    public long run() {
        return iteration.run();
    }

    /** {@return 0 if the run holds all integer variables, else its stage, 1 or 2} */
    public int stage() {
        return iteration.stage();
    }

    /** {@return the iteration's number within its run, from 1} */
    public int index() {
        return iteration.index();
    }

    /** {@return the weight of the objective, which is also the temperature} */
    public double alpha() {
        return iteration.alpha();
    }

    /** {@return the L1 distance between the integral and the relaxed point} */
    public double distance() {
        return iteration.distance();
    }

    /** {@return the objective of the relaxed point, in the model's own sense} */
    public double quality() {
        return sign * quality;
    }

    /** {@return the distance as the projection normalises it} */
    public double normalisedDistance() {
        return iteration.distanceTerm();
    }

    /** {@return the quality as the projection normalises it} */
    public double normalisedQuality() {
        return sign * iteration.qualityTerm();
    }

    /** {@return the neighbourhood that was accepted, or {@code initial} or {@code none}} */
    public String neighbourhood() {
        return iteration.move();
    }

    @Override
    public String toString() {
        return "run " + run() + ", iteration " + index() + ": distance " + distance() + ", alpha " + alpha();
    }
}
