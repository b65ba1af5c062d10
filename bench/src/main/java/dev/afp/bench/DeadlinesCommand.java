package dev.afp.bench;

import dev.afp.Algorithm;
import dev.afp.Options;
import dev.afp.Solver;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Table;
import dev.afp.bench.support.Tally;
import dev.afp.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures by how much solves pass their time limit. */
@Command(name = "deadlines", description = "Measure how far time limits are passed; allowed are 0.25 s plus 5%%.")
final class DeadlinesCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", description = "Folders of models.")
    List<Path> folders = List.of();

    @Option(names = "--seconds", split = ",")
    List<Double> limits = List.of(0.1, 1.0, 5.0);

    @Option(names = "--algorithm")
    Algorithm algorithm = Algorithm.AUTO;

    @Override
    public Integer call() throws IOException {
        Tally tally = new Tally();
        Map<Double, Map.Entry<Double, String>> worst = new TreeMap<>();
        for (Path folder : folders) {
            for (Instance instance : Instance.in(folder, ".*")) {
                Model model = instance.read();
                for (double limit : limits) {
                    long began = System.nanoTime();
                    Solver.solve(
                            model, Options.defaults().withAlgorithm(algorithm).withTimeLimit(Duration.ofNanos((long)
                                    (1e9 * limit))));
                    double overrun = (System.nanoTime() - began) / 1e9 - limit;
                    tally.check(
                            overrun <= 0.25 + 0.05 * limit,
                            instance.name() + " passed " + limit + " s by " + overrun + " s");
                    worst.merge(limit, Map.entry(overrun, instance.name()), (a, b) -> a.getKey() >= b.getKey() ? a : b);
                }
            }
        }
        Table table = new Table("limit (s)", "largest overrun (s)", "model");
        worst.forEach((limit, entry) -> table.add(List.of(limit, entry.getKey(), entry.getValue())));
        System.out.println(table);
        return tally.finish();
    }
}
