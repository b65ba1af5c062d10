package dev.afp.bench;

import dev.afp.bench.score.Contestants;
import dev.afp.bench.score.History;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Journal;
import dev.afp.bench.support.Means;
import dev.afp.bench.support.Table;
import dev.afp.problem.Problem;
import dev.afp.report.Chart;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores solvers side by side. */
@Command(name = "score", description = "Score solvers by primal integral, first solution, final gap and proofs.")
final class ScoreCommand implements Callable<Integer> {
    private static final double SHIFT = 0.001;

    @Parameters(description = "A folder of models.")
    Path folder = Path.of("");

    @Option(names = "--solvers", split = ",", description = "Peers, or afp with options, as in 'afp --disable pump'.")
    List<String> solvers = List.of("afp", "highs", "scip", "cbc", "ojalgo");

    @Option(names = "--seconds")
    double seconds = 20;

    @Option(names = "--models", description = "A regular expression for the names.")
    String names = ".*";

    @Option(names = "--jar")
    Path jar = Path.of("afp/target/afp.jar");

    @Option(names = "--out", description = "Runs saved here are not repeated.")
    Path out = Path.of("bench-results/score");

    /** One model's runs, by solver, and the best objective known. */
    private record Contest(double best, List<History> runs) {}

    @Override
    public Integer call() throws Exception {
        Journal journal = new Journal(out.resolve("runs"));
        Contestants contestants = new Contestants(jar, out.resolve("models"), seconds);
        Table models =
                new Table(Stream.concat(Stream.of("model"), solvers.stream()).toList());
        List<Contest> contests = new ArrayList<>();
        int wrong = 0;
        for (Instance instance : Instance.in(folder, names)) {
            List<History> runs = new ArrayList<>();
            for (String solver : solvers) {
                runs.add(journal.recall(
                        instance.name() + "." + solver + "." + seconds,
                        History.class,
                        () -> contestants.run(solver, instance)));
            }
            double sign = Problem.sign(instance.read());
            double found = runs.stream()
                    .flatMap(run -> run.points().stream())
                    .mapToDouble(point -> sign * point[1])
                    .min()
                    .orElse(0);
            double best = Double.isNaN(instance.figure("best")) ? sign * found : instance.figure("best");
            contests.add(new Contest(best, runs));
            List<String> cells = new ArrayList<>(List.of(instance.name()));
            for (int k = 0; k < runs.size(); k++) {
                boolean isWrong = solvers.get(k).startsWith("afp") && isWrong(runs.get(k), best, sign);
                wrong += isWrong ? 1 : 0;
                cells.add(Table.brief(runs.get(k).integral(seconds, best))
                        + (runs.get(k).status().equals("optimal") ? "*" : "")
                        + (isWrong ? " WRONG" : ""));
            }
            System.err.println(models.add(cells));
        }
        String report = summary(contests) + "\nPrimal integrals; * is proved optimal.\n\n" + models;
        Files.writeString(out.resolve("score.md"), report);
        Files.writeString(out.resolve("gap-over-time.svg"), plot(contests).svg());
        System.out.println(report);
        return wrong == 0 ? 0 : 1;
    }

    private static boolean isWrong(History run, double best, double sign) {
        boolean falseBound = sign * (run.bound() - best) > 0 && !Means.agree(run.bound(), best, 1e-6);
        boolean falseOptimum = run.status().equals("optimal") && run.gapAt(Double.POSITIVE_INFINITY, best) > 1.01e-4;
        return falseBound
                || falseOptimum
                || run.status().equals("crashed")
                || run.status().equals("infeasible");
    }

    private Table summary(List<Contest> contests) {
        Table table = new Table(
                "solver",
                "primal integral",
                "first solver's ratio to it",
                "solutions",
                "median first solution (ms)",
                "mean final gap",
                "proved");
        for (int k = 0; k < solvers.size(); k++) {
            int solver = k;
            List<History> runs =
                    contests.stream().map(contest -> contest.runs().get(solver)).toList();
            table.add(List.of(
                    solvers.get(k),
                    score(contests, k),
                    score(contests, 0) / score(contests, k),
                    runs.stream().filter(run -> run.firstSeconds() <= seconds).count() + " of " + runs.size(),
                    1000 * Means.median(runs.stream().mapToDouble(History::firstSeconds)),
                    meanGap(contests, k, seconds),
                    runs.stream().filter(run -> run.status().equals("optimal")).count()));
        }
        return table;
    }

    private double score(List<Contest> contests, int solver) {
        return Means.shiftedGeometric(
                contests.stream().mapToDouble(each -> each.runs().get(solver).integral(seconds, each.best())), SHIFT);
    }

    private static double meanGap(List<Contest> contests, int solver, double time) {
        return contests.stream()
                .mapToDouble(each -> each.runs().get(solver).gapAt(time, each.best()))
                .average()
                .orElse(0);
    }

    private Chart plot(List<Contest> contests) {
        Chart chart = new Chart("Mean primal gap (2 without a solution)", "log10 of seconds");
        double[] exponents = IntStream.rangeClosed(0, 100)
                .mapToDouble(k -> -2 + k * (Math.log10(seconds) + 2) / 100)
                .toArray();
        for (int k = 0; k < solvers.size(); k++) {
            int solver = k;
            chart.add(
                    solvers.get(k),
                    exponents,
                    Arrays.stream(exponents)
                            .map(e -> meanGap(contests, solver, Math.pow(10, e)))
                            .toArray(),
                    false);
        }
        return chart;
    }
}
