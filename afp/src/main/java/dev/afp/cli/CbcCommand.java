package dev.afp.cli;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.io.text.BadInput;
import dev.afp.io.text.OutputFile;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Sense;
import dev.afp.report.CbcLog;
import dev.afp.report.CbcSolution;
import dev.afp.report.ProgressLog;
import dev.afp.report.ResultText;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/**
 * Stands in for the CBC executable, as PuLP, Pyomo and linopy call it. As CBC does, it exits with 0 whatever the model's
 * status, and logs to standard output: linopy never empties the pipe of standard error.
 */
@Command(
        name = "cbc",
        mixinStandardHelpOptions = true,
        customSynopsis = "afp cbc MODEL [CBC's arguments]",
        description = {
            "Take CBC's arguments and write its solution file, for PuLP, Pyomo and linopy.",
            "Honoured: import, max, min, direction, sec, ratio, allowableGap, maxNodes, maxSolutions, cutoff, threads, "
                    + "presolve, randomSeed, mipStart, basisIn, basisOut, initialSolve, printingOptions, solution; and encoding, as for solve."
        },
        footer = {"", "Example:", "  afp cbc plan.mps max sec 30 branch solution plan.sol"})
final class CbcCommand {
    /** Writing takes up to this share of the time that reading took. */
    private static final double WRITING_SHARE = 0.3;

    /** The prices, and then writing, may each go on for so long after the limit. */
    private static final double GRACE_SECONDS = 0.2;

    private static final double PRICING_SHARE = 0.05;

    private final Console console;

    CbcCommand(Console console) {
        this.console = console;
    }

    int run(List<String> words) {
        CbcArguments arguments = new CbcArguments(words, console);
        String source = arguments.source;
        if (!arguments.wantsResult) {
            CbcLog.greet(arguments.asksForAmpl, console.out);
            return ExitCode.SUCCESS;
        }
        if (source == null || arguments.asksForAmpl) {
            throw new Refusal(
                    source == null
                            ? "name a model; see afp cbc --help"
                            : "AMPL's .nl files are not read; have the model written as LP or MPS");
        }
        OutputCheck.require(
                Stream.of(arguments.files.solution, arguments.basisOut)
                        .filter(Objects::nonNull)
                        .toList(),
                source,
                arguments.start);
        Model read = console.readModel(source, arguments.encoding, this::warnOrRefuse);
        Model model = arguments.sense == null || arguments.sense == read.sense() ? read : turned(read);
        Options options = withStart(arguments, model).withCancellation(console.cancellation);
        console.solving = true;
        CbcLog.greet(false, console.out);
        try (Audience audience =
                new Audience(console, new ProgressLog(model, console.out, false), arguments.files, source)) {
            Result result = solve(model, options, arguments, audience);
            ResultText.print(ResultText.summary(source, result), console.out);
            CbcLog.conclude(model, result, console.out);
            console.out.flush();
            write(arguments.files.solution, out -> CbcSolution.write(model, result, arguments.allLines, out));
            result.solution().ifPresent(best -> write(arguments.basisOut, out -> CbcBasis.write(best, out)));
        }
        return ExitCode.SUCCESS;
    }

    private static Model turned(Model model) {
        ModelBuilder builder = model.toBuilder().clearObjectives();
        (model.sense() == Sense.MAXIMIZE ? builder.minimize() : builder.maximize())
                .add(model.objectives().get(0).expression())
                .add(model.objectives().get(0).quadratic());
        return builder.build();
    }

    /** Pyomo kills the process a second after its limit, so the limit covers reading, the prices and writing too. */
    private Result solve(Model model, Options options, CbcArguments arguments, Audience audience) {
        double end = arguments.seconds - Math.max(0, WRITING_SHARE * console.seconds() - GRACE_SECONDS);
        boolean prices = arguments.files.solution != null && !model.isContinuous();
        double searchShare = prices && model.integerCount() < model.variables().size() ? 1 - PRICING_SHARE : 1;
        Result result = Solver.solve(
                model,
                options.withTimeLimit(Arguments.duration(searchShare * Math.max(0, end - console.seconds()))),
                audience);
        if (prices && result.solution().isPresent()) {
            Options pricing = Limits.forPricing(options, result, console.cancellation);
            Duration left = Arguments.duration(Math.max(0, end + GRACE_SECONDS - console.seconds()));
            result = Solver.priced(result, console.cancellation.isCancelled() ? pricing : pricing.withTimeLimit(left));
        }
        if (arguments.files.solution != null
                && result.solution().isPresent()
                && result.prices().isEmpty()) {
            console.warn("the linear program of the duals was not solved to its optimum, so they are written as 0");
        }
        return result;
    }

    private static void write(@Nullable Path file, OutputFile.Content content) {
        if (file != null) {
            Console.write(file, () -> OutputFile.write(file, content));
        }
    }

    /** As in CBC, a start that cannot be read does not stop the solve. Pyomo writes an empty one if all values are zero. */
    private Options withStart(CbcArguments arguments, Model model) {
        try {
            if (arguments.start != null) {
                return arguments.options.withStart(
                        Console.readValues(arguments.start, arguments.encoding, model, mismatch -> {}));
            }
            if (arguments.basisIn != null) {
                return arguments.options.withStart(CbcBasis.read(arguments.basisIn, model));
            }
        } catch (Refusal unreadable) {
            console.warn(unreadable.getMessage() + "; solving without a start");
        }
        return arguments.options;
    }

    /** PuLP writes two variables of one name as one column with repeated entries, and relies on CBC to refuse that. */
    private void warnOrRefuse(String warning) {
        if (warning.contains(BadInput.SUMMED)) {
            throw new Refusal(warning.replace(BadInput.SUMMED, "; do two variables have the same name?"));
        }
        console.warn(warning);
    }
}
