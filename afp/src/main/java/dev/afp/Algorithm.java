package dev.afp;

/** The algorithms. All but {@link #AUTO} are heuristics, which prove optimality only if the relaxation's bound is met. */
public enum Algorithm {
    /** A portfolio of local search, the annealed pump, dives, sub-MIPs, and branch and cut. */
    AUTO,
    /** The Annealed Feasibility Pump with hard-variable fixing. */
    AFP,
    /** The Annealed Feasibility Pump in one stage. */
    AFP_1,
    /** The objective feasibility pump with hard-variable fixing. */
    FP,
    /** The objective feasibility pump in one stage. */
    FP_1,
    /** Feasibility Pump 2.0, which rounds by propagation. */
    FP2,
    /** Feasibility Pump 2.0 with cuts on a cycle. */
    FPC,
    /** The default solver's annealed pump alone, which goes on to improve its incumbent. */
    AFP_PROP,
    /** {@link #AFP_PROP} with cuts. */
    AFP_CUTS,
    /** {@link #AFP_PROP} with four chains, on several threads. */
    AFP_REPLICA
}
