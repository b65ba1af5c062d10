package dev.afp;

/** The parts of {@link Algorithm#AUTO} that can be switched off. */
public enum Component {
    /** Fix and propagate, and routing along augmenting paths. */
    LOCAL_SEARCH,
    /** The annealed pump: its chain, its projections, and its sub-MIPs on hard variables. */
    PUMP,
    /** Rounding and dives from the root. */
    DIVES,
    /** Large-neighbourhood search. */
    LNS,
    /** Cutting planes. */
    CUTS,
    /** Branching. Without it there is hardly ever a proof, so the search needs a limit. */
    TREE,
    /** Presolving again once many variables are fixed. */
    RESTARTS,

    /** Search that learns from conflicts, without the relaxation. */
    LEARNING,

    /** The first-order method, which stands in for the simplex while that is slow. */
    FIRST_ORDER,

    /** The temperature of the annealed pump, and of the paper's. The moves and the weights stay. */
    ANNEALING
}
