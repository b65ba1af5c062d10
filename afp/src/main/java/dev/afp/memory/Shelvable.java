package dev.afp.memory;

/** A large state that can be given up and built again, so that tasks can take turns at a small heap. */
public interface Shelvable {
    /** What it takes while it is in use, beyond what it keeps when shelved. */
    long bytes();

    /** Frees that. The next use builds it again, though what it had learned may be lost. */
    void shelve();
}
