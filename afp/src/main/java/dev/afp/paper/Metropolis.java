package dev.afp.paper;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Rng;

/**
 * Accepts a move that worsens the distance by Δd with probability exp(−Δd/(‖Δd‖·α)). The norm ‖Δd‖ starts at 1. Once a run
 * has seen a bad move, it is set so that the worst such move would be accepted at a high temperature with probability
 * p_h, which falls after a successful run and rises after a failed one.
 */
final class Metropolis {
    /** The paper's α_h, which it leaves open: the first temperature after 1. */
    static final double HIGH_TEMPERATURE = 0.9;

    private final boolean normalises;
    private final boolean frozen;
    private double highAcceptance;
    private double worstMove;
    private boolean calibrated;
    private double norm = 1;

    Metropolis(double highAcceptance, boolean normalises) {
        this.highAcceptance = highAcceptance;
        this.normalises = normalises;
        frozen = highAcceptance == 0;
    }

    /** Draws the largest Δd that the next move may have: for a uniform u, Δd ≤ −‖Δd‖·α·ln u has the rule's probability. */
    double drawAllowance(double alpha, Rng random) {
        return Tolerances.EPSILON - (frozen ? 0 : norm * alpha * StrictMath.log(1 - random.nextDouble()));
    }

    /** Until it is, every move's Δd must be {@linkplain #observe observed}. */
    boolean isCalibrated() {
        return calibrated;
    }

    void observe(double worsening) {
        if (!calibrated && worsening > Tolerances.EPSILON) {
            worstMove = Math.max(worstMove, worsening);
        }
    }

    void endRun(boolean success) {
        if (calibrated) {
            highAcceptance = Tolerances.clamp(success ? 0.9 * highAcceptance : Math.sqrt(highAcceptance), 0.01, 0.99);
        }
        calibrated = worstMove > 0;
        if (calibrated && normalises) {
            norm = -worstMove / (HIGH_TEMPERATURE * StrictMath.log(highAcceptance));
        }
    }
}
