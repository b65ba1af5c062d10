package dev.afp;

import dev.afp.engine.Part;
import dev.afp.formulation.ObjectiveScale;
import dev.afp.memory.Lease;
import dev.afp.model.Solution;
import dev.afp.pump.PumpObserver;
import dev.afp.sparse.Budget;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The clock of a solve, its final stop, and the one lock under which the listener is called. Thread-safe. */
final class Monitor implements BooleanSupplier {
    static final long PROGRESS_INTERVAL_NANOS = 100_000_000;

    /** With no limit and no memory for a proof, a search ends once it has been fruitless for half its time and this much more. */
    private static final double PATIENT_SECONDS = 10;

    private final long started = System.nanoTime();
    private final Options options;
    private final Listener listener;
    private volatile @Nullable Termination stop;
    private volatile long nextProgress = PROGRESS_INTERVAL_NANOS;
    private double objective = Double.NaN;
    private double bound = Double.NaN;
    private long nodes;

    private volatile @Nullable Lease lease;
    private volatile boolean heededRecall;
    private volatile boolean wouldNeverEnd;
    private double lastImprovement;

    final HeapShortage shortage;

    Monitor(Options options, Listener listener) {
        this.options = options;
        this.listener = listener;
        shortage = new HeapShortage(this, options);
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

    void noteShortage(Part part) {
        if (part == Part.TREE && options.timeLimitNanos() == Long.MAX_VALUE && Double.isInfinite(options.workLimit())) {
            wouldNeverEnd = true;
        }
        Lease held = lease;
        if (held != null) {
            held.noteShortage();
        }
    }

    /** A budget with the options' work limit, which this monitor stops. */
    Budget newBudget() {
        Budget budget = new Budget(this);
        budget.narrow((long) (options.workLimit() * Budget.WORK_PER_SECOND));
        return budget;
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** Why everything had to stop, if it had. */
    @Nullable
    Termination stop() {
        return stop;
    }

    @Override
    public boolean getAsBoolean() {
        long elapsed = System.nanoTime() - started;
        if (stop == null) {
            if (elapsed >= options.timeLimitNanos()) {
                stop = Termination.TIME_LIMIT;
            } else if (options.isCancelled() || Thread.currentThread().isInterrupted()) {
                stop = Termination.CANCELLED;
            } else if (elapsed >= nextProgress) {
                nextProgress = elapsed + PROGRESS_INTERVAL_NANOS;
                showProgress();
            }
        }
        Lease held = lease;
        if (held != null && held.isRecalled(started + elapsed)) {
            heededRecall = true;
            return true;
        }
        return stop != null;
    }

    private synchronized void showProgress() {
        listener.progressed(new Progress(seconds(), objective, bound, nodes));
        if (stop == null && wouldNeverEnd && seconds() > 2 * lastImprovement + PATIENT_SECONDS) {
            stop = Termination.OUT_OF_MEMORY;
        }
        askListener();
    }

    private void askListener() {
        if (stop == null && listener.shouldStop()) {
            stop = Termination.CANCELLED;
        }
    }

    synchronized void improved(Improvement improvement, Solution solution) {
        objective = improvement.objective();
        lastImprovement = improvement.seconds();
        Lease held = lease;
        if (held != null) {
            held.noteSolution();
        }
        listener.improved(improvement, solution);
        askListener();
    }

    synchronized void bounded(double newBound, long nodeCount) {
        bound = newBound;
        nodes = Math.max(nodes, nodeCount);
    }

    synchronized void warn(String message) {
        listener.warned(message);
    }

    /** An observer that passes a pump's iterations on; {@code sign} turns objectives back to the model's sense. */
    PumpObserver pumpObserver(double sign, ObjectiveScale scale) {
        return new PumpObserver() {
            @Override
            public void iterated(Iteration iteration) {
                synchronized (Monitor.this) {
                    listener.pumped(new PumpIteration(iteration, sign, scale));
                }
            }
        };
    }
}
