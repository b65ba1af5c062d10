package dev.afp.bench.paper;

import dev.afp.bench.support.Table;
import dev.afp.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's tables, with the published values in brackets beside ours. */
public final class Tables {
    private static final List<String> PAPER_SYSTEMS = List.of("afp", "fp", "afp-1", "fp-1", "fp2", "fpc");
    private static final List<String> PAIRS =
            List.of("afp fp", "afp fp2", "afp fpc", "afp afp-1", "fp fp-1", "fpc fp2");

    /**
     * One model's results.
     *
     * @param best the objective that gaps are measured from, in minimisation form
     * @param published the model's line of the paper's results; empty if it is not in the paper
     */
    public record Line(
            String name,
            double best,
            boolean generalIntegers,
            Map<String, Trial> trials,
            Map<String, String> published) {
        /** The paper's gap in percent, to its two decimals. */
        double gap(String system) {
            return Math.rint(10_000 * (trial(system).objective() - best) / Math.max(1, Math.abs(best))) / 100 + 0.0;
        }

        Trial trial(String system) {
            return Objects.requireNonNull(trials.get(system));
        }

        double published(String column, String system) {
            return Numbers.parse(published.getOrDefault(column + "_" + system, ""));
        }

        double bestPublishedGap() {
            return PAPER_SYSTEMS.stream()
                    .mapToDouble(system -> published("gap", system))
                    .min()
                    .orElseThrow();
        }
    }

    private final List<String> systems;
    private final List<Line> lines;
    private final List<Line> inPaper;

    public Tables(List<String> systems, List<Line> lines) {
        this.systems = systems;
        this.lines = lines;
        inPaper = lines.stream().filter(line -> !line.published().isEmpty()).toList();
    }

    @Override
    public String toString() {
        return "## Summary\n\n" + summary()
                + "\n## Pairwise wins\n\nModels on which the first has the lower gap, the same, or the higher.\n\n"
                + wins() + "\n## Gap in percent\n\n" + perModel(lines, "gap", Line::gap)
                + "\n## Share of runs that succeed\n\n"
                + perModel(
                        inPaper, "success", (line, system) -> line.trial(system).success())
                + "\n## Seconds per run\n\n"
                + perModel(
                        inPaper, "seconds", (line, system) -> line.trial(system).secondsPerRun());
    }

    private Table summary() {
        List<Line> general = lines.stream().filter(Line::generalIntegers).toList();
        Table table = new Table(
                "system",
                "solved, of " + lines.size(),
                "of " + general.size() + " with general integers",
                "of the paper's " + inPaper.size(),
                "no worse than its own column",
                "no worse than the best of six");
        for (String system : systems) {
            Predicate<Line> solved = line -> Double.isFinite(line.gap(system));
            table.add(List.of(
                    system,
                    count(lines, solved),
                    count(general, solved),
                    count(inPaper, solved),
                    PAPER_SYSTEMS.contains(system)
                            ? count(inPaper, line -> line.gap(system) <= line.published("gap", system))
                            : "",
                    count(inPaper, line -> line.gap(system) <= line.bestPublishedGap())));
        }
        return table;
    }

    private static long count(List<Line> some, Predicate<Line> holds) {
        return some.stream().filter(holds).count();
    }

    private Table wins() {
        Table table = new Table("pair", "all models", "the paper's models", "published, same models");
        for (String pair : PAIRS) {
            List<String> two = List.of(pair.split(" ", -1));
            if (systems.containsAll(two)) {
                table.add(List.of(
                        String.join(" against ", two),
                        record(lines, two, Line::gap),
                        record(inPaper, two, Line::gap),
                        record(inPaper, two, (line, system) -> line.published("gap", system))));
            }
        }
        return table;
    }

    private static String record(List<Line> some, List<String> two, BiFunction<Line, String, Double> gap) {
        return IntStream.of(-1, 0, 1)
                .mapToObj(order -> Long.toString(count(
                        some,
                        line -> Integer.signum(gap.apply(line, two.get(0)).compareTo(gap.apply(line, two.get(1))))
                                == order)))
                .collect(Collectors.joining(" / "));
    }

    private Table perModel(List<Line> some, String column, BiFunction<Line, String, Double> ours) {
        Table table =
                new Table(Stream.concat(Stream.of("model"), systems.stream()).toList());
        for (Line line : some) {
            List<String> cells = new ArrayList<>(List.of(line.name()));
            for (String system : systems) {
                double published = line.published(column, system);
                cells.add(Table.brief(ours.apply(line, system))
                        + (Double.isNaN(published) ? "" : " (" + Table.brief(published) + ")"));
            }
            table.add(cells);
        }
        return table;
    }
}
