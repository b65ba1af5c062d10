package dev.afp.cli;

import dev.afp.Conflict;
import dev.afp.Options;
import dev.afp.Repair;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.model.Model;
import dev.afp.report.Explanation;
import dev.afp.report.Json;
import dev.afp.report.ProgressLog;
import dev.afp.report.ResultText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Solves models, one after another. */
@Command(
        name = "solve",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Find the best solution of each model. Without a limit the search goes on until that is proved; Ctrl-C ends it early, and keeps the best solution so far.",
        footer = {
            "",
            "Examples:",
            "  afp solve plan.mps --time-limit 30 --solution plan.sol --report plan.html",
            "  afp solve plan.lp --start yesterday.sol --gap 0.01",
            "  afp solve plan.lp --repair",
            "  afp solve plan.mps --duals prices.csv",
            "  afp solve models/*.mps.gz --work-limit 10 --json --quiet"
        })
final class SolveCommand implements IntSupplier {
    /** The share of the time that is left which a conflict may take, when a repair is to follow. */
    private static final double CONFLICT_SHARE = 0.3;

    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL",
            description = "MPS or LP files, plain, gzip or zip; - is standard input.")
    List<String> models = new ArrayList<>();

    @ArgGroup(validate = false, order = 1, heading = "%nWhen to stop:%n")
    Limits limits = new Limits();

    @ArgGroup(validate = false, order = 2, heading = "%nFiles to write:%n")
    OutputFiles files = new OutputFiles();

    @ArgGroup(validate = false, order = 3, heading = "%nWhat to find and show:%n")
    Answers answers = new Answers();

    @ArgGroup(validate = false, order = 4, heading = "%nHow to search:%n")
    SearchOptions search = new SearchOptions();

    @ArgGroup(validate = false, order = 5, heading = "%nThe pumps, for experiments:%n")
    PumpArguments pump = new PumpArguments();

    @Mixin
    Encoding input = new Encoding();

    private final Console console;

    SolveCommand(Console console) {
        this.console = console;
    }

    private Options toOptions() {
        try {
            return search.applyTo(limits.toOptions()).withPump(pump.toOptions()).withSolutions(answers.solutionCount());
        } catch (IllegalArgumentException outOfRange) {
            throw new Refusal(String.valueOf(outOfRange.getMessage()));
        }
    }

    @Override
    public int getAsInt() {
        Options options = toOptions().withCancellation(console.cancellation);
        if (models.size() > 1 && (answers.start != null || files.any())) {
            throw new Refusal(
                    "--start, --solution, --duals, --trace and --report name one file, so they need one model");
        }
        files.checkWritable(models.get(0), answers.start, answers.solutionCount());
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
        Model model = console.readModel(source, input.charset());
        Options options = answers.start == null
                ? shared
                : shared.withStart(Console.readValues(answers.start, input.charset(), model, console::warn));
        double readSeconds = (System.nanoTime() - began) / 1e9;
        console.solving = true;
        try (Audience audience = new Audience(console, answers.quiet ? null : log(model), files, source)) {
            Result result = Solver.solve(model, options, audience);
            audience.endProgress();
            if (files.duals != null && !model.isContinuous()) {
                result = Solver.priced(result, Limits.forPricing(options, result, console.cancellation));
            }
            boolean infeasible = result.status() == Status.INFEASIBLE;
            double conflictShare = answers.repair ? CONFLICT_SHARE : 1;
            Conflict conflict = infeasible
                    ? Solver.diagnose(result, limits.forExplaining(options, result, conflictShare))
                            .conflict()
                            .orElse(null)
                    : null;
            Repair repair = infeasible && answers.repair
                    ? repair(model, limits.forRepairing(options, result, 1 - conflictShare))
                    : null;
            print(
                    source,
                    readSeconds,
                    result,
                    conflict == null ? Explanation.of(result) : Explanation.of(model, conflict),
                    repair);
            int code = write(result);
            audience.writeFiles(result, conflict, repair);
            return Math.max(code, ExitCode.of(result));
        }
    }

    /** One file that cannot be written must not cost the others. */
    private int write(Result result) {
        console.out.flush();
        return !files.any()
                ? ExitCode.SUCCESS
                : Math.max(
                        console.guard(() -> files.writeSolutions(result, console)),
                        console.guard(() -> files.writeDuals(result, console)));
    }

    private ProgressLog log(Model model) {
        ProgressLog log = new ProgressLog(model, console.err, console.terminal);
        if (!limits.isAnySet() && !search.relax && !model.isContinuous()) {
            log.sayHowToStop(files.solution != null);
        }
        return log;
    }

    private @Nullable Repair repair(Model model, Options options) {
        Repair repair = Solver.repair(model, options).orElse(null);
        if (repair == null) {
            console.warn(
                    "no repair was found: either the limits were too tight, or the bounds, integers and sets conflict by themselves");
        }
        return repair;
    }

    private void print(
            String source, double readSeconds, Result result, Explanation explanation, @Nullable Repair repair) {
        if (answers.json) {
            Json json = ResultText.json(source, readSeconds, result, explanation);
            if (answers.solutions != null) {
                json.put("solutions", ResultText.solutions(result));
            }
            console.out.println(
                    answers.repair ? json.put("repair", repair == null ? null : ResultText.json(repair)) : json);
            return;
        }
        ResultText.print(ResultText.summary(source, result), console.out);
        explanation.print(console.out);
        if (repair != null) {
            Explanation.of(repair).print(console.out);
        } else if (result.status() == Status.INFEASIBLE && !answers.repair) {
            console.out.println("--repair shows how much is missing.");
        }
    }
}
