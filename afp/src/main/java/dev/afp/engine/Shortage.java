package dev.afp.engine;

/** Hears, on any thread, of what the memory does not allow. */
public interface Shortage {
    void leftOut(Part part);

    default void fewerThreads(int used, int wanted) {}
}
