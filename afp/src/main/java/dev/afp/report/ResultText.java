package dev.afp.report;

import dev.afp.Component;
import dev.afp.Improvement;
import dev.afp.Repair;
import dev.afp.Result;
import dev.afp.Statistics;
import dev.afp.Termination;
import dev.afp.io.text.BadInput;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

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
                .put("status", Display.lowerCase(result.status()))
                .put("termination", Display.lowerCase(result.termination()))
                .put("doubt", result.doubt())
                .put("cutOff", result.isCutOff())
                .put("start", result.start().map(Display::lowerCase))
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

    public static List<Json> solutions(Result result) {
        return result.solutions().stream()
                .map(solution -> new Json().put("objective", solution.objective()))
                .toList();
    }

    public static Json json(Repair repair) {
        List<Json> rows = new ArrayList<>();
        repair.amounts()
                .forEach((row, amount) -> rows.add(new Json()
                        .put("name", row.name())
                        .put("amount", amount)
                        .put(
                                "side",
                                Explanation.lowersItsSide(row, repair.point().activity(row)) ? "lower" : "upper")));
        return new Json()
                .put("total", repair.total())
                .put("proved", repair.isProved())
                .put("rows", rows);
    }

    /** The relaxation of a continuous model is that model. */
    public static boolean isRelaxed(Result result) {
        return result.isRelaxation() && !result.model().isContinuous();
    }

    /** Labels with their values, in the order to show them. */
    public static Map<String, String> summary(String model, Result result) {
        Map<String, String> lines = new LinkedHashMap<>();
        Statistics counts = result.statistics();
        boolean early = result.termination() != Termination.COMPLETED;
        lines.put("Model", model);
        lines.put(
                "Status",
                Display.lowerCase(result.status())
                        + (early
                                ? " (" + Display.lowerCase(result.termination()).replace('_', ' ') + ")"
                                : ""));
        if (result.isCutOff()) {
            lines.put(
                    "Cutoff",
                    "no solution is better than " + Display.total(result.bound().orElseThrow()));
        }
        if (result.start().isPresent()) {
            lines.put("Start", Display.lowerCase(result.start().get()));
        }
        if (result.objective().isPresent()) {
            lines.put("Objective", Display.total(result.objective().getAsDouble()));
        }
        if (result.bound().isPresent()) {
            lines.put("Bound", Display.total(result.bound().getAsDouble()));
        }
        double gap = result.gap().orElse(Double.POSITIVE_INFINITY);
        if (gap < Display.LARGE_GAP) {
            lines.put("Gap", gap > 0 && gap < 1e-4 ? "below 0.01%" : Display.percent(result.gap()));
        }
        if (isRelaxed(result)) {
            lines.put("Relaxed", "whole-number variables may take fractions");
        }
        if (result.solutions().size() > 1) {
            lines.put(
                    "Solutions",
                    result.solutions().stream()
                            .map(each -> Display.total(each.objective()))
                            .collect(Collectors.joining(", ")));
        }
        if (!result.shortOfMemory().isEmpty()) {
            lines.put("Memory", "too little for " + String.join(", ", shortOfMemory(result)));
        }
        lines.put("Time", Display.decimals(result.seconds(), 2) + " s");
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
            names.add(Display.dashed(part));
        }
        return names;
    }
}
