package dev.afp.bench;

import dev.afp.bench.score.Contest;
import dev.afp.bench.score.Contestants;
import dev.afp.bench.score.Cores;
import dev.afp.bench.score.Entrant;
import dev.afp.bench.score.History;
import dev.afp.bench.score.Scoreboard;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Journal;
import dev.afp.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores solvers side by side. */
@Command(name = "score", description = "Score solvers by primal integral, first solution, final gap and proofs.")
final class ScoreCommand implements Callable<Integer> {
    @Parameters(description = "A folder of models.")
    Path folder = Path.of("");

    @Option(
            names = "--solvers",
            split = ",",
            description =
                    "highs, scip, cpsat, cbc, ojalgo, ojalgo-afp, afp-warm, afp@JAR, or afp with options, as in 'afp --disable pump'.")
    List<Entrant> entrants =
            Stream.of("afp", "highs", "scip", "cpsat").map(Entrant::new).toList();

    @Option(names = "--seconds")
    double seconds = 20;

    @Option(
            names = "--gap",
            description = "The gap that counts as a proof. With 0.01, the seconds to a proof are those to 1%%.")
    double gap = 1e-4;

    @Option(names = "--models", description = "A regular expression for the names.")
    String names = ".*";

    @Option(names = "--jar")
    Path jar = Path.of("afp/target/afp.jar");

    @Option(names = "--heap", description = "AFP's -Xmx, as in 512m. Default: the JVM's.")
    String heap = "";

    @Option(names = "--cores", split = ",", description = "Each run is pinned to one of these for each of its threads.")
    List<Integer> cores = List.of(0, 1);

    @Option(names = "--out", description = "Runs of the same build that are saved here are not repeated.")
    Path out = Path.of("bench-results/score");

    @Override
    public Integer call() throws IOException, InterruptedException {

        List<Instance> instances = Instance.in(folder, names);
        Map<Entrant, List<History>> runs = new HashMap<>();
        for (int width : entrants.stream().map(Entrant::cores).distinct().toList()) {
            runs.putAll(run(
                    entrants.stream()
                            .filter(entrant -> entrant.cores() == width)
                            .toList(),
                    instances));
        }
        List<Contest> contests = new ArrayList<>();
        for (Instance instance : instances) {
            int place = contests.size();
            contests.add(new Contest(
                    instance.name(),
                    Problem.sign(instance.read()),
                    instance.figure("best"),
                    "infeasible".equals(instance.facts().get("status")),
                    gap,
                    entrants.stream()
                            .map(entrant ->
                                    Objects.requireNonNull(runs.get(entrant)).get(place))
                            .toList()));
        }
        Scoreboard board = new Scoreboard(entrants, contests, seconds);
        String report = board.summary() + "\nPrimal integrals; * is proved.\n\n" + board.byModel()
                + (contests.stream().allMatch(contest -> Double.isNaN(contest.reference()))
                        ? "\n" + board.byProvedGap()
                        : "");
        Files.writeString(out.resolve("score.md"), report);
        Files.writeString(out.resolve("gap-over-time.svg"), board.plot().svg());
        Files.writeString(out.resolve("proved-over-time.svg"), board.proofPlot().svg());
        System.out.println(report);
        return board.wrong() == 0 ? 0 : 1;
    }

    /** The solvers, which need equally many cores, take turns on each model: the machine's speed drifts within minutes. */
    private Map<Entrant, List<History>> run(List<Entrant> group, List<Instance> instances)
            throws IOException, InterruptedException {
        Journal journal = new Journal(out.resolve("runs"));
        List<Cores.Job<History>> jobs = new ArrayList<>();
        for (Instance instance : instances) {
            for (Entrant entrant : group) {
                String key = instance.name() + "." + entrant.key(jar) + (entrant.isAfp() ? heap : "") + "." + seconds
                        + (gap == 1e-4 ? "" : "." + gap);
                jobs.add(pinned -> journal.recall(key, History.class, () -> {
                    System.err.println(entrant.name() + " on " + instance.name());
                    return new Contestants(jar, out.resolve("models"), seconds, gap, heap, pinned)
                            .run(entrant, instance);
                }));
            }
        }
        List<History> histories = new Cores(cores).run(jobs, group.get(0).cores());
        Map<Entrant, List<History>> runs = new HashMap<>();
        for (int k = 0; k < histories.size(); k++) {
            runs.computeIfAbsent(group.get(k % group.size()), entrant -> new ArrayList<>())
                    .add(histories.get(k));
        }
        return runs;
    }
}
