package dev.afp.model;

/**
 * One product in a linear sum.
 *
 * @param coefficient the factor
 * @param variable the variable
 */
public record Term(double coefficient, Variable variable) {}
