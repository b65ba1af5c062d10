package dev.afp.lp.start;

import dev.afp.lp.LpMethod;

/**
 * What the first solve of an LP may use beside the simplex.
 *
 * @param method the method that is forced, if any
 * @param firstOrder whether the first-order method is on, and has room
 * @param bytes the memory for the interior-point method
 * @param threads those for its factorisations
 */
public record LpMeans(LpMethod method, boolean firstOrder, long bytes, int threads) {
    public static final LpMeans SIMPLEX_ALONE = new LpMeans(LpMethod.SIMPLEX, false, 0, 1);

    /** For an LP that nobody has planned memory for. */
    public static final LpMeans WITHOUT_FACTOR = new LpMeans(LpMethod.AUTO, true, 0, 1);
}
