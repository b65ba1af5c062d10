package dev.afp.bench;

import dev.afp.Algorithm;
import dev.afp.anneal.PumpSystem;
import dev.afp.bench.paper.Figures;
import dev.afp.bench.paper.ModelResults;
import dev.afp.bench.paper.Tables;
import dev.afp.bench.paper.Trial;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Journal;
import dev.afp.bench.support.Table;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Repeats the paper's experiments. */
@Command(
        name = "paper",
        description = "Run the nine pumps over a folder of models, and write the paper's tables and figures.")
final class PaperCommand implements Callable<Integer> {
    private static final List<String> ALL_SYSTEMS =
            Arrays.stream(PumpSystem.values()).map(PumpSystem::label).toList();

    @Parameters(description = "A folder of models.")
    Path folder = Path.of("");

    @Option(names = "--published", required = true, description = "The paper's results, as tab-separated values.")
    Path published = Path.of("");

    @Option(names = "--systems", split = ",")
    List<String> systems = ALL_SYSTEMS;

    @Option(names = "--models", description = "A regular expression for the names.")
    String names = ".*";

    @Option(names = "--seeds", description = "For the paper's models; others get one.")
    int seeds = 3;

    @Option(names = "--seconds", description = "For the paper's models.")
    double seconds = 30;

    @Option(names = "--other-seconds", description = "For other models.")
    double otherSeconds = 20;

    @Option(names = "--long", split = ",", description = "Models that get one seed and this many seconds.")
    Map<String, Double> longRuns = Map.of("dano3mip", 300.0);

    @Option(
            names = "--best",
            split = ",",
            description = "Objectives to measure gaps from, in place of reference.tsv's.")
    Map<String, Double> paperBest = Map.of("dano3mip", 687.733333);

    @Option(names = "--out", description = "Runs saved here are not repeated.")
    Path out = Path.of("bench-results/paper");

    @Override
    public Integer call() throws Exception {
        if (!ALL_SYSTEMS.containsAll(systems) || seeds < 1) {
            System.err.println("--systems takes some of " + String.join(",", ALL_SYSTEMS) + ", and --seeds at least 1");
            return 2;
        }
        Journal journal = new Journal(out.resolve("runs"));
        Map<String, Map<String, String>> paper = new HashMap<>();
        Table.readTsv(published).forEach(line -> paper.put(line.get("instance"), line));
        List<ModelResults> lines = new ArrayList<>();
        for (Instance instance : Instance.in(folder, names)) {
            Model model = instance.read();
            lines.add(run(instance, model, paper.getOrDefault(instance.name(), Map.of()), journal));
            System.err.println(instance.name() + " done");
            if (instance.name().equals("misc07")) {
                Figures.draw(model, out);
            }
        }
        String report = new Tables(systems, lines).toString();
        Files.writeString(out.resolve("tables.md"), report);
        System.out.println(report);
        return 0;
    }

    private ModelResults run(Instance instance, Model model, Map<String, String> itsLine, Journal journal)
            throws Exception {
        String name = instance.name();
        double limit = longRuns.getOrDefault(name, itsLine.isEmpty() ? otherSeconds : seconds);
        Map<String, Trial> medians = new HashMap<>();
        double found = Double.POSITIVE_INFINITY;
        for (String system : systems) {
            Algorithm algorithm =
                    Algorithm.valueOf(system.toUpperCase(Locale.ROOT).replace('-', '_'));
            List<Trial> trials = new ArrayList<>();
            for (int seed : IntStream.range(0, itsLine.isEmpty() || longRuns.containsKey(name) ? 1 : seeds)
                    .toArray()) {
                trials.add(journal.recall(
                        name + "." + system + "." + seed + "." + limit,
                        Trial.class,
                        () -> Trial.run(model, algorithm, seed, limit)));
                found = Math.min(found, trials.get(seed).objective());
            }
            medians.put(system, Trial.median(trials));
        }
        double known = paperBest.getOrDefault(name, instance.figure("best"));
        boolean general = model.variables().stream()
                .anyMatch(variable -> variable.isInteger() && variable.upper() - variable.lower() > 1);
        return new ModelResults(
                name,
                Double.isNaN(known) ? found : Problem.sign(model) * known,
                !Double.isNaN(known),
                general,
                medians,
                itsLine);
    }
}
