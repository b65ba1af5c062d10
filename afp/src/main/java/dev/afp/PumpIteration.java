package dev.afp;

import dev.afp.formulation.ObjectiveScale;
import dev.afp.pump.PumpObserver;

/** One iteration of a pump: a projection with the pair of points that it ended on, or a stretch of the chain's moves. */
public final class PumpIteration {
    private final PumpObserver.Iteration iteration;
    private final double sign;
    private final ObjectiveScale scale;

    PumpIteration(PumpObserver.Iteration iteration, double sign, ObjectiveScale scale) {
        this.scale = scale;
        this.iteration = iteration;
        this.sign = sign;
    }

    /** {@return the run's number on its thread, from 1} */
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

    /** {@return the weight of the objective, which is also the temperature; for the chain, the share of its run that is left} */
    public double alpha() {
        return iteration.alpha();
    }

    /** {@return the L1 distance between the integral and the relaxed point; for the chain, the number of violated rows} */
    public double distance() {
        return iteration.distance();
    }

    /** {@return the objective of the relaxed point or of the chain's, in the model's own sense} */
    public double quality() {
        return sign * scale.objective(iteration.quality());
    }

    /** {@return the distance as the projection normalises it; NaN for the chain} */
    public double normalisedDistance() {
        return iteration.distanceTerm();
    }

    /** {@return the quality as the projection normalises it; NaN for the chain} */
    public double normalisedQuality() {
        return sign * iteration.qualityTerm();
    }

    /** {@return the neighbourhood that was accepted, or {@code initial}, {@code none} or {@code chain}} */
    public String neighbourhood() {
        return iteration.move();
    }

    /** {@return the chain's objective, worsened by its weighted violations; NaN for a projection} */
    public double energy() {
        PumpObserver.ChainSample chain = iteration.chain();
        return chain == null ? Double.NaN : sign * scale.objective(chain.energy());
    }

    /** {@return the chain's temperature, in the objective's units; NaN for a projection} */
    public double temperature() {
        PumpObserver.ChainSample chain = iteration.chain();
        return chain == null ? Double.NaN : scale.price(chain.temperature());
    }

    /** {@return the share of the chain's moves that were accepted; NaN for a projection} */
    public double acceptance() {
        PumpObserver.ChainSample chain = iteration.chain();
        return chain == null ? Double.NaN : chain.acceptance();
    }

    @Override
    public String toString() {
        return "run " + run() + ", iteration " + index() + ": distance " + distance() + ", alpha " + alpha();
    }
}
