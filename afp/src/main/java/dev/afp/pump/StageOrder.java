package dev.afp.pump;

/** Decides which variables the runs hold integral, and which they fix. */
public interface StageOrder {
    /** Makes one attempt at a solution, of one run or two. */
    void attempt();
}
