package dev.afp.paper;

/** What the plain pump does when it comes back to a target. */
interface Escape {
    /** Changes the pair's target or the relaxation, and returns the move's name. */
    String escape(Pair pair, Stage stage, boolean cycleOfOne);
}
