package dev.afp;

import dev.afp.core.Carryover;
import dev.afp.core.Counters;
import dev.afp.memory.Lease;
import dev.afp.model.Model;
import dev.afp.sparse.Abandoned;
import dev.afp.sparse.Budget;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The clock, the counts and the stops of a run, which may be a sequence of solves. Thread-safe.
 *
 * <p>In a {@link Session} a stop does not end the run. The threads are held at their next poll, and the next call lets them
 * go on as if nothing had happened.
 */
final class Monitor implements Budget.Watch {
    private static final double PROGRESS_INTERVAL = 0.1;

    /** With no limit and no memory for a proof, a search ends once it has been fruitless for half its time and this much more. */
    private static final double PATIENT_SECONDS = 10;

    private static final Limit NO_LIMIT = new Limit(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    final Model model;
    final Options options;
    final Reporter reporter;
    final HeapShortage shortage;

    /** Both are null but in a session. */
    final @Nullable Carryover carryover;

    private final @Nullable SearchThread thread;

    private final AtomicLong nodesLeft = new AtomicLong();
    private final AtomicLong solutionsLeft = new AtomicLong();
    private volatile long origin;
    private volatile double pausedAt;
    private volatile Limit call = NO_LIMIT;
    private volatile Stage part =
            new Stage(new Statistics(new Counters(), 0, 0), new Budget(this), new Counters(), NO_LIMIT);
    private volatile @Nullable Termination stop;
    private volatile double nextProgress = PROGRESS_INTERVAL;
    private volatile @Nullable Lease lease;
    private volatile boolean heededRecall;
    private volatile boolean wouldNeverEnd;

    /** The seconds and the work, both since the run began, at which a part of it must end. */
    record Limit(double seconds, double work) {}

    /** The present solve, and what the run had done before it. */
    private record Stage(Statistics before, Budget budget, Counters counters, Limit limit) {}

    Monitor(
            Model model,
            Options options,
            Listener listener,
            @Nullable SearchThread thread,
            @Nullable Carryover carryover) {
        this.model = model;
        this.carryover = carryover;
        this.options = options;
        this.thread = thread;
        reporter = new Reporter(this, model, options.values, listener);
        shortage = new HeapShortage(this, options);
        resume(options.values.timeLimit(), options.values.workLimit);
    }

    /** For a step that has no listener. */
    Monitor(Model model, Options options) {
        this(model, options, new Listener() {}, null, null);
    }

    /** Starts the clock again, for a call that may take so many seconds and so much work. */
    void resume(double seconds, double work) {
        origin = System.nanoTime() - (long) (1e9 * pausedAt);
        // Counting on from the last limit makes slices of work end where one slice of their sum does.
        call = new Limit(pausedAt + seconds, Math.min(call.work(), threadWork()) + work);
        nodesLeft.set(options.values.nodeLimit);
        solutionsLeft.set(options.values.solutionLimit);
        stop = null;
    }

    private double threadWork() {
        Stage now = part;
        return now.before.work() + now.budget.furthestWork() / Budget.WORK_PER_SECOND;
    }

    /** Stops the clock while the threads are held, and tells why they are. */
    Termination pause() {
        pausedAt = seconds();
        Lease held = lease;
        if (held != null) {
            held.noteIdle();
        }
        Termination cause = stop;
        return cause == null ? Termination.WORK_LIMIT : cause;
    }

    double seconds() {
        return (System.nanoTime() - origin) / 1e9;
    }

    Statistics statistics() {
        Stage now = part;
        Budget total = now.budget.total();
        return now.before.plus(new Statistics(now.counters, total.pivots(), total.work() / Budget.WORK_PER_SECOND));
    }

    /** The limit that the run can plan for. A session has none, since more may always follow. */
    Limit whole() {
        return thread == null ? call : NO_LIMIT;
    }

    /** A share of what a limit leaves. */
    Limit share(Limit limit, double share) {
        double now = seconds();
        double work = statistics().work();
        return new Limit(now + share * (limit.seconds() - now), work + share * (limit.work() - work));
    }

    /** Begins the run's next solve. It counts into the budget that this returns, and into {@link #counters}. */
    Budget begin(Limit limit) {
        Statistics before = statistics();
        Budget budget = new Budget(this);
        budget.narrow((long) (Math.max(0, limit.work() - before.work()) * Budget.WORK_PER_SECOND));
        part = new Stage(before, budget, new Counters(), limit);
        return budget;
    }

    Counters counters() {
        return part.counters;
    }

    /** Takes the nodes that one thread of the present solve has counted. */
    void counted(long nodes) {
        reporter.counted(part.before.nodes() + nodes);
    }

    /** Why nothing more can be done within a limit, or null. */
    @Nullable
    Termination end(Limit limit) {
        if (isStopped(part.budget.work())) {
            return thread == null ? stop : Termination.CANCELLED;
        }
        if (seconds() >= limit.seconds()) {
            return Termination.TIME_LIMIT;
        }
        return statistics().work() >= 0.999 * limit.work() ? Termination.WORK_LIMIT : null;
    }

    /** Whether a solve has found nothing only because its share ended, so that it deserves the rest of the limit. */
    boolean wasCutShort(ObjectiveResult result, Limit limit) {
        return result.status() == Status.NO_SOLUTION
                && result.termination() != Termination.COMPLETED
                && result.termination() != Termination.OUT_OF_MEMORY
                && end(limit) == null;
    }

    /** Asks for a stop, unless there is one already. */
    void request(Termination cause) {
        if (stop == null) {
            stop = cause;
        }
    }

    /** Whether the present solve must end for good. */
    boolean isOver() {
        return isStopped(0) || seconds() >= part.limit.seconds();
    }

    @Override
    public boolean stops(long work) {
        boolean stopped = isStopped(work) || seconds() >= part.limit.seconds();
        Lease held = lease;
        if (!stopped && held != null && held.isRecalled(System.nanoTime())) {
            heededRecall = true;
            return true;
        }
        return stopped;
    }

    private boolean isStopped(long work) {
        lookForStop();
        if (thread == null) {
            return stop != null;
        }
        double done = part.before.work() + work / Budget.WORK_PER_SECOND;
        while (thread.holdIf(() -> stop != null, () -> done >= call.work())) {
            lookForStop();
        }
        return thread.isClosed();
    }

    private void lookForStop() {
        double now = seconds();
        if (stop != null) {
            return;
        }
        Cancellation cancellation = options.values.cancellation;
        if (now >= call.seconds()) {
            request(Termination.TIME_LIMIT);
        } else if ((cancellation != null && cancellation.isCancelled())
                || Thread.currentThread().isInterrupted()) {
            request(Termination.CANCELLED);
        } else if (now >= nextProgress) {
            nextProgress = now + PROGRESS_INTERVAL;
            reporter.showProgress();
            if (wouldNeverEnd && call.equals(NO_LIMIT) && now > 2 * reporter.lastImprovement() + PATIENT_SECONDS) {
                request(Termination.OUT_OF_MEMORY);
            }
        }
    }

    @Override
    public void addThreads(int count) {
        if (thread != null) {
            thread.addSearchers(count);
        }
    }

    /** Counts a node of the main tree. Returns false if that is one too many, and the run must end. */
    boolean admitsNode() {
        while (nodesLeft.getAndDecrement() <= 0) {
            request(Termination.NODE_LIMIT);
            if (isStopped(0)) {
                return false;
            }
        }
        return true;
    }

    /** To be called before a better solution is kept. One that the solution limit does not allow ends the search. */
    void admitSolution() {
        if (solutionsLeft.get() <= 0 && isStopped(0)) {
            throw new Abandoned();
        }
    }

    void noteSolution(boolean meetsTarget) {
        if (solutionsLeft.decrementAndGet() <= 0 || meetsTarget) {
            request(meetsTarget ? Termination.TARGET : Termination.SOLUTION_LIMIT);
        }
        Lease held = lease;
        if (held != null) {
            held.noteSolution();
        }
    }

    /** Until {@link #unwatch}, the work also stops when this lease is recalled. */
    void watch(Lease held) {
        heededRecall = false;
        wouldNeverEnd = false;
        lease = held;
    }

    void unwatch() {
        lease = null;
    }

    /** Whether the work was told to stop for the sake of its last lease. */
    boolean heededRecall() {
        return heededRecall;
    }

    /** A part has been left out for lack of memory; perhaps the one that {@code proves}. */
    void noteShortage(boolean proves) {
        if (proves) {
            wouldNeverEnd = true;
        }
        Lease held = lease;
        if (held != null) {
            held.noteShortage();
        }
    }
}
