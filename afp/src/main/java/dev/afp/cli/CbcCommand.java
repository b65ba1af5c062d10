package dev.afp.cli;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.io.text.BadInput;
import dev.afp.io.text.OutputFile;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import dev.afp.report.CbcSolution;
import dev.afp.report.ResultText;
import java.io.File;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** Stands in for the CBC executable, as PuLP calls it. As CBC does, it exits with 0 whatever the model's status. */
@Command(
        name = "cbc",
        mixinStandardHelpOptions = true,
        customSynopsis = "afp cbc MODEL [CBC's arguments]",
        description = {
            "Take CBC's arguments and write its solution file, for PuLP.",
            "Honoured: max, min, sec, ratio, threads, presolve, randomSeed, mips, initialSolve, printingOptions, solution."
        },
        footer = {"", "Example:", "  afp cbc plan.mps max sec 30 branch solution plan.sol"})
final class CbcCommand {
    private static final Set<String> SOLVES = Set.of("branch", "branchandcut", "solve", "quit", "exit", "stop");
    private static final Set<String> RELAXES =
            Set.of("initialsolve", "dualsimplex", "duals", "primalsimplex", "primals", "barrier");

    private final Console console;
    private final OutputFiles files = new OutputFiles();
    private Options options = Options.defaults();
    private @Nullable String source;
    private @Nullable Sense sense;
    private @Nullable Path start;
    private boolean allLines;

    CbcCommand(Console console) {
        this.console = console;
    }

    int run(List<String> arguments) {
        try {
            for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
                parse(rest.next(), rest);
            }
        } catch (IllegalArgumentException outOfRange) {
            throw new Refusal(String.valueOf(outOfRange.getMessage()));
        }
        if (source == null) {
            throw new Refusal("name a model; see afp cbc --help");
        }
        files.checkWritable(source);
        Model read = console.readModel(source, this::warnOrRefuse);
        Model model = sense == null ? read : read.withSense(sense);
        Options chosen = options.withCancellation(console.cancellation);
        console.solving = true;
        try (Audience audience = new Audience(console, model, files)) {
            Result result = Solver.solve(
                    model, start == null ? chosen : chosen.withStart(Console.readValues(start, model)), audience);
            audience.endProgress();
            ResultText.print(ResultText.summary(source, result), console.out);
            Path target = files.solution;
            if (target != null) {
                Console.write(
                        target, () -> OutputFile.write(target, out -> CbcSolution.write(model, result, allLines, out)));
            }
        }
        return ExitCode.SUCCESS;
    }

    /** PuLP writes two variables of one name as one column with repeated entries, and relies on CBC to refuse that. */
    private void warnOrRefuse(String warning) {
        if (warning.contains(BadInput.SUMMED)) {
            throw new Refusal(warning.replace(BadInput.SUMMED, "; do two variables have the same name?"));
        }
        console.warn(warning);
    }

    private void parse(String argument, Iterator<String> rest) {
        String word = argument.replaceFirst("^--?", "").toLowerCase(Locale.ROOT);
        if (word.matches("(max|min)(imi[sz]e)?")) {
            sense = word.startsWith("max") ? Sense.MAXIMIZE : Sense.MINIMIZE;
        } else if (SOLVES.contains(word) || RELAXES.contains(word)) {
            options = word.matches("quit|exit|stop") ? options : options.withRelaxation(RELAXES.contains(word));
        } else if (source == null && (argument.contains(".") || argument.equals("-") || new File(argument).isFile())) {
            source = argument;
        } else if (rest.hasNext()) {
            set(word, rest.next());
        } else {
            throw new Refusal("'" + argument + "' needs a value; see afp cbc --help");
        }
    }

    private void set(String word, String value) {
        switch (word) {
            case "import" -> source = value;
            case "sec", "seconds" ->
                options = options.withTimeLimit(SearchOptions.duration(SearchOptions.number(word, value)));
            case "ratio", "ratiogap" -> options = options.withGap(SearchOptions.number(word, value));
            case "threads" -> options = options.withThreads(Math.max(1, (int) SearchOptions.number(word, value) % 100));
            case "randomseed", "randoms", "randomcbcseed", "randomc" ->
                options = options.withSeed((long) SearchOptions.number(word, value));
            case "presolve" -> options = options.withPresolve(!value.equalsIgnoreCase("off"));
            case "mips", "mipstart" -> start = Path.of(value);
            case "printingoptions", "printi" -> allLines = value.equalsIgnoreCase("all");
            case "solution", "solu" -> files.solution = Path.of(value);
            case "timemode" -> {}
            default -> console.warn("CBC's option '" + word + " " + value + "' has no counterpart, and is ignored");
        }
    }
}
