package dev.afp.cli;

import dev.afp.Prices;
import dev.afp.Result;
import dev.afp.io.SolutionFiles;
import dev.afp.io.text.OutputFile;
import dev.afp.io.text.OutputTarget;
import dev.afp.model.Solution;
import dev.afp.report.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that name files to write. */
final class OutputFiles {
    private static final int MOST_CHECKED = 1000;
    private static final int WIDEST_GAP = 10;

    @Option(names = "--solution", paramLabel = "FILE", description = "Write the best solution.")
    @Nullable
    Path solution;

    @Option(
            names = "--duals",
            paramLabel = "FILE",
            description =
                    "Write what one more unit of each row or variable is worth, as CSV; with the whole-number variables fixed at the best solution.")
    @Nullable
    Path duals;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a web page with the plan as tables, its costs, and the rows that bind.")
    @Nullable
    Path report;

    @Option(names = "--trace", paramLabel = "FILE", description = "Write a CSV row for each pump iteration.")
    @Nullable
    Path trace;

    private List<Path> all() {
        List<Path> named = new ArrayList<>(Arrays.asList(solution, duals, trace, report));
        named.removeAll(Collections.singleton(null));
        return named;
    }

    boolean any() {
        return !all().isEmpty();
    }

    /** Refuses now what would otherwise be found out after the solve, or would overwrite an input. */
    void checkWritable(String model, @Nullable Path start, int solutions) {
        List<Path> files = all();
        for (int rank = 2; solution != null && rank <= Math.min(solutions, MOST_CHECKED); rank++) {
            files.add(numbered(solution, rank));
        }
        if (!files.isEmpty()) {
            OutputCheck.require(files, model, start);
        }
    }

    /** best.sol becomes best.2.sol, and best.sol.gz best.2.sol.gz. What is written through takes all solutions. */
    private static Path numbered(Path file, int rank) {
        try {
            String name = String.valueOf(file.getFileName());
            return rank == 1 || !OutputTarget.of(file).isFile()
                    ? file
                    : file.resolveSibling(name.replaceFirst("(?i)(?<=.)(\\.[^.]+)?(\\.gz)?$", "." + rank + "$0"));
        } catch (IOException failure) {
            throw Refusal.cannot("write", file, failure);
        }
    }

    int writeSolutions(Result result, Console console) {
        Path first = solution;
        if (first == null) {
            return ExitCode.SUCCESS;
        }
        List<Solution> solutions = result.solutions();
        if (solutions.isEmpty()) {
            warnOfNoFile("there is no solution", first, console);
        }
        for (int rank = 1; rank <= solutions.size(); rank++) {
            Solution each = solutions.get(rank - 1);
            Path file = numbered(first, rank);
            Console.write(file, () -> SolutionFiles.write(each, file));
        }
        List<String> stale = staleFiles(first, Math.max(2, solutions.size() + 1));
        if (!stale.isEmpty()) {
            console.warn("from an earlier run, and no part of this result: " + String.join(", ", stale));
        }
        return ExitCode.SUCCESS;
    }

    /** The numbered files from this rank on. The user may have deleted a few of them. */
    private static List<String> staleFiles(Path first, int from) {
        List<String> stale = new ArrayList<>();
        for (int rank = from, last = from; rank <= last + WIDEST_GAP; rank++) {
            Path file = numbered(first, rank);
            if (file.equals(first)) {
                break;
            }
            if (Files.isRegularFile(file)) {
                stale.add(file.toString());
                last = rank;
            }
        }
        return stale;
    }

    private static void warnOfNoFile(String reason, Path file, Console console) {
        boolean stale = Files.isRegularFile(file) && !numbered(file, 2).equals(file);
        console.warn(
                reason + ", so " + file + " was not written" + (stale ? "; what it holds is from an earlier run" : ""));
    }

    int writeDuals(Result result, Console console) {
        Path file = duals;
        Prices prices = result.prices().orElse(null);
        if (file != null && prices != null) {
            Console.write(file, () -> OutputFile.write(file, out -> Csv.writeDuals(prices, out)));
        } else if (file != null) {
            warnOfNoFile(
                    result.solution().isEmpty()
                            ? "there is no solution"
                            : "the linear program was not solved to its optimum",
                    file,
                    console);
        }
        return ExitCode.SUCCESS;
    }
}
