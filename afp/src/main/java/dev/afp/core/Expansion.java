package dev.afp.core;

/** Takes a point of a reduced problem back to the problem that it came from. */
public interface Expansion {
    double[] expand(double[] reduced);
}
