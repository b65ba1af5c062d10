package dev.afp.bench;

import dev.afp.Algorithm;
import dev.afp.bench.paper.Figures;
import dev.afp.bench.paper.ModelResults;
import dev.afp.bench.paper.Tables;
import dev.afp.bench.paper.Trial;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Journal;
import dev.afp.bench.support.Table;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Repeats the paper's experiments. */
@Command(name = "paper", description = "Run the pumps on the paper's models, and write its tables and figures.")
final class PaperCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", description = "Folders of models. Those that the paper does not have are passed over.")
    List<Path> folders = List.of();

    @Option(names = "--published", required = true, description = "The paper's results, as tab-separated values.")
    Path published = Path.of("");

    @Option(names = "--systems", split = ",", description = "Pumps, or auto.")
    List<String> systems = Arrays.stream(Algorithm.values())
            .filter(algorithm -> algorithm != Algorithm.AUTO)
            .map(PaperCommand::label)
            .toList();

    @Option(names = "--models", description = "A regular expression for the names.")
    String names = ".*";

    @Option(names = "--seeds", description = "The figures are the medians over so many.")
    int seeds = 1;

    @Option(names = "--seconds", description = "The cap on each run.")
    double seconds = 3;

    @Option(names = "--until-matched", description = "End a run once it is no worse than the best published result.")
    boolean untilMatched;

    @Option(
            names = "--best",
            split = ",",
            description = "Objectives to measure gaps from, in place of reference.tsv's.")
    Map<String, Double> paperBest = Map.of("dano3mip", 687.733333);

    @Option(names = "--out", description = "Runs saved here are not repeated.")
    Path out = Path.of("bench-results/paper");

    @Override
    public Integer call() throws Exception {
        List<String> known =
                Arrays.stream(Algorithm.values()).map(PaperCommand::label).toList();
        if (!known.containsAll(systems) || seeds < 1) {
            System.err.println("--systems takes some of " + String.join(",", known) + ", and --seeds at least 1");
            return 2;
        }
        Journal journal = new Journal(out.resolve("runs"));
        Map<String, Map<String, String>> paper = new HashMap<>();
        Table.readTsv(published).forEach(line -> paper.put(line.get("instance"), line));
        List<ModelResults> lines = new ArrayList<>();
        for (Path folder : folders) {
            for (Instance instance : Instance.matching(folder, names)) {
                Map<String, String> itsLine = paper.remove(instance.name());
                if (itsLine != null) {
                    lines.add(run(instance, itsLine, journal));
                    System.err.println(instance.name() + " done");
                }
            }
        }
        if (lines.isEmpty()) {
            throw new IOException("none of the paper's models in " + folders + " matches '" + names + "'");
        }
        Tables tables = new Tables(systems, lines);
        Files.writeString(out.resolve("tables.md"), tables.overall() + "\n" + tables.byModel());
        System.out.println(tables.overall());
        return 0;
    }

    private static String label(Algorithm algorithm) {
        return algorithm.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private ModelResults run(Instance instance, Map<String, String> itsLine, Journal journal) throws Exception {
        Model model = instance.read();
        String name = instance.name();
        double known = paperBest.getOrDefault(name, instance.figure("best"));
        DoublePredicate enough =
                objective -> untilMatched && ModelResults.matchesPaper(objective, Problem.sign(model) * known, itsLine);
        Map<String, Trial> medians = new HashMap<>();
        double found = Double.POSITIVE_INFINITY;
        for (String system : systems) {
            Algorithm algorithm =
                    Algorithm.valueOf(system.toUpperCase(Locale.ROOT).replace('-', '_'));
            List<Trial> trials = new ArrayList<>();
            for (int seed : IntStream.range(0, seeds).toArray()) {
                trials.add(journal.recall(
                        name + "." + system + "." + seed + "." + seconds + (untilMatched ? ".matched" : ""),
                        Trial.class,
                        () -> Trial.run(model, algorithm, seed, seconds, enough)));
                found = Math.min(found, trials.get(seed).objective());
            }
            medians.put(system, Trial.median(trials));
        }
        if (name.equals("misc07")) {
            Figures.draw(model, out);
        }

        return new ModelResults(
                name,
                Double.isNaN(known) ? found : Problem.sign(model) * known,
                !Double.isNaN(known),
                medians,
                itsLine);
    }
}
