package dev.afp.search;

/** A method that the portfolio gives turns to. */
public interface Heuristic {
    /** Whether what it needs, such as an incumbent or a solved relaxation, is there. */
    boolean isReady();

    /** Takes a turn of about the given work. */
    void run(long allowance);
}
