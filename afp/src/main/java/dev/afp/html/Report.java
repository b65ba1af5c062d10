package dev.afp.html;

import dev.afp.Conflict;
import dev.afp.Listener;
import dev.afp.Progress;
import dev.afp.PumpIteration;
import dev.afp.Repair;
import dev.afp.Result;
import dev.afp.io.text.OutputFile;
import dev.afp.model.Solution;
import dev.afp.report.Display;
import dev.afp.report.Explanation;
import dev.afp.report.ResultText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One HTML page on a result, which makes no request: the verdict, the plan as tables, the cost by part, the binding and
 * broken rows, and last the search. As the listener of the solve it also charts the bound and the pump.
 */
public final class Report implements Listener {
    private static final int MOST_LINES = 25;

    private final String title;
    private final SearchCharts charts = new SearchCharts();
    private @Nullable Conflict conflict;
    private @Nullable Repair repair;

    /**
     * Starts a report.
     *
     * @param title its heading
     */
    public Report(String title) {
        this.title = Objects.requireNonNull(title);
    }

    @Override
    public void progressed(Progress progress) {
        charts.noteBound(progress.seconds(), progress.bound());
    }

    @Override
    public void pumped(PumpIteration iteration) {
        charts.note(iteration);
    }

    /**
     * Adds the reason why the model is infeasible.
     *
     * @param found a conflict of the model
     * @return this report
     */
    public Report withConflict(Conflict found) {
        conflict = Objects.requireNonNull(found);
        return this;
    }

    /**
     * Adds a repair, whose point takes the place of the plan.
     *
     * @param found a repair of the model
     * @return this report
     */
    public Report withRepair(Repair found) {
        repair = Objects.requireNonNull(found);
        return this;
    }

    /**
     * Writes the page. An existing file is replaced whole, or not at all.
     *
     * @param result the result
     * @param file the target
     * @throws IOException if the file cannot be written
     */
    public void write(Result result, Path file) throws IOException {
        OutputFile.write(file, out -> writePage(result, out));
    }

    /**
     * Writes the page to a stream in UTF-8. The stream is flushed, and left open.
     *
     * @param result the result
     * @param out the stream
     * @throws IOException if the stream cannot be written
     */
    public void write(Result result, OutputStream out) throws IOException {
        OutputFile.write(out, text -> writePage(result, text));
    }

    /** In the template, a word between two @ is a slot. */
    private void writePage(Result result, Writer out) throws IOException {
        Solution plan = result.solution().orElse(repair == null ? null : repair.point());
        String[] pieces = resource("report.html").split("@(?=\\w+@)|(?<=@\\w{1,20})@", -1);
        for (int k = 0; k < pieces.length; k++) {
            if (k % 2 == 0) {
                out.write(pieces[k]);
            } else if (pieces[k].equals("data")) {
                PlanData.write(plan, result.isRelaxation(), out);
            } else {
                out.write(slot(pieces[k], result));
            }
        }
    }

    private String slot(String name, Result result) throws IOException {
        return switch (name) {
            case "title" -> Display.markup(title);
            case "status" ->
                ResultText.isRelaxed(result) && result.solution().isPresent()
                        ? "relaxation"
                        : Display.lowerCase(result.status());
            case "verdict" -> VerdictText.html(result);
            case "explanation" ->
                list(conflict == null ? Explanation.of(result) : Explanation.of(result.model(), conflict))
                        + (repair == null ? "" : list(Explanation.of(repair)));
            case "plan" ->
                ResultText.isRelaxed(result)
                        ? "The values of the relaxation"
                        : result.solution().isPresent() ? "The plan" : "The plan after that repair";
            case "costs" -> result.solution().map(CostTable::html).orElse("");
            case "summary" -> summary(result);
            case "charts" -> charts.svg(result);
            default -> resource("report." + name);
        };
    }

    private String summary(Result result) {
        Map<String, String> summary = ResultText.summary(title, result);
        summary.put(
                "Model",
                result.model() + "; " + Display.lowerCase(result.model().sense()));
        StringBuilder rows = new StringBuilder();
        summary.forEach((label, value) ->
                rows.append("<tr><th>" + label + "</th><td>" + Display.markup(value) + "</td></tr>\n"));
        return rows.toString();
    }

    /** The first lines, and under them all members if those lines do not name them. */
    private static String list(Explanation explanation) {
        List<String> lines = explanation
                .lines()
                .subList(0, Math.min(MOST_LINES, explanation.lines().size()));
        List<String> members =
                explanation.items().stream().map(Explanation.Item::text).toList();
        return lines.isEmpty()
                ? ""
                : "<p>" + Display.markup(explanation.headline()) + "</p>" + bullets(lines)
                        + (lines.size() == members.size()
                                ? ""
                                : "<details><summary>All " + members.size() + ", one by one</summary>"
                                        + bullets(members) + "</details>");
    }

    private static String bullets(List<String> lines) {
        return lines.stream()
                .map(line -> "<li>" + Display.markup(line) + "</li>")
                .collect(Collectors.joining("\n", "<ul>", "</ul>"));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public String toString() {
        return "report '" + title + "'";
    }
}
