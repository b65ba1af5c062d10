package dev.afp.report;

import dev.afp.Component;
import dev.afp.Improvement;
import dev.afp.Result;
import dev.afp.Statistics;
import dev.afp.Termination;
import dev.afp.io.text.BadInput;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A result, for scripts and for people. */
public final class ResultText {
    private ResultText() {}

    public static Json json(String model, double readSeconds, Result result, Explanation explanation) {
        List<Json> incumbents = new ArrayList<>();
        for (Improvement each : result.improvements()) {
            incumbents.add(new Json()
                    .put("seconds", each.seconds())
                    .put("objective", each.objective())
                    .put("source", each.source()));
        }
        Statistics counts = result.statistics();
        return new Json()
                .put("model", model)
                .put("status", Words.lowerCase(result.status()))
                .put("termination", Words.lowerCase(result.termination()))
                .put("doubt", result.doubt())
                .putWords("shortOfMemory", shortOfMemory(result))
                .put("objective", result.objective())
                .put("bound", result.bound())
                .put("gap", result.gap())
                .put("readSeconds", readSeconds)
                .put("solveSeconds", result.seconds())
                .put("incumbents", incumbents)
                .put("runs", counts.runs())
                .put("successfulRuns", counts.successfulRuns())
                .put("iterations", counts.iterations())
                .put("projections", counts.projections())
                .put("simplexIterations", counts.simplexIterations())
                .put("nodes", counts.nodes())
                .put("work", counts.work())
                .put("explanation", explanation.json());
    }

    /** Labels with their values, in the order to show them. */
    public static Map<String, String> summary(String model, Result result) {
        Map<String, String> lines = new LinkedHashMap<>();
        Statistics counts = result.statistics();
        boolean early = result.termination() != Termination.COMPLETED;
        lines.put("Model", model);
        lines.put(
                "Status",
                Words.lowerCase(result.status())
                        + (early ? " (" + Words.lowerCase(result.termination()).replace('_', ' ') + ")" : ""));
        if (result.objective().isPresent()) {
            lines.put("Objective", Words.figure(result.objective()));
        }
        if (result.bound().isPresent()) {
            lines.put("Bound", Words.figure(result.bound()));
        }
        if (result.gap().isPresent()) {
            lines.put("Gap", Words.percent(result.gap()));
        }
        if (!result.shortOfMemory().isEmpty()) {
            lines.put("Memory", "too little for " + String.join(", ", shortOfMemory(result)));
        }
        lines.put("Time", Words.decimals(result.seconds(), 2) + " s");
        lines.put("Search", counts.nodes() + " nodes, " + counts.simplexIterations() + " simplex iterations");
        if (counts.runs() > 0) {
            lines.put(
                    "Pump",
                    counts.runs() + " runs (" + counts.successfulRuns() + " successful), " + counts.iterations()
                            + " iterations, " + counts.projections() + " projections");
        }
        return lines;
    }

    public static void print(Map<String, String> lines, PrintWriter out) {
        for (Map.Entry<String, String> line : lines.entrySet()) {
            out.println(line.getKey()
                    + " ".repeat(Math.max(1, 13 - line.getKey().length()))
                    + BadInput.printable(line.getValue()));
        }
    }

    private static List<String> shortOfMemory(Result result) {
        List<String> names = new ArrayList<>();
        for (Component part : result.shortOfMemory()) {
            names.add(Words.dashed(part));
        }
        return names;
    }
}
