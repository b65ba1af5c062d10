package dev.afp.search;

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

    /** The share of its basic weight that it deserves now. */
    default double claim() {
        return 1;
    }

    /** The share of all work that it must get now, however much the other tasks gain, unless they are promised much too. */
    default double guarantee() {
        return 0;
    }
}
