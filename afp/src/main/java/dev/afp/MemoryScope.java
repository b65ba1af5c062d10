package dev.afp;

import dev.afp.memory.Demand;
import dev.afp.memory.Footprint;
import dev.afp.memory.HeapAccount;
import dev.afp.memory.Lease;
import dev.afp.model.Model;
import dev.afp.problem.Dimensions;
import dev.afp.sparse.Abandoned;
import dev.afp.sparse.Budget;

/** Runs a piece of work within its share of the heap, and again from its start whenever it had to give that back. */
final class MemoryScope {
    private static final long WAIT_MILLIS = 5;

    private final Options options;
    private final Monitor monitor;
    private final Budget budget;
    private final Demand demand;
    private final long modelBytes;
    private boolean warned;

    /** Work that keeps what it has found outside itself, so that it can be stopped and run again. */
    interface Work {
        /** {@code heap} is the bytes that it may count on, those of its model included. */
        void run(long heap);

        /** Whether it has reached a verdict. */
        default boolean isDecided() {
            return false;
        }
    }

    /** For a model that needs no expansion. If it is {@code linear}, only LPs are solved on it. */
    MemoryScope(Model model, boolean linear, Monitor monitor, Budget budget) {
        options = monitor.options;
        this.monitor = monitor;
        this.budget = budget;
        Dimensions size = new Dimensions.Of(model);
        modelBytes = Footprint.model(size);
        demand = linear
                ? Demand.ofLinear(size)
                : Demand.ofMixed(size, options.values.threads, options.values.algorithm != Algorithm.AUTO);
    }

    /** Runs a solve, and tells why it has ended. */
    Termination runUntil(Monitor.Limit limit, Work work) {
        boolean fitted = run(work);
        if (!fitted && !work.isDecided()) {
            monitor.reporter.warn("the search ran out of memory; " + monitor.shortage.advice());
            return Termination.OUT_OF_MEMORY;
        }
        Termination end = work.isDecided() ? null : monitor.end(limit);
        return end == null ? Termination.COMPLETED : end;
    }

    /** Returns false if the heap is too small for it. A final stop may come before the work has run at all. */
    boolean run(Work work) {
        try (Lease lease = HeapAccount.OF_THIS_JVM.open(demand, options.values.timeLimitNanos < Long.MAX_VALUE)) {
            long stated = Math.min(
                    options.memoryLimit().orElse(0), Runtime.getRuntime().maxMemory());
            if (stated == 0) {
                return runInShares(work, lease);
            }
            lease.take(Math.max(0, stated - modelBytes));
            // Whoever gives a solve the whole heap would have it try, whatever the estimate.
            return (lease.bytes() >= demand.floor() || monitor.shortage.hasWholeHeap()) && attempt(work, lease, stated);
        }
    }

    private boolean runInShares(Work work, Lease lease) {
        while (true) {
            Lease.Answer answer = await(lease);
            if (answer != Lease.Answer.GRANTED) {
                return answer == Lease.Answer.WAIT;
            }
            boolean fitted = attempt(work, lease, modelBytes + lease.bytes());
            if (monitor.isOver() || (fitted && !monitor.heededRecall())) {
                return true;
            }
            if (!fitted) {
                lease.noteExhaustion();
            }
            warn();
            budget.resume();
        }
    }

    /** The answer is to wait only if the final stop has come. */
    private Lease.Answer await(Lease lease) {
        Lease.Answer answer = lease.ask();
        while (answer == Lease.Answer.WAIT && !monitor.isOver()) {
            warn();
            try {
                Thread.sleep(WAIT_MILLIS);
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
            }
            answer = lease.ask();
        }
        return answer;
    }

    /** Returns false if the heap ran out. */
    private boolean attempt(Work work, Lease lease, long heap) {
        long limit = budget.narrow(Long.MAX_VALUE);
        monitor.watch(lease);
        try {
            work.run(heap);
            return true;
        } catch (Abandoned stopped) {
            return true;
        } catch (OutOfMemoryError tooSmall) {
            return false;
        } finally {
            monitor.unwatch();
            budget.restore(limit);
        }
    }

    private void warn() {
        if (!warned) {
            warned = true;
            monitor.reporter.warn(
                    "the heap is too full for all who use it, so this solve has to wait or to start again; "
                            + monitor.shortage.advice());
        }
    }
}
