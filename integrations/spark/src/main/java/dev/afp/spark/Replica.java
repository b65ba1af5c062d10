package dev.afp.spark;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Status;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One task's search in one round.
 *
 * @param start a value for each variable, NaN where the search is to choose; empty to start from nothing
 */
record Replica(Options options, double[] start) implements Serializable {
    /** What it found: no values without a solution, and NaN without a bound. */
    record Outcome(Status status, double[] values, double bound) implements Serializable {}

    Outcome search(Model model) {
        Map<Variable, Double> given = new LinkedHashMap<>();
        for (int j = 0; j < start.length; j++) {
            if (!Double.isNaN(start[j])) {
                given.put(model.variables().get(j), start[j]);
            }
        }
        Result result = TaskSolve.run(model, given.isEmpty() ? options : options.withStart(given));
        return new Outcome(
                result.status(),
                result.solution().map(Solution::values).orElse(new double[0]),
                result.bound().orElse(Double.NaN));
    }
}
