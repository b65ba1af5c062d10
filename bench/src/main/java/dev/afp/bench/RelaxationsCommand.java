package dev.afp.bench;

import dev.afp.bench.peers.Clarabel;
import dev.afp.bench.score.Contestants;
import dev.afp.bench.score.Cores;
import dev.afp.bench.score.Entrant;
import dev.afp.bench.score.History;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Means;
import dev.afp.bench.support.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times relaxations beside HiGHS and Clarabel, each in a fresh process on one core. */
@Command(name = "relaxations", description = "Time the relaxations of a folder beside HiGHS and Clarabel.")
final class RelaxationsCommand implements Callable<Integer> {
    private static final double SHIFT = 1;
    private static final double TOLERANCE = 1e-5;

    @Parameters(description = "A folder of models.")
    Path folder = Path.of("");

    @Option(
            names = "--clarabel",
            required = true,
            description = "The script that runs Clarabel: it takes a model and seconds, and prints JSON.")
    Path clarabel = Path.of("");

    @Option(names = "--models", description = "A regular expression for the names.")
    String names = ".*";

    @Option(names = "--seconds")
    double seconds = 60;

    @Option(names = "--jar")
    Path jar = Path.of("afp/target/afp.jar");

    @Option(names = "--cores", split = ",")
    List<Integer> cores = List.of(0, 1);

    @Option(names = "--out", description = "For unpacked copies of the models.")
    Path out = Path.of("bench-results/relaxations");

    /** The seconds are the limit, and the objective is NaN, if it was not solved. */
    private record Run(double seconds, double objective) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Instance> instances = Instance.in(folder, names);
        List<List<Run>> runs = new Cores(cores)
                .run(
                        instances.stream()
                                .<Cores.Job<List<Run>>>map(instance -> pinned -> run(instance, pinned))
                                .toList(),
                        1);
        Table table = new Table("model", "AFP", "HiGHS", "Clarabel, if within HiGHS's time");
        int wrong = 0;
        for (int k = 0; k < runs.size(); k++) {
            List<Run> each = runs.get(k);
            boolean differs = Math.abs(each.get(0).objective - each.get(1).objective)
                    > TOLERANCE * Math.abs(each.get(1).objective);
            wrong += differs ? 1 : 0;
            table.add(List.of(
                    instances.get(k).name() + (differs ? " WRONG" : ""),
                    each.get(0).seconds,
                    each.get(1).seconds,
                    each.get(2).seconds));
        }
        table.add(List.of(
                "shifted mean",
                mean(runs, each -> each.get(0).seconds),
                mean(runs, each -> each.get(1).seconds),
                mean(runs, each -> each.get(2).seconds)));
        System.out.println(table);
        System.out.println("The faster peer on each model: "
                + Table.brief(mean(runs, each -> Math.min(each.get(1).seconds, each.get(2).seconds))));
        return wrong == 0 ? 0 : 1;
    }

    private static double mean(List<List<Run>> runs, ToDoubleFunction<List<Run>> figure) {
        return Means.shiftedGeometric(runs.stream().mapToDouble(figure), SHIFT);
    }

    private List<Run> run(Instance instance, String pinned) throws IOException, InterruptedException {
        Contestants contestants = new Contestants(jar, out, seconds, 0, "", pinned);
        Run afp = of(contestants.run(new Entrant("afp --relax"), instance));
        Run highs = of(contestants.run(new Entrant("highs-lp"), instance));
        // It need not run for longer than the other peer has.
        Clarabel.Run peer = Clarabel.run(clarabel, instance.file(), highs.seconds, List.of("taskset", "-c", pinned));
        return List.of(
                afp,
                highs,
                peer.status().equals("optimal")
                        ? new Run(Math.min(seconds, peer.seconds()), peer.value())
                        : new Run(seconds, Double.NaN));
    }

    private Run of(History history) {
        return history.status().equals("optimal")
                ? new Run(
                        history.proofSeconds(seconds),
                        history.points().get(history.points().size() - 1)[1])
                : new Run(seconds, Double.NaN);
    }
}
