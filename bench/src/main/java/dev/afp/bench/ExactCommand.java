package dev.afp.bench;

import dev.afp.Status;
import dev.afp.bench.exact.ExactCase;
import dev.afp.bench.exact.Judgement;
import dev.afp.bench.support.Tally;
import dev.afp.io.ModelFiles;
import dev.afp.report.Display;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares results on small business models with their exact answers. */
@Command(
        name = "exact",
        description = "Compare verdicts on generated business models with an oracle in exact arithmetic.")
final class ExactCommand implements Callable<Integer> {
    @Option(names = "--cases")
    int cases = 100_000;

    @Option(names = "--first", description = "The first case's number, which is its seed.")
    int first;

    @Option(names = "--out", description = "Models with a false verdict, or without the right one, are saved here.")
    Path out = Path.of("bench-results/exact");

    @Override
    public Integer call() throws IOException {
        Files.createDirectories(out);
        Tally tally = new Tally();
        Map<String, Integer> seen = new TreeMap<>();
        int proved = 0;
        for (int number = first; number < first + cases; number++) {
            ExactCase trial = ExactCase.numbered(number);
            Judgement judgement = trial.judgement();
            tally.check(
                    judgement.fault().isEmpty(), "case " + number + ": " + trial.result() + ": " + judgement.fault());
            seen.merge(
                    "exactly " + Display.lowerCase(trial.truth().status()) + ", AFP "
                            + Display.lowerCase(trial.result().status())
                            + (judgement.proved()
                                            || trial.truth().status()
                                                    != trial.result().status()
                                    ? ""
                                    : " with another value"),
                    1,
                    Integer::sum);
            proved += judgement.proved() ? 1 : 0;
            if (!judgement.proved()) {
                System.out.println("case " + number + ": " + trial.result() + ", exactly "
                        + trial.truth().status()
                        + (trial.truth().status() == Status.OPTIMAL ? " " + trial.optimum() : ""));
                ModelFiles.write(trial.exact().toModel(), out.resolve("case-" + number + ".lp"));
            }
        }
        seen.forEach((kind, count) -> System.out.println(count + "\t" + kind));
        System.out.printf("%d of %d (%.3f%%) have the right proved status%n", proved, cases, 100.0 * proved / cases);
        return tally.finish();
    }
}
