package dev.afp.paper;

import dev.afp.sparse.Rng;

/** A way to get a new integral target from the current pair. */
interface Neighbourhood {
    /** The name in traces. */
    String name();

    /**
     * Changes {@code target}, which starts as a copy of the current one and may be that very array.
     *
     * @return false if the neighbourhood has nothing to offer here
     */
    boolean propose(Pair current, Stage stage, Rng random, double[] target);
}
