package dev.afp;

import dev.afp.core.Carryover;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A search that can be resumed, and whose model can be edited. Each call of {@code solve} goes on with the same tree, cuts and
 * solutions. The limits of the options apply to each call, and every stop is a pause. A result counts from the last edit.
 *
 * <p>The search runs on threads of its own, which wait between calls and keep their memory until {@link #close}. Callbacks
 * run on the thread that called {@code solve}. One thread at a time may solve or edit; any may call the other methods.
 */
public final class Session implements AutoCloseable {
    private final Listener listener;
    private final AtomicBoolean busy = new AtomicBoolean();

    /** What the searches before have learned. Null for a session of one call, which needs no pauses either. */
    private volatile @Nullable Carryover carryover;

    private final Options options;
    private volatile Model model;
    private volatile @Nullable Run run;

    /** The best of the searches that have ended: on any model, and on the present one. */
    private volatile @Nullable Solution start;

    private volatile @Nullable Solution bestBefore;
    private volatile boolean closed;
    private @Nullable Result last;

    private record Run(SearchThread thread, Monitor monitor) {}

    Session(Model model, Options options, Listener listener, boolean resumable) {
        this.model = Objects.requireNonNull(model);
        this.options = Objects.requireNonNull(options);
        this.listener = Objects.requireNonNull(listener);
        carryover = resumable ? new Carryover() : null;
    }

    /** {@return the result after a call within the limits of the options} */
    public Result solve() {
        return solve(options.values.timeLimit(), options.values.workLimit);
    }

    /**
     * Goes on for a time, in place of the time limit of the options.
     *
     * @param limit a negative one counts as zero
     * @return the result so far
     */
    public Result solve(Duration limit) {
        return solve(options.withTimeLimit(limit).values.timeLimit(), options.values.workLimit);
    }

    /**
     * Goes on for an amount of work, in place of the work limit of the options. Slices give the same result as one call with their sum.
     *
     * @param work for each thread, in the units of {@link Options#withWorkLimit}
     * @return the result so far
     */
    public Result solveForWork(double work) {
        return solve(options.values.timeLimit(), options.withWorkLimit(work).values.workLimit);
    }

    private Result solve(double seconds, double work) {
        enter();
        try {
            listener.began(model);
            Result result = last == null ? goOn(seconds, work) : last;
            listener.ended(result);
            return result;
        } finally {
            busy.set(false);
        }
    }

    private void enter() {
        if (closed || !busy.compareAndSet(false, true)) {
            throw new IllegalStateException(
                    closed ? "the session is closed" : "the session is in the middle of a solve");
        }
    }

    private Result goOn(double seconds, double work) {
        if (carryover == null && options.values.threads == 1) {
            return search(new Monitor(model, options, listener, null, null));
        }
        Run before = run;
        if (before != null) {
            before.thread.resume(() -> before.monitor.resume(seconds, work));
        }
        Run current = before == null ? start(seconds, work) : before;
        boolean paused = false;
        try {
            last = closed ? null : current.thread.serve(() -> current.monitor.request(Termination.CANCELLED));
            Termination cause = current.monitor.pause();
            paused = last == null && !closed && !current.thread.isClosed();
            return last != null ? last : current.monitor.reporter.resultSoFar(paused ? cause : Termination.CANCELLED);
        } finally {
            if (!paused) {
                endRun();
            }
        }
    }

    private Run start(double seconds, double work) {
        SearchThread thread = new SearchThread(this);
        Carryover carried = carryover;
        Solution best = start;
        Options own = HandedCallbacks.wrap(best == null ? options : options.withStart(best), thread);
        Monitor monitor = new Monitor(
                model, own, new HandedCallbacks(listener, thread), carried == null ? null : thread, carried);
        monitor.resume(seconds, work);
        Run started = new Run(thread, monitor);
        run = started;
        thread.start(() -> search(monitor));
        return started;
    }

    /** The whole run that a monitor is for. */
    private static Result search(Monitor monitor) {
        Model model = monitor.model;
        Settings settings = monitor.options.values;
        GivenPoints.checkNames(monitor);
        if (CompoundSolve.isNeeded(model, settings)) {
            return new CompoundSolve(monitor).run();
        }
        ObjectiveResult result = new Solve(model, monitor, monitor.whole(), settings.start, null).run();
        return monitor.reporter.result(model, result, result.best() == null ? List.of() : List.of(result.best()));
    }

    private void endRun() {
        Run ending = run;
        if (ending != null) {
            ending.monitor.request(Termination.CANCELLED);
            ending.thread.close();
            Solution best = ending.monitor.reporter.best();
            if (best != null) {
                start = best;
                bestBefore = best;
            }
            run = null;
        }
    }

    /**
     * Replaces the model. The next search starts from the best solution, and from the basis, pseudo-costs and other solutions of
     * this one. All are matched by name, so the model may be an edited copy or the next horizon, built anew.
     *
     * @param edited the new model
     */
    public void edit(Model edited) {
        Objects.requireNonNull(edited);
        enter();
        try {
            endRun();
            model = edited;
            bestBefore = null;
            last = null;
        } finally {
            busy.set(false);
        }
    }

    /** {@return the present model} */
    public Model model() {
        return model;
    }

    /** {@return the best solution of the present model, also while a solve runs, after a callback has thrown, and after closing} */
    public Optional<Solution> best() {
        Run current = run;
        return Optional.ofNullable(current == null ? null : current.monitor.reporter.best())
                .or(() -> Optional.ofNullable(bestBefore));
    }

    /** Makes the call of {@code solve} that is running return its result so far. The search can go on afterwards. */
    public void pause() {
        Run current = run;
        if (current != null) {
            current.monitor.request(Termination.CANCELLED);
        }
    }

    /** Ends the search, waits for its threads, and frees its memory. A call of {@code solve} that is running returns its result so far. */
    @Override
    public void close() {
        closed = true;
        endRun();
        carryover = null;
    }

    @Override
    public String toString() {
        return (closed ? "closed session on " : "session on ") + model;
    }
}
