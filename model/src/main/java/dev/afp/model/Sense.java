package dev.afp.model;

/** The direction of an objective. */
public enum Sense {
    /** Smaller is better. */
    MINIMIZE,
    /** Larger is better. */
    MAXIMIZE
}
