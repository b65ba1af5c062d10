package dev.afp.cli;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.model.Model;
import dev.afp.report.Explanation;
import dev.afp.report.ProgressLog;
import dev.afp.report.ResultText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves models, one after another. */
@Command(
        name = "solve",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Solve models. Ctrl-C ends the search and keeps the best solution.",
        footer = {
            "",
            "Examples:",
            "  afp solve plan.mps --time-limit 30 --solution plan.sol --report plan.html",
            "  afp solve plan.lp --start yesterday.sol --gap 0.01",
            "  afp solve plan.mps --relax --duals prices.csv",
            "  afp solve plan.mps --algorithm afp --trace pump.csv",
            "  afp solve models/*.mps.gz --work-limit 10 --json --quiet"
        })
final class SolveCommand implements IntSupplier {
    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL",
            description = "MPS or LP files, plain, gzip or zip; - is standard input.")
    List<String> models = new ArrayList<>();

    @Mixin
    SearchOptions search = new SearchOptions();

    @Option(
            names = "--start",
            paramLabel = "FILE",
            description = "A solution to start from; may be partial or infeasible.")
    @Nullable
    Path start;

    @Mixin
    OutputFiles files = new OutputFiles();

    @Option(names = "--json", description = "One JSON object a line, one for each model.")
    boolean json;

    @Option(names = "--quiet", description = "No progress.")
    boolean quiet;

    private final Console console;

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public int getAsInt() {
        Options options = search.toOptions().withCancellation(console.cancellation);
        if (models.size() > 1 && (start != null || files.any())) {
            throw new Refusal(
                    "--start, --solution, --duals, --trace and --report name one file, so they need one model");
        }
        files.checkWritable(models.get(0));
        int code = ExitCode.SUCCESS;
        for (int k = 0; k < models.size() && (k == 0 || !console.cancellation.isCancelled()); k++) {
            String source = models.get(k);
            console.solving = false;
            code = Math.max(code, console.guard(() -> solve(source, options)));
        }
        return code;
    }

    private int solve(String source, Options shared) {
        long began = System.nanoTime();
        Model model = console.readModel(source);
        Options options = start == null ? shared : shared.withStart(Console.readValues(start, model));
        files.checkDuals(model, search.relax);
        double readSeconds = (System.nanoTime() - began) / 1e9;
        console.solving = true;
        try (Audience audience =
                new Audience(console, quiet ? null : new ProgressLog(model, console.err, console.terminal), files)) {
            Result result = Solver.solve(model, options, audience);
            audience.endProgress();
            Explanation explanation = explain(model, options, result);
            if (json) {
                console.out.println(ResultText.json(source, readSeconds, result, explanation));
            } else {
                ResultText.print(ResultText.summary(source, result), console.out);
                explanation.print(console.out);
            }
            int code = console.guard(() -> files.writeSolution(result, console));
            audience.writeFiles(source, model, result, explanation);
            return Math.max(code, ExitCode.of(result));
        }
    }

    private Explanation explain(Model model, Options options, Result result) {
        if (result.status() != Status.INFEASIBLE) {
            return Explanation.of(result);
        }
        return Solver.findConflict(model, search.forExplaining(options, result))
                .map(conflict -> Explanation.of(model, conflict))
                .orElse(Explanation.NONE);
    }
}
