package dev.afp.schedule;

/** How a task has done. It can outlive its schedule, so that each sub-MIP goes on from what the last ones showed. */
public final class TaskStatistics {
    /** The work that it has used, over its weight, beyond that of the task whose turn it is. */
    double lead;

    /** Its recent gains; see {@link Schedule}. */
    double record;

    /** The work of an attempt that is under way. */
    double unjudged;

    /** The share of all work that it was last promised. */
    double guarantee;

    /** The work by which it is behind its guarantee. */
    double owed;

    /** The work that a turn gains for each of the task's bytes, if others are shelved for it. It repays the rebuilding, and grows until an attempt fits. */
    double stay = 2;

    /** It starts with half the record of usual gains, or a share of that. */
    TaskStatistics(double share) {
        record = 0.5 * share;
    }
}
