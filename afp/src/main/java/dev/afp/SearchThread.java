package dev.afp;

import dev.afp.sparse.Abandoned;
import dev.afp.sparse.Team;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search on a thread of its own, while the thread that called {@code solve} runs the callbacks for it. Between the
 * calls of a session, the threads of the search are held here.
 */
final class SearchThread {
    /** So often a held thread looks whether its owner is still in use. */
    private static final long OWNER_POLL_MILLIS = 1000;

    /** So many callbacks that need no answer may be left for later. */
    private static final int MOST_POSTED = 1000;

    private final WeakReference<Object> owner;
    private final Deque<Runnable> callbacks = new ArrayDeque<>();
    private @Nullable Thread thread;
    private @Nullable Result result;
    private @Nullable Throwable failure;
    private long queued;
    private long served;
    private long resumptions;
    private int searchers = 1;
    private int held;
    private boolean halted;
    private volatile boolean closed;

    /** The search ends by itself if the owner is collected without having closed it. */
    SearchThread(Object owner) {
        this.owner = new WeakReference<>(owner);
    }

    void start(Supplier<Result> search) {
        Thread started = new Thread(() -> run(search), "afp-search");
        started.setDaemon(true);
        started.start();
        synchronized (this) {
            thread = started;
        }
    }

    private void run(Supplier<Result> search) {
        Result found = null;
        Throwable thrown = null;
        try {
            found = search.get();
        } catch (RuntimeException | Error ending) {
            thrown = ending;
        }
        synchronized (this) {
            result = found;
            failure = thrown;
            notifyAll();
        }
    }

    /**
     * Runs callbacks until the search ends, and returns its result; or null once it is held or closed. What a callback or the
     * search throws is thrown from here. An interrupt runs {@code onInterrupt}, and stays set.
     */
    @Nullable
    Result serve(Runnable onInterrupt) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    Runnable callback = next();
                    if (callback == null) {
                        return outcome();
                    }
                    callback.run();
                    noteServed();
                } catch (InterruptedException interrupt) {
                    interrupted = true;
                    onInterrupt.run();
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized @Nullable Runnable next() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        while (callbacks.isEmpty() && result == null && failure == null && !closed && !halted && held < searchers) {
            wait();
        }
        return closed ? null : callbacks.poll();
    }

    private synchronized void noteServed() {
        served++;
        notifyAll();
    }

    private synchronized @Nullable Result outcome() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception && !closed) {
            throw exception;
        }
        return result;
    }

    /** Changes the limits, and lets the held threads go on. */
    synchronized void resume(Runnable change) {
        change.run();
        resumptions++;
        held = 0;
        halted = false;
        notifyAll();
    }

    /**
     * Holds a thread of the search until the next {@link #resume}, if a condition asks for that, and returns whether it did. A stop
     * lets the caller return at once. The end of a thread's work does so when all threads have got there, so that results repeat.
     */
    synchronized boolean holdIf(BooleanSupplier isStopped, BooleanSupplier hasDoneItsWork) {
        boolean stopped = isStopped.getAsBoolean();
        if (closed || !(stopped || hasDoneItsWork.getAsBoolean())) {
            return false;
        }
        halted |= stopped;
        held++;
        long before = resumptions;
        await(() -> resumptions > before);
        return true;
    }

    synchronized void addSearchers(int count) {
        searchers += count;
        notifyAll();
    }

    /** Has the calling thread run a callback, and waits for its answer. */
    <T> T call(Supplier<T> callback) {
        List<T> answer = new ArrayList<>();
        hand(() -> answer.add(callback.get()), 0);
        return answer.get(0);
    }

    void tell(Runnable callback) {
        hand(callback, 0);
    }

    /** Leaves a callback for the next time that the calling thread wakes. */
    void post(Runnable callback) {
        hand(callback, MOST_POSTED);
    }

    private synchronized void hand(Runnable callback, int mostAhead) {
        callbacks.add(callback);
        long ticket = ++queued;
        if (ticket - served > mostAhead) {
            await(() -> served >= ticket);
            if (served < ticket) {
                throw new Abandoned();
            }
        }
    }

    private void await(BooleanSupplier condition) {
        notifyAll();
        while (!closed && !condition.getAsBoolean()) {
            try {
                wait(OWNER_POLL_MILLIS);
            } catch (InterruptedException interrupt) {
                // Only someone who wants the thread gone can have done that.
                Thread.currentThread().interrupt();
                closed = true;
            }
            if (closed || owner.get() == null) {
                closed = true;
                notifyAll();
            }
        }
    }

    boolean isClosed() {
        return closed;
    }

    /** Makes all waiting end, and waits until the search has. That must have been told to stop, unless it polls {@link #isClosed}. */
    void close() {
        Thread running;
        synchronized (this) {
            closed = true;
            notifyAll();
            running = thread;
        }
        if (running != null) {
            Team.join(List.of(running));
        }
    }
}
