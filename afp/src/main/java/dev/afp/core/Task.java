package dev.afp.core;

/** A part of the search that works in turns, and keeps its state between them. */
public interface Task {
    /** Whether what it needs, such as an incumbent or a relaxed point, is there. */
    boolean isReady();

    /** Takes a turn of about the given work. */
    void run(long allowance);

    /** Whether it has stopped in the middle of an attempt, which cannot be judged yet. */
    default boolean isMidway() {
        return false;
    }

    /** How well it suits the problem, as far as it can tell; 1 is usual. */
    default double claim() {
        return 1;
    }

    /** Whether it is at its first attempt, which is the most likely to gain, or at a step that other tasks wait for. */
    default boolean isOpening() {
        return false;
    }

    /** From 0 to 1: how near it seems to a proof. */
    default double progress() {
        return 0;
    }
}
