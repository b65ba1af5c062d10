package dev.afp.heuristics.dive;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Makes the decisions of a {@link Dive}: which variable, which value, and when to ask an LP. */
public interface Rule {
    /** Takes the next step, mostly by one call of {@link Dive#decide}. */
    Dive.State step(Dive dive);

    /** The dive is about to go back to so many decisions, and the trail to this length. */
    default void leaving(int depth, int mark) {}

    /** The last decision has failed both ways, and the dive goes on without it. */
    default void passOver() {}

    /** These columns took part in a conflict. */
    default void learned(IntArrayList columns) {}
}
