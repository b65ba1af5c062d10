package dev.afp.core;

/** What a search has made of a given point. The API's {@code StartOutcome} has the same constants. */
public enum StartUse {
    TAKEN,
    COMPLETED,
    REPAIRED,
    DROPPED
}
