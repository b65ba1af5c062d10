package dev.afp.cli;

import dev.afp.Result;
import dev.afp.Status;
import dev.afp.io.SolutionFiles;
import dev.afp.io.text.OutputFile;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.report.Csv;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that name files to write. */
final class OutputFiles {
    @Option(names = "--solution", paramLabel = "FILE", description = "Write the best solution.")
    @Nullable
    Path solution;

    @Option(
            names = "--duals",
            paramLabel = "FILE",
            description = "Write duals and reduced costs as CSV; for continuous models and --relax.")
    @Nullable
    Path duals;

    @Option(names = "--trace", paramLabel = "FILE", description = "Write a CSV row for each pump iteration.")
    @Nullable
    Path trace;

    @Option(names = "--report", paramLabel = "FILE", description = "Write one self-contained HTML page.")
    @Nullable
    Path report;

    private List<Path> all() {
        List<Path> named = new ArrayList<>(Arrays.asList(solution, duals, trace, report));
        named.removeAll(Collections.singleton(null));
        return named;
    }

    boolean any() {
        return !all().isEmpty();
    }

    /** Refuses now what would otherwise be found out after the solve, or would overwrite the model. */
    void checkWritable(String model) {
        Set<Path> seen = new HashSet<>();
        for (Path file : all()) {
            Console.write(file, () -> {
                OutputFile.checkWritable(file);
                if (Files.isRegularFile(file) && new File(model).isFile() && Files.isSameFile(file, Path.of(model))) {
                    throw new Refusal("cannot write " + file + ": it is the model");
                }
            });
            if (!seen.add(file.toAbsolutePath().normalize()) && (Files.isRegularFile(file) || !Files.exists(file))) {
                throw new Refusal("cannot write " + file + ": two options name it");
            }
        }
    }

    void checkDuals(Model model, boolean relax) {
        if (duals != null && !relax && !model.isContinuous()) {
            throw new Refusal(
                    "--duals needs a model without integer or semi-continuous variables and sets, or --relax");
        }
    }

    int writeSolution(Result result, Console console) {
        Path solutionFile = solution;
        Path dualsFile = duals;
        Solution best = result.solution().orElse(null);
        if (best == null) {
            if (solutionFile != null || dualsFile != null) {
                console.warn("there is no solution, so " + (solutionFile == null ? dualsFile : solutionFile)
                        + " was not written");
            }
            return ExitCode.SUCCESS;
        }
        if (solutionFile != null) {
            Console.write(solutionFile, () -> SolutionFiles.write(best, solutionFile));
        }
        if (dualsFile != null && result.status() == Status.OPTIMAL) {
            Console.write(dualsFile, () -> OutputFile.write(dualsFile, out -> Csv.writeDuals(result, best, out)));
        }
        return ExitCode.SUCCESS;
    }
}
