package dev.afp.paper;

/** Decides which variables the runs hold integral, and which they fix. */
interface StageOrder {
    /** Makes one attempt at a solution, of one run or two. */
    void attempt();
}
