package dev.afp.bench;

import dev.afp.Improvement;
import dev.afp.Listener;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.bench.generate.Family;
import dev.afp.bench.peers.CpSat;
import dev.afp.bench.peers.Highs;
import dev.afp.bench.peers.OjAlgo;
import dev.afp.bench.peers.Scip;
import dev.afp.io.ModelFiles;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.ojalgo.AfpIntegration;
import dev.afp.problem.Problem;
import dev.afp.report.Display;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs one peer in this process. Prints "found SECONDS OBJECTIVE" for each solution, then "end STATUS SECONDS". */
@Command(name = "peer", hidden = true)
final class PeerCommand implements Callable<Integer> {
    private static final Pattern OJALGO_INCUMBENT = Pattern.compile("] -> \\w+ (\\S+) @");

    private static final int WARM_UP_NONZEROS = 3000;

    @Parameters(index = "0")
    String peer = "";

    @Parameters(index = "1")
    Path file = Path.of("");

    @Parameters(index = "2")
    double seconds;

    @Parameters(index = "3", description = "The gap at which AFP, HiGHS and SCIP stop.")
    double gap;

    private final PrintStream out = System.out;
    private long began;

    @Override
    public Integer call() throws IOException {
        String status = switch (peer) {
            case "highs", "highs-lp" -> highs();
            case "scip" -> scip();
            case "cpsat" -> CpSat.run(file, seconds, () -> began = System.nanoTime());
            case "warm" -> warmAfp();
            case "ojalgo", "ojalgo-afp" -> ojAlgo();
            default -> throw new IllegalArgumentException("unknown solver " + peer);
        };
        out.println("end " + status + " " + (System.nanoTime() - began) / 1e9);
        return 0;
    }

    private void found(double objective) {
        out.println("found " + (System.nanoTime() - began) / 1e9 + " " + objective);
    }

    private String highs() {
        try (Highs highs =
                new Highs().set("time_limit", seconds).set("mip_rel_gap", gap).read(file)) {
            if (peer.equals("highs-lp")) {
                highs.relax();
            }
            // The callback is linked before the clock starts, so that Java's start-up is not held against HiGHS.
            try (Highs warmUp = new Highs()) {
                warmUp.run(objective -> {});
            }
            DoubleConsumer improved = this::found;
            began = System.nanoTime();
            String status = highs.run(improved);
            if (status.equals("optimal")) {
                found(highs.objective());
            }
            out.println("bound " + highs.bound());
            return status;
        }
    }

    private String scip() {
        try (Scip scip = new Scip(file, seconds, gap)) {
            began = System.nanoTime();
            String status = scip.run();
            scip.history().forEach(point -> out.println("found " + point[0] + " " + point[1]));
            out.println("bound " + scip.bound());
            return status;
        }
    }

    private String ojAlgo() throws IOException {
        Model model = ModelFiles.read(file);
        Problem problem = Problem.of(model);
        System.setOut(new PrintStream(
                new ByteArrayOutputStream() {
                    @Override
                    public synchronized void flush() {
                        Matcher match = OJALGO_INCUMBENT.matcher(toString(StandardCharsets.UTF_8));
                        if (match.find()) {
                            found(Problem.sign(model) * (Double.parseDouble(match.group(1)) + problem.offset));
                        }
                        reset();
                    }
                },
                true,
                StandardCharsets.UTF_8));
        if (peer.equals("ojalgo-afp")) {
            ExpressionsBasedModel.addIntegration(AfpIntegration.with(Options.defaults(), new Listener() {
                @Override
                public void improved(Improvement improvement, Solution solution) {
                    found(Problem.sign(model) * (solution.objective() + problem.offset));
                }
            }));
        }
        OjAlgo solver = new OjAlgo(problem, seconds).logging();
        began = System.nanoTime();
        String status = solver.run();
        if (Double.isFinite(solver.objective())) {
            found(Problem.sign(model) * solver.objective());
        }
        return status;
    }

    /** AFP in a JVM that has solved other models before, as in a server. */
    private String warmAfp() throws IOException {
        for (Family family : Family.values()) {
            Solver.solve(
                    family.generate(WARM_UP_NONZEROS, 0), Options.defaults().withTimeLimit(Duration.ofSeconds(1)));
        }
        Model model = ModelFiles.read(file);
        began = System.nanoTime();
        Result result = Solver.solve(
                model, Options.defaults().withGap(gap).withTimeLimit(Duration.ofMillis((long) (1000 * seconds))));
        result.improvements().forEach(each -> out.println("found " + each.seconds() + " " + each.objective()));
        return Display.lowerCase(result.status());
    }
}
