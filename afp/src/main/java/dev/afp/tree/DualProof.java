package dev.afp.tree;

import dev.afp.core.propagation.Domain;
import dev.afp.core.propagation.Premise;

/**
 * An inequality Σ a·x ≤ limit on integer columns that all better solutions meet. If it rests on the objective, the cutoff
 * is still to be added to its limit, so it tightens with each new solution.
 */
final class DualProof {
    /** For each term, the side at which it is least. */
    final int[] anchors;

    final double[] coefficients;

    /** The count of nodes at which it was learned, or last ruled anything out. */
    long lastUse;

    private final double limit;
    private final boolean underCutoff;

    /** The largest range of a term. With more room than this, no bound follows. */
    private final double widest;

    DualProof(int[] anchors, double[] coefficients, double limit, boolean underCutoff, double widest) {
        this.anchors = anchors;
        this.coefficients = coefficients;
        this.limit = limit;
        this.underCutoff = underCutoff;
        this.widest = widest;
    }

    /** What the terms may add to their least values. It is negative if the domain holds no better solution. */
    double room(Domain domain, double cutoff) {
        double room = underCutoff ? limit + cutoff : limit;
        for (int k = 0; k < anchors.length; k++) {
            room -= coefficients[k] * domain.bound(anchors[k]);
        }
        return room;
    }

    /** Tightens the domain or fails it, without propagating. */
    void apply(Domain domain, double cutoff) {
        double room = room(domain, cutoff);
        if (room < widest) {
            domain.apply(new Premise(anchors, coefficients, room));
        }
    }
}
