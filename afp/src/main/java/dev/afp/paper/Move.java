package dev.afp.paper;

/** The paper's five neighbourhoods. */
public enum Move {
    ROUNDING,
    WEAK,
    STRONG,
    WEAK_DOMAIN,
    STRONG_DOMAIN;

    Neighbourhood create() {
        return switch (this) {
            case ROUNDING -> new RandomizedRounding();
            case WEAK -> new WeakPerturbation(false);
            case STRONG -> new StrongPerturbation(StrongPerturbation.PAPER);
            case WEAK_DOMAIN -> new WeakPerturbation(true);
            case STRONG_DOMAIN -> new StrongDomainPerturbation();
        };
    }
}
