package dev.afp.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs tasks side by side and waits for them all. No thread outlives the call. */
public final class Team {
    private Team() {}

    /**
     * Deals the tasks out to at most {@code threads} threads, the calling one included. The first failure of any task is
     * thrown here. An interrupt while waiting is passed on to the other threads, and kept.
     */
    public static void run(List<Runnable> tasks, int threads) {
        int size = Math.min(threads, tasks.size());
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<Thread> started = new ArrayList<>();
        try {
            for (int member = 1; member < size; member++) {
                int first = member;
                Thread thread = new Thread(() -> work(tasks, first, size, failure), "afp-worker-" + member);
                thread.setDaemon(true);
                thread.start();
                started.add(thread);
            }
            work(tasks, 0, size, failure);
        } catch (RuntimeException | Error cannotStart) {
            started.forEach(Thread::interrupt);
            throw cannotStart;
        } finally {
            join(started);
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static void work(
            List<Runnable> tasks, int first, int stride, AtomicReference<@Nullable Throwable> failure) {
        try {
            for (int k = first; k < tasks.size(); k += stride) {
                tasks.get(k).run();
            }
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    /** Waits for the threads to end. An interrupt is passed on to them, and kept. */
    public static void join(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException interrupt) {
                    interrupted = true;
                    threads.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
