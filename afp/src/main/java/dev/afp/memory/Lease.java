package dev.afp.memory;

/**
 * One solve's entry in the {@link HeapAccount}. The solve asks until it is granted, polls while it works, and when it is
 * recalled drops its search and asks again. The account's lock guards the fields.
 */
public final class Lease implements AutoCloseable {
    /** What came of asking. */
    public enum Answer {
        GRANTED,
        WAIT,
        /** No other solve has memory to give, and what is free will not do. */
        REFUSED
    }

    private static final long POLL_NANOS = 2_000_000;

    final Demand demand;

    /** Whether it ends at a time of the clock, so that waiting costs it. */
    final boolean hasDeadline;

    /** Whether its limit was stated. It then never waits and is never recalled, so that its result repeats. */
    boolean fixed;

    /** What the others must leave to it. */
    long reserved;

    /** What it may grow to. Open nodes, cuts and fill have no size that is known in advance. */
    long allowed;

    /** What it may be allowed from now on; less each time that it has been too much. */
    long ceiling = Long.MAX_VALUE;

    long grantedAt;
    volatile long polledAt;
    volatile boolean hasSolution;
    volatile boolean lacksParts;
    volatile boolean recalled;

    private final HeapAccount account;

    Lease(HeapAccount account, Demand demand, boolean hasDeadline) {
        this.account = account;
        this.demand = demand;
        this.hasDeadline = hasDeadline;
    }

    /** Gives back what it holds, and asks for a share of the heap. */
    public Answer ask() {
        return account.ask(this);
    }

    /** Takes a stated amount, whatever is free. */
    public void take(long bytes) {
        account.take(this, bytes);
    }

    public long bytes() {
        return allowed;
    }

    /** Whether the memory must be given back. Any thread of the solve may ask, and often. */
    public boolean isRecalled(long nanoTime) {
        if (nanoTime - polledAt >= POLL_NANOS) {
            polledAt = nanoTime;
            if (!fixed) {
                account.review(this, nanoTime);
            }
        }
        return recalled;
    }

    /** The heap ran out within this lease, so the next is smaller. */
    public void noteExhaustion() {
        account.shrink(this);
    }

    /** Its solve is paused, so that nobody should wait for it. */
    public void noteIdle() {
        polledAt = System.nanoTime() - HeapAccount.BLOCKED_NANOS;
    }

    /** With a solution in hand, it can make way for solves that have none. */
    public void noteSolution() {
        hasSolution = true;
    }

    /** It has left a part out, and so is worth starting again when much more is free. */
    public void noteShortage() {
        lacksParts = true;
    }

    @Override
    public void close() {
        account.leave(this);
    }
}
