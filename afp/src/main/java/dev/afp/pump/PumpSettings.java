package dev.afp.pump;

import java.util.List;

/**
 * The paper's parameters.
 *
 * @param iterations n_t, over all runs
 * @param runLength n_r
 * @param patience k, the iterations without a better distance that end a run
 * @param cooling the factor on α for each iteration
 * @param acceptance the first p_h; 0 for a temperature of zero
 * @param moves the neighbourhoods
 * @param byCostNorm whether the objective is divided by ‖c‖₂ rather than by |z*|
 * @param normaliseMoves whether Δd is divided by ‖Δd‖ in the Metropolis rule
 */
public record PumpSettings(
        long iterations,
        int runLength,
        int patience,
        double cooling,
        double acceptance,
        List<Move> moves,
        boolean byCostNorm,
        boolean normaliseMoves) {
    public static final PumpSettings PAPER = new PumpSettings(
            5000, 150, 70, 0.9, 0.7, List.of(Move.ROUNDING, Move.WEAK_DOMAIN, Move.STRONG_DOMAIN), false, true);

    /** The same, with runs no longer than given and cooling at least as fast. */
    public PumpSettings shortened(int length, int stall, double factor) {
        return withRuns(Math.min(runLength, length), Math.min(patience, stall), Math.min(cooling, factor));
    }

    public PumpSettings withRuns(int length, int stall, double factor) {
        return new PumpSettings(iterations, length, stall, factor, acceptance, moves, byCostNorm, normaliseMoves);
    }

    public PumpSettings frozen() {
        return new PumpSettings(iterations, runLength, patience, cooling, 0, moves, byCostNorm, normaliseMoves);
    }
}
