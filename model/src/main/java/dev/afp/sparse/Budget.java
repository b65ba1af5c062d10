package dev.afp.sparse;

import java.util.ArrayList;
import java.util.List;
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

    /** Decides on the final stop. It may also hold a thread for a while, which the search does not notice. Thread-safe. */
    public interface Watch {
        /** Whether everything must end, for a thread that has done so much work. */
        boolean stops(long work);

        /** The number of threads that poll it has changed by so many. */
        default void addThreads(int count) {}
    }

    private final Watch watch;

    /** The forks that are at work. */
    private volatile List<Budget> forks = List.of();

    private long work;
    private long limit = Long.MAX_VALUE;
    private long nextPoll;
    private long pivots;
    private boolean stopped;
    private boolean abandons;

    public Budget(Watch watch) {
        this.watch = watch;
    }

    public static Budget unlimited() {
        return new Budget(work -> false);
    }

    public Watch watch() {
        return watch;
    }

    /** A budget for another thread, with all the remaining work. Its count starts at zero. */
    public Budget fork(BooleanSupplier alsoStop) {
        long before = work;
        Budget fork = new Budget(own -> alsoStop.getAsBoolean() || watch.stops(before + own));
        fork.limit = limit == Long.MAX_VALUE ? limit : limit - work;
        fork.abandons = abandons;
        List<Budget> all = new ArrayList<>(forks);
        all.add(fork);
        forks = all;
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
        forks = forks.stream().filter(other -> !other.equals(fork)).toList();
    }

    /** Its work, with that of the fork that has got furthest. */
    public long furthestWork() {
        long furthest = 0;
        for (Budget fork : forks) {
            furthest = Math.max(furthest, fork.work);
        }
        return work + furthest;
    }

    /** What it and its forks have counted, for a thread that looks on while they are held. */
    public Budget total() {
        Budget total = new Budget(watch);
        total.work = work;
        total.pivots = pivots;
        for (Budget fork : forks) {
            total.work += fork.work;
            total.pivots += fork.pivots;
        }
        return total;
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
            stopped = watch.stops(work);
        }
        return stopped;
    }

    /** Asks the watch again at the next question, whatever it has said. */
    public void resume() {
        stopped = false;
        nextPoll = work;
    }
}
