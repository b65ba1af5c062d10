package dev.afp.bench.score;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;

/** The cores that timed runs are pinned to. No two runs share one. */
public record Cores(List<Integer> numbers) {
    /** A run, on the cores that it is given as {@code taskset} lists them. */
    public interface Job<T> {
        T run(String cores) throws Exception;
    }

    /** Runs the jobs, as many side by side as there are groups of {@code each} cores. */
    public <T> List<T> run(List<Job<T>> jobs, int each) throws IOException, InterruptedException {
        if (each > numbers.size()) {
            throw new IOException("a solver with " + each + " threads needs as many cores; name them with --cores");
        }
        BlockingQueue<String> free = new LinkedBlockingQueue<>();
        for (int first = 0; first + each <= numbers.size(); first += each) {
            free.add(numbers.subList(first, first + each).stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(",")));
        }
        ExecutorService threads = Executors.newFixedThreadPool(free.size());
        try {
            List<Future<T>> started = jobs.stream()
                    .map(job -> threads.submit(() -> runOnFree(job, free)))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> run : started) {
                results.add(run.get());
            }
            return results;
        } catch (ExecutionException failure) {
            throw new IOException(String.valueOf(failure.getCause()), failure);
        } finally {
            threads.shutdownNow();
        }
    }

    private static <T> T runOnFree(Job<T> job, BlockingQueue<String> free) throws Exception {
        String cores = free.take();
        try {
            return job.run(cores);
        } finally {
            free.add(cores);
        }
    }
}
