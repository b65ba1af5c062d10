package dev.afp.core;

import org.jspecify.annotations.Nullable;

/**
 * An optimum of the relaxation, or a point near one, with the columns' reduced costs. Immutable.
 *
 * @param duals the rows' prices, if the simplex should cross over from this point
 */
public record RelaxedPoint(double[] values, double[] reducedCosts, double @Nullable [] duals) {}
