package dev.afp.bench;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.bench.generate.RandomMips;
import dev.afp.bench.peers.NativeCode;
import dev.afp.bench.support.Child;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Tally;
import dev.afp.bench.support.Verdicts;
import dev.afp.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Has a {@link RefereeCommand} judge random cases, in other processes, since the peers crash on a few of them. */
@Command(
        name = "differential",
        description = "Compare statuses and optima with HiGHS, SCIP and exact answers, on random and permuted models.")
final class DifferentialCommand implements Callable<Integer> {
    /** A fresh JVM spends its first thousand cases on compiling. */
    private static final int BATCH = 25_000;

    private static final double LONGEST_CASE_SECONDS = 20;

    @Option(names = "--cases")
    int cases = 20_000;

    @Option(names = "--first", description = "The first case's number, which is its seed.")
    int first;

    @Option(names = "--permute", description = "A folder of models with known optima, to solve in shuffled order.")
    @Nullable
    Path permuted;

    @Option(names = "--out", description = "Models that fail, or whose status HiGHS disputes, are saved here.")
    Path out = Path.of("bench-results/differential");

    private final Tally tally = new Tally();
    private final Map<String, Integer> seen = new TreeMap<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Files.createDirectories(out);
        for (int judged = 0, next = first; judged < cases; ) {
            int wanted = Math.min(BATCH, cases - judged);
            int done = judge(next, next + wanted);
            judged += done;
            next += Math.min(wanted, done + 1);
        }
        for (Instance instance : permuted == null ? List.<Instance>of() : Instance.in(permuted, ".*")) {
            Model model = RandomMips.permuted(instance.read(), new Random(first));
            Result result = Solver.solve(model, Options.defaults().withWorkLimit(1));
            tally.check(Verdicts.fits(result, instance.figure("best")), instance.name() + " permuted: " + result);
        }
        seen.forEach((kind, count) -> System.out.println(count + "\t" + kind));
        return tally.finish();
    }

    /** Returns how many cases were judged before the process ended. */
    private int judge(int from, int to) throws IOException, InterruptedException {
        List<String> command =
                Child.bench(List.of("referee", Integer.toString(from), Integer.toString(to), out.toString()));
        int done = 0;
        boolean withPeers = false;
        for (String line : Child.runUntilSilent(command, NativeCode.environment(), LONGEST_CASE_SECONDS)) {
            if (line.startsWith(RefereeCommand.NOTE)) {
                seen.merge(line.substring(RefereeCommand.NOTE.length()), 1, Integer::sum);
                withPeers = true;
            } else if (line.startsWith(RefereeCommand.VERDICT)) {
                tally.check(line.equals(RefereeCommand.VERDICT), line);
                withPeers = false;
                done++;
            }
        }
        if (from + done < to) {
            if (withPeers) {
                seen.merge("a peer crashed or hung, and the case was replaced", 1, Integer::sum);
            } else {
                tally.check(false, "case " + (from + done) + ": AFP crashed or hung");
            }
        }
        return done;
    }
}
