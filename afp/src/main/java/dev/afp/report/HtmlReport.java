package dev.afp.report;

import dev.afp.Improvement;
import dev.afp.Listener;
import dev.afp.Progress;
import dev.afp.PumpIteration;
import dev.afp.Result;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers what a solve does, and writes it as one HTML page that needs nothing from outside. */
public final class HtmlReport implements Listener {
    /** More iterations would blur into a band. */
    private static final int PUMP_ITERATIONS_SHOWN = 600;

    private static final Pattern SLOT = Pattern.compile("@(\\w+)@");

    private final DoubleArrayList boundTimes = new DoubleArrayList();
    private final DoubleArrayList bounds = new DoubleArrayList();
    private final DoubleArrayList distances = new DoubleArrayList();
    private final DoubleArrayList alphas = new DoubleArrayList();

    @Override
    public void progressed(Progress progress) {
        noteBound(progress.seconds(), progress.bound(), false);
    }

    private void noteBound(double seconds, OptionalDouble bound, boolean always) {
        if (bound.isPresent()
                && (always || bounds.isEmpty() || bounds.getDouble(bounds.size() - 1) != bound.getAsDouble())) {
            boundTimes.add(seconds);
            bounds.add(bound.getAsDouble());
        }
    }

    @Override
    public void pumped(PumpIteration iteration) {
        if (alphas.size() < PUMP_ITERATIONS_SHOWN) {
            distances.add(iteration.distance());
            alphas.add(iteration.alpha());
        }
    }

    public void write(String source, Model model, Result result, Explanation explanation, Writer out)
            throws IOException {
        noteBound(result.seconds(), result.bound(), true);
        Map<String, String> summary = ResultText.summary(source, result);
        summary.put("Size", model + "; " + Words.lowerCase(model.sense()));
        StringBuilder rows = new StringBuilder();
        summary.forEach(
                (label, value) -> rows.append("<tr><th>" + label + "</th><td>" + Words.markup(value) + "</td></tr>\n"));
        Map<String, String> slots = Map.of(
                "title", Words.markup(source),
                "summary", rows.toString(),
                "explanation", list(explanation),
                "charts", charts(result),
                "solution", result.solution().map(HtmlReport::data).orElse("[]"));
        try (InputStream template = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.html"))) {
            String page = new String(template.readAllBytes(), StandardCharsets.UTF_8);
            out.write(SLOT.matcher(page)
                    .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), ""))));
        }
    }

    private static String list(Explanation explanation) {
        if (explanation.items().isEmpty()) {
            return "";
        }
        return explanation.items().stream()
                .map(item -> "<li>" + Words.markup(item.text()) + "</li>")
                .collect(Collectors.joining(
                        "\n",
                        "<h2>Why there is no answer</h2><p>" + Words.markup(explanation.headline()) + "</p><ul>",
                        "</ul>"));
    }

    private String charts(Result result) {
        DoubleArrayList times = new DoubleArrayList();
        DoubleArrayList objectives = new DoubleArrayList();
        for (Improvement improvement : result.improvements()) {
            times.add(improvement.seconds());
            objectives.add(improvement.objective());
        }
        if (!times.isEmpty()) {
            times.add(result.seconds());
            objectives.add(result.objective().orElseThrow());
        }
        double[] steps =
                IntStream.rangeClosed(1, alphas.size()).asDoubleStream().toArray();
        String axis = result.statistics().iterations() > steps.length
                ? "iteration (the first " + steps.length + ")"
                : "iteration";
        return Stream.of(
                        new Chart("Objective and bound", "seconds")
                                .add("objective", times.toDoubleArray(), objectives.toDoubleArray(), true)
                                .add("bound", boundTimes.toDoubleArray(), bounds.toDoubleArray(), true),
                        new Chart("The pump's distance from integrality", axis)
                                .add("distance", steps, distances.toDoubleArray(), false),
                        new Chart("The pump's temperature", axis).add("\u03B1", steps, alphas.toDoubleArray(), false))
                .filter(chart -> !chart.isEmpty())
                .map(Chart::svg)
                .collect(Collectors.joining());
    }

    private static String data(Solution solution) {
        StringJoiner rows = new StringJoiner(",\n", "[", "]");
        for (Variable variable : solution.model().variables()) {
            rows.add("[" + Json.quoted(variable.name()) + "," + Words.figure(solution.value(variable)) + ","
                    + (variable.isInteger() ? 1 : 0) + "]");
        }
        return rows.toString();
    }
}
