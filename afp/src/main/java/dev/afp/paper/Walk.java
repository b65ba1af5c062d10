package dev.afp.paper;

import org.jspecify.annotations.Nullable;

/** How a run gets from one pair to the next. Each method returns the name of its move, or null if the LP gave out. */
interface Walk {
    /** Makes the first pair of a run, from the relaxed point that it holds. */
    @Nullable
    String start(Pair pair, Stage stage, double alpha);

    @Nullable
    String step(Pair pair, Stage stage, double alpha);

    default void finished(boolean success) {}
}
