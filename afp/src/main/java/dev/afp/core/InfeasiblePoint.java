package dev.afp.core;

/** A point within the bounds, whole where it must be, that violates some rows. Immutable. */
public record InfeasiblePoint(double[] point, int violatedRows) {}
