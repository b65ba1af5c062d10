package dev.afp.sparse;

import java.util.function.BooleanSupplier;

/**
 * Counts work deterministically, in units of about one nonzero touched, and says when to stop. There are two kinds of
 * stop: a work limit, which a caller narrows around a piece of work and then restores, and the final stop (deadline or
 * cancellation), which is polled as work accrues. One thread uses a budget.
 */
public final class Budget {
    /** Work that takes about a second on a current core. */
    public static final double WORK_PER_SECOND = 6e8;

    /** About 30 microseconds: rare enough that reading the clock costs nothing. */
    private static final long POLL_INTERVAL = 20_000;

    private static final long LONG_STEP = 100_000;

    private final BooleanSupplier stopRequested;
    private long work;
    private long limit = Long.MAX_VALUE;
    private long nextPoll;
    private long pivots;
    private boolean stopped;
    private boolean abandons;

    public Budget(BooleanSupplier stopRequested) {
        this.stopRequested = stopRequested;
    }

    public static Budget unlimited() {
        return new Budget(() -> false);
    }

    /** A budget for another thread, with a share of the remaining work. The final stop must be thread-safe. */
    public Budget fork(BooleanSupplier alsoStop, int shares) {
        Budget fork = new Budget(() -> alsoStop.getAsBoolean() || stopRequested.getAsBoolean());
        fork.limit = limit == Long.MAX_VALUE ? limit : (limit - work) / shares;
        fork.abandons = abandons;
        return fork;
    }

    /**
     * From now on, charging a long step after the final stop throws {@link Abandoned}. Setting up for a large model is a series of such steps with no natural place to stop. The owner must drop all state that was in use.
     */
    public void abandonOnStop() {
        abandons = true;
    }

    public void charge(long amount) {
        work += amount;
        if (amount >= LONG_STEP && abandons && stopped()) {
            throw new Abandoned();
        }
    }

    /** Counts what a fork has done. */
    public void adopt(Budget fork) {
        work += fork.work;
        pivots += fork.pivots;
    }

    public long work() {
        return work;
    }

    public void countPivot() {
        pivots++;
    }

    /** Simplex iterations of every LP that charges this budget. */
    public long pivots() {
        return pivots;
    }

    /** Allows at most {@code amount} more work, and returns the limit to pass to {@link #restore}. */
    public long narrow(long amount) {
        long previous = limit;
        if (amount < limit - work) {
            limit = work + amount;
        }
        return previous;
    }

    /** Lifts the limit for a short step that must not be cut off, and returns the limit to pass to {@link #restore}. */
    public long widen() {
        long previous = limit;
        limit = Long.MAX_VALUE;
        return previous;
    }

    public void restore(long previousLimit) {
        limit = previousLimit;
    }

    /** The work that the current limit leaves. */
    public long remaining() {
        return limit - work;
    }

    /** Whether the current piece of work must end, for either reason. */
    public boolean exhausted() {
        return work >= limit || stopped();
    }

    /** Whether everything must end. Once true it stays true, until {@link #resume}. */
    public boolean stopped() {
        if (work >= nextPoll && !stopped) {
            nextPoll = work + POLL_INTERVAL;
            stopped = stopRequested.getAsBoolean();
        }
        return stopped;
    }

    /** Forgets a final stop, and polls again at the next question. */
    public void resume() {
        stopped = false;
        nextPoll = work;
    }
}
