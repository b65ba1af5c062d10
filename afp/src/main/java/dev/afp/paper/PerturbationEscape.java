package dev.afp.paper;

import dev.afp.sparse.Rng;

/** A weak perturbation on a cycle of length one, else a strong one; over the domains if there are general integers. */
final class PerturbationEscape implements Escape {
    private final Rng random;
    private final Neighbourhood weak = Move.WEAK.create();
    private final Neighbourhood strong;
    private final Neighbourhood weakDomain = Move.WEAK_DOMAIN.create();
    private final Neighbourhood strongDomain = Move.STRONG_DOMAIN.create();

    PerturbationEscape(Rng random) {
        this(random, StrongPerturbation.PAPER);
    }

    private PerturbationEscape(Rng random, double leastOmega) {
        this.random = random;
        strong = new StrongPerturbation(leastOmega);
    }

    /** With the milder strong move of Feasibility Pump 2.0. */
    static PerturbationEscape mild(Rng random) {
        return new PerturbationEscape(random, StrongPerturbation.PUMP_2);
    }

    @Override
    public String escape(Pair pair, Stage stage, boolean cycleOfOne) {
        boolean general = false;
        for (int j : stage.held()) {
            general |= stage.upper()[j] - stage.lower()[j] > 1;
        }
        Neighbourhood move = cycleOfOne ? (general ? weakDomain : weak) : (general ? strongDomain : strong);
        move.propose(pair, stage, random, pair.target);
        return move.name();
    }
}
