package dev.afp.cli;

import dev.afp.Prices;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.io.SolutionFiles;
import dev.afp.io.text.OutputFile;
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
    private static final int MOST_CHECKED = 1000;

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

    /** Refuses now what would otherwise be found out after the solve, or would overwrite the model. */
    void checkWritable(String model, int solutions) {
        Set<Path> seen = new HashSet<>();
        List<Path> files = all();
        for (int rank = 2; solution != null && rank <= Math.min(solutions, MOST_CHECKED); rank++) {
            files.add(numbered(solution, rank));
        }
        for (Path file : files) {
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

    /** best.sol becomes best.2.sol, and best.sol.gz best.2.sol.gz. A device or a pipe takes all solutions. */
    private static Path numbered(Path file, int rank) {
        boolean special = Files.exists(file) && !Files.isRegularFile(file);
        String name = String.valueOf(file.getFileName());
        return special || rank == 1
                ? file
                : file.resolveSibling(name.replaceFirst("(?i)(?<=.)(\\.[^.]+)?(\\.gz)?$", "." + rank + "$0"));
    }

    int writeSolutions(Result result, int wanted, Console console) {
        Path first = solution;
        List<Solution> solutions = result.solutions();
        if (solutions.isEmpty() && (first != null || duals != null)) {
            console.warn("there is no solution, so " + (first == null ? duals : first) + " was not written");
        }
        for (int rank = 1; first != null && rank <= solutions.size(); rank++) {
            Solution each = solutions.get(rank - 1);
            Path file = numbered(first, rank);
            Console.write(file, () -> SolutionFiles.write(each, file));
        }
        Path next = first == null || solutions.isEmpty() || wanted == 1 ? null : numbered(first, solutions.size() + 1);
        if (next != null && Files.isRegularFile(next)) {
            console.warn(next + " is from an earlier run");
        }
        return ExitCode.SUCCESS;
    }

    int writeDuals(Result result, boolean linear, Console console) {
        Path file = duals;
        Solution best = result.solution().orElse(null);
        if (file == null || best == null) {
            return ExitCode.SUCCESS;
        }
        Prices prices =
                linear ? null : Solver.prices(best, Limits.forPricing(result)).orElse(null);
        if (prices != null) {
            Console.write(
                    file,
                    () -> OutputFile.write(
                            file, out -> Csv.writeDuals(prices.solution(), prices::dual, prices::reducedCost, out)));
        } else if (linear && result.status() == Status.OPTIMAL) {
            Console.write(
                    file,
                    () -> OutputFile.write(
                            file,
                            out -> Csv.writeDuals(
                                    best,
                                    row -> result.dual(row).orElseThrow(),
                                    column -> result.reducedCost(column).orElseThrow(),
                                    out)));
        } else {
            console.warn("the linear program was not solved to its optimum, so " + file + " was not written");
        }
        return ExitCode.SUCCESS;
    }
}
