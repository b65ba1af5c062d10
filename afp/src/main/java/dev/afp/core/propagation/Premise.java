package dev.afp.core.propagation;

/**
 * An inequality on integer columns that is not among a domain's rows, as it stands at the domain's present bounds: Σ |a|·(distance from the
 * anchor) ≤ room. It must hold for all better solutions, so it can be the reason of a bound or of a conflict.
 *
 * @param anchors for each term, the side at which it is least
 * @param room negative if the domain holds no better solution
 */
public record Premise(int[] anchors, double[] coefficients, double room) {}
