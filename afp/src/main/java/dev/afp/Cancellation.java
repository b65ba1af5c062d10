package dev.afp;

/** Ends solves from another thread. It cannot be reset. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Makes one that has not been triggered. */
    public Cancellation() {
        // Nothing to set up.
    }

    /** Makes every solve that has this in its options return its best result so far. */
    public void cancel() {
        cancelled = true;
    }

    /** {@return whether {@link #cancel} has been called} */
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public String toString() {
        return cancelled ? "cancelled" : "not cancelled";
    }
}
