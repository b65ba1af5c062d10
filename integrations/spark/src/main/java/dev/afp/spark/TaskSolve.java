package dev.afp.spark;

import dev.afp.Listener;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.model.Model;
import org.apache.spark.TaskContext;

/** A solve inside a Spark task, which ends when the task is killed. */
final class TaskSolve {
    private TaskSolve() {}

    static Result run(Model model, Options options) {
        TaskContext task = TaskContext.get();
        Result result = Solver.solve(model, options, new Listener() {
            @Override
            public boolean shouldStop() {
                return task.isInterrupted();
            }
        });
        task.killTaskIfInterrupted();
        return result;
    }
}
