package dev.afp;

import dev.afp.model.Solution;

/**
 * Hears what a solve does, as it happens. Calls never overlap, but with several threads they may come from any of them.
 * The search waits for each call, so they should be quick.
 */
public interface Listener {
    /**
     * A better solution has been found and checked.
     *
     * @param improvement when, and by what
     * @param solution the solution
     */
    default void improved(Improvement improvement, Solution solution) {}

    /**
     * A sign of life, several times a second.
     *
     * @param progress the state of the search
     */
    default void progressed(Progress progress) {}

    /**
     * A pump has made an iteration.
     *
     * @param iteration what it did
     */
    default void pumped(PumpIteration iteration) {}

    /**
     * Something may make the result less useful.
     *
     * @param message one line of text
     */
    default void warned(String message) {}

    /** {@return whether to end the search now; asked after each improvement and each sign of life} */
    default boolean shouldStop() {
        return false;
    }
}
