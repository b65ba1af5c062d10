package dev.afp.search;

/** An optimum of the relaxation, or a point near one, with the columns' reduced costs. Immutable. */
public record RelaxedPoint(double[] values, double[] reducedCosts) {}
