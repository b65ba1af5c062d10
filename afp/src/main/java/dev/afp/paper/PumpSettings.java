package dev.afp.paper;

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

    public PumpSettings frozen() {
        return new PumpSettings(iterations, runLength, patience, cooling, 0, moves, byCostNorm, normaliseMoves);
    }
}
