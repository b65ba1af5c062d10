package dev.afp.bench;

import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.bench.generate.Family;
import dev.afp.bench.peers.Highs;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Means;
import dev.afp.bench.support.Table;
import dev.afp.bench.support.Tally;
import dev.afp.io.FormatException;
import dev.afp.io.ModelFiles;
import dev.afp.io.text.Numbers;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import dev.afp.report.Display;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Checks the readers and writers on sample files and public models, and times the MPS reader. */
@Command(name = "formats", description = "Check sample files and round trips; time the MPS reader beside HiGHS's.")
final class FormatsCommand implements Callable<Integer> {
    @Option(names = "--samples", description = "A folder with expected.tsv.")
    @Nullable
    Path samples;

    @Option(names = "--round-trips", description = "The folder that holds netlib/, infeasible/ and miplib3/.")
    @Nullable
    Path instances;

    @Option(names = "--highs", description = "Also have HiGHS solve what was written.")
    boolean withHighs;

    @Option(names = "--speed", description = "Time files of about 10 MB and 100 MB.")
    boolean speed;

    @Option(names = "--out")
    Path out = Path.of("bench-results/formats");

    private final Tally tally = new Tally();

    @Override
    public Integer call() throws IOException {
        Files.createDirectories(out);
        if (samples != null) {
            for (Map<String, String> line : Table.readTsv(samples.resolve("expected.tsv"))) {
                checkSample(samples.resolve(line.getOrDefault("file", "")), line);
            }
        }
        for (String set : instances == null ? List.<String>of() : List.of("netlib", "infeasible", "miplib3")) {
            for (Instance instance :
                    Instance.in(Objects.requireNonNull(instances).resolve(set), ".*")) {
                checkRoundTrip(instance, out.resolve("copy.mps"));
                checkRoundTrip(instance, out.resolve("copy.lp"));
            }
        }
        if (speed) {
            timeReaders();
        }
        return tally.finish();
    }

    private void checkSample(Path file, Map<String, String> expected) throws IOException {
        try {
            Result result = Solver.solve(ModelFiles.read(file));
            boolean right = Display.lowerCase(result.status()).equals(expected.get("result"))
                    && (result.objective().isEmpty()
                            || Means.agree(
                                    result.objective().getAsDouble(),
                                    Numbers.parse(expected.getOrDefault("objective", "")),
                                    1e-9));
            tally.check(right, file + ": " + result);
        } catch (FormatException refusal) {
            String message = String.valueOf(refusal.getMessage()).replace(file.toString(), "");
            boolean named = Arrays.stream(
                            expected.getOrDefault("message names", "").split(", | or ", -1))
                    .anyMatch(message::contains);
            tally.check("refused".equals(expected.get("result")) && named, file + message);
        }
    }

    private void checkRoundTrip(Instance instance, Path copy) throws IOException {
        Model model = instance.read();
        List<String> warnings = new ArrayList<>();
        ModelFiles.write(model, copy, warnings::add);
        boolean same = contents(ModelFiles.read(copy), warnings.isEmpty()).equals(contents(model, warnings.isEmpty()));
        tally.check(same, instance.name() + " changed in " + copy.getFileName());
        if (withHighs) {
            try (Highs highs = new Highs()
                    .read(copy)
                    .relax()
                    .set("solver", instance.name().equals("dano3mip") ? "ipm" : "simplex")) {
                String status = highs.run();
                boolean right = status.equals(instance.facts().get("lp_status"))
                        && (!status.equals("optimal")
                                || Means.agree(highs.objective(), instance.figure("lp_objective"), 1e-6));
                tally.check(
                        right,
                        "HiGHS on " + instance.name() + " from " + copy.getFileName() + ": " + status + " "
                                + highs.objective());
            }
        }
    }

    private static List<Object> contents(Model model, boolean withNames) {
        List<Object> all = new ArrayList<>(List.of(model.sense(), model.objectiveConstant()));
        for (Variable column : model.variables()) {
            all.add(List.of(
                    withNames ? column.name() : "",
                    column.lower(),
                    column.upper(),
                    column.isInteger(),
                    model.cost(column)));
        }
        for (Constraint row : model.constraints()) {
            all.add(List.of(withNames ? row.name() : "", row.lower(), row.upper()));
            model.terms(row).forEach(term -> all.add(List.of(term.variable().index(), term.coefficient())));
        }
        return all;
    }

    private void timeReaders() throws IOException {
        Table table = new Table("file (MB)", "AFP s", "HiGHS s", "ratio");
        for (int nonzeros : List.of(172_000, 1_720_000)) {
            Path file = out.resolve("large.mps");
            Model model = Family.FACILITY_LOCATION.generate(nonzeros, 0);
            ModelFiles.write(model, file);
            double ours = Double.POSITIVE_INFINITY;
            double theirs = Double.POSITIVE_INFINITY;
            for (int repeat = 0; repeat < 3; repeat++) {
                long began = System.nanoTime();
                tally.check(
                        ModelFiles.read(file).nonzeroCount() == model.nonzeroCount(), "the large file lost entries");
                ours = Math.min(ours, (System.nanoTime() - began) / 1e9);
                try (Highs highs = new Highs()) {
                    began = System.nanoTime();
                    highs.read(file);
                    theirs = Math.min(theirs, (System.nanoTime() - began) / 1e9);
                }
            }
            table.add(List.of(Files.size(file) / 1e6, ours, theirs, ours / theirs));
        }
        System.out.println(table);
    }
}
