package dev.afp.engine;

/** The parts of the default solver that can be switched off. */
public enum Part {
    LOCAL_SEARCH,
    PUMP,
    DIVES,
    LNS,
    CUTS,
    TREE,
    RESTARTS,
    LEARNING,
    FIRST_ORDER,
    ANNEALING
}
