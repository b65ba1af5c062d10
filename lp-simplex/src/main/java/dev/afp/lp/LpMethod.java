package dev.afp.lp;

/** How a linear program, or the first relaxation of a model with integers, is solved. The simplex always finishes, on a vertex. */
public enum LpMethod {
    /** The simplex, until another method seems quicker. */
    AUTO,
    /** The simplex alone. */
    SIMPLEX,
    /** The interior-point method, and a crossover. */
    INTERIOR_POINT,
    /** The first-order method, and a crossover. */
    FIRST_ORDER
}
