package dev.afp.engine;

/** How a task has done. It can outlive its schedule, so that each sub-MIP goes on from what the last ones showed. */
public final class TaskStatistics {
    /** The work that it has used beyond its share. */
    double debt;
    /** The decaying mean of its rewards. */
    double reward;
    /** Its work up to its last gain, and since. */
    double fruitful;

    double fruitless;

    /** The work of an attempt that is under way. */
    double unjudged;
    /** The work that its present opening has taken. */
    double opening;
    /** The work that a turn gains for each of the task's bytes, if others are shelved for it. It repays the rebuilding, and grows until an attempt fits. */
    double stay = 2;

    TaskStatistics(double firstReward) {
        reward = firstReward;
    }
}
