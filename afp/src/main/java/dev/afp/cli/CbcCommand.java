package dev.afp.cli;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.io.text.BadInput;
import dev.afp.io.text.OutputFile;
import dev.afp.model.Model;
import dev.afp.report.CbcLog;
import dev.afp.report.CbcSolution;
import dev.afp.report.ProgressLog;
import dev.afp.report.ResultText;
import java.nio.file.Path;
import java.util.List;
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
            "Honoured: import, max, min, direction, sec, ratio, threads, presolve, randomSeed, mipStart, basisIn, basisOut, "
                    + "initialSolve, printingOptions, solution."
        },
        footer = {"", "Example:", "  afp cbc plan.mps max sec 30 branch solution plan.sol"})
final class CbcCommand {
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
        arguments.files.checkWritable(source, 1);
        Path basisOut = arguments.basisOut;
        if (basisOut != null) {
            Console.write(basisOut, () -> OutputFile.checkWritable(basisOut));
        }
        Model read = console.readModel(source, this::warnOrRefuse);
        Model model = arguments.sense == null ? read : read.withSense(arguments.sense);
        Options options = withStart(arguments, model).withCancellation(console.cancellation);
        console.solving = true;
        CbcLog.greet(false, console.out);
        try (Audience audience =
                new Audience(console, new ProgressLog(model, console.out, false), arguments.files, source)) {
            Result result = Solver.solve(model, options, audience);
            ResultText.print(ResultText.summary(source, result), console.out);
            CbcLog.conclude(model, result, console.out);
            write(arguments.files.solution, out -> CbcSolution.write(model, result, arguments.allLines, out));
            result.solution().ifPresent(best -> write(basisOut, out -> CbcBasis.write(best, out)));
        }
        return ExitCode.SUCCESS;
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
                return arguments.options.withStart(Console.readValues(arguments.start, model));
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
