package dev.afp.bench;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.bench.peers.Clarabel;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Means;
import dev.afp.bench.support.Table;
import dev.afp.model.Model;
import dev.afp.report.Display;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves convex QPs in one warm JVM, against their published optima and beside Clarabel. */
@Command(
        name = "quadratic",
        description =
                "Solve a folder of QPs, check them against their published optima, and time them beside Clarabel.")
final class QuadraticCommand implements Callable<Integer> {
    private static final double TOLERANCE = 1e-5;
    private static final double SHIFT = 0.1;
    private static final double WARM_UP_SECONDS = 0.2;

    @Parameters(description = "A folder of models, with a reference.tsv.")
    Path folder = Path.of("");

    @Option(names = "--models", description = "A regular expression for the names.")
    String names = ".*";

    @Option(names = "--seconds")
    double seconds = 30;

    @Option(
            names = "--clarabel",
            description = "The script that runs Clarabel: it takes a model and seconds, and prints JSON.")
    @Nullable
    Path clarabel;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Instance> instances = Instance.in(folder, names);
        for (Instance instance : instances) {
            solve(instance.read(), WARM_UP_SECONDS);
        }
        Table table = new Table("model", "status", "error", "seconds", "Clarabel", "error", "seconds");
        DoubleArrayList ours = new DoubleArrayList();
        DoubleArrayList theirs = new DoubleArrayList();
        int reached = 0;
        int wrong = 0;
        for (Instance instance : instances) {
            Result result = solve(instance.read(), seconds);
            double best = instance.figure("best");
            double error = error(result.objective().orElse(Double.NaN), best);
            boolean agrees = Math.abs(error) <= TOLERANCE;
            reached += agrees ? 1 : 0;
            wrong += (result.status() == Status.OPTIMAL && error > TOLERANCE)
                            || result.status() == Status.INFEASIBLE
                            || result.status() == Status.UNBOUNDED
                    ? 1
                    : 0;
            Clarabel.Run peer = clarabel == null
                    ? new Clarabel.Run("-", Double.NaN, Double.NaN)
                    : Clarabel.run(clarabel, instance.file(), seconds, List.of());
            if (agrees) {
                ours.add(result.seconds());
                theirs.add(peer.seconds());
            }
            table.show(
                    instance.name(),
                    Display.lowerCase(result.status()),
                    String.format("%.0e", error),
                    result.seconds(),
                    peer.status(),
                    String.format("%.0e", error(peer.value(), best)),
                    peer.seconds());
        }
        System.out.println(table);
        System.out.printf(
                "%d of %d reach their published optimum, and %d get a false verdict. Shifted mean on those: %s s; Clarabel %s s%n",
                reached,
                instances.size(),
                wrong,
                Table.brief(Means.shiftedGeometric(ours.doubleStream(), SHIFT)),
                Table.brief(Means.shiftedGeometric(theirs.doubleStream(), SHIFT)));
        return wrong == 0 ? 0 : 1;
    }

    private static Result solve(Model model, double limit) {
        return Solver.solve(model, Options.defaults().withGap(TOLERANCE / 10).withTimeLimit(Duration.ofMillis((long)
                (1000 * limit))));
    }

    /** Negative if the objective beats the published one. */
    private static double error(double objective, double best) {
        return (objective - best) / Math.max(1, Math.abs(best));
    }
}
