package dev.afp;

import dev.afp.model.Model;
import dev.afp.model.Solution;

/**
 * Hears what a solve does, as it happens. Calls come one at a time, on the thread that called {@code solve}. The
 * search waits for them, so they should be quick.
 */
public interface Listener {
    /**
     * A call of {@code solve} has begun.
     *
     * @param model its model
     */
    default void began(Model model) {}

    /**
     * A start, or a point from the {@link Suggestions}, has been tried.
     *
     * @param outcome what became of it
     */
    default void started(StartOutcome outcome) {}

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

    /**
     * A call of {@code solve} is about to return.
     *
     * @param result what it returns
     */
    default void ended(Result result) {}

    /** {@return whether to end the search now; asked after each improvement and each sign of life} */
    default boolean shouldStop() {
        return false;
    }
}
