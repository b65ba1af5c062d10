package dev.afp.spark;

import dev.afp.Listener;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.model.Model;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;

/** A solve inside a Spark task, which keeps to the task's share of the executor, and ends when the task is killed. */
final class TaskSolve {
    /** The rest of the heap is left to Spark's own storage and shuffles. */
    private static final double HEAP_SHARE = 0.5;

    private static final Pattern LOCAL_THREADS = Pattern.compile("local(?:\\[\\s*(\\d+).*)?");

    private TaskSolve() {}

    static Result run(Model model, Options options) {
        TaskContext task = TaskContext.get();
        Result result = Solver.solve(
                model,
                options.memoryLimit().isPresent() ? options : options.withMemoryLimit(share(task)),
                new Listener() {
                    @Override
                    public boolean shouldStop() {
                        return task.isInterrupted();
                    }
                });
        task.killTaskIfInterrupted();
        return result;
    }

    /** A stated share, unlike one of what happens to be free, lets a task that runs again find the same result. */
    static long share(TaskContext task) {
        SparkConf settings = SparkEnv.get().conf();
        Matcher local = LOCAL_THREADS.matcher(settings.get("spark.master", ""));
        int cores = local.matches()
                ? Integer.parseInt(Objects.requireNonNullElse(local.group(1), "1"))
                : settings.getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
        return (long) (HEAP_SHARE
                * Runtime.getRuntime().maxMemory()
                * Math.min(1, task.cpuAmount().doubleValue() / cores));
    }
}
