package dev.afp.memory;

/** Tells how much of the heap is live. The JVM tells only what is in use, which includes garbage. */
interface HeapGauge {
    long capacity();

    /** At least the live bytes. It costs next to nothing. */
    long used();

    /** What was in use just after the last collection that it noticed; no more than {@link #used}. */
    long afterLastCollection();

    /** Asks for a collection, which pauses the JVM. Returns false, and does nothing, if the last was too recent. */
    boolean collect();
}
