package dev.afp.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that say what to start from, what to look for, and how to print it. */
final class Answers {
    @Option(
            names = "--start",
            paramLabel = "FILE",
            description = "Start from this solution, such as yesterday's. It may be partial, or no longer fit.")
    @Nullable
    Path start;

    @Option(
            names = "--solutions",
            paramLabel = "N",
            description =
                    "Find the N best solutions that differ in their whole-number variables. --solution best.sol writes the others as best.2.sol and so on.")
    @Nullable
    String solutions;

    @Option(names = "--repair", description = "If no solution exists, show the least by which rows must give.")
    boolean repair;

    @Option(names = "--json", description = "Print one JSON object a line, one for each model.")
    boolean json;

    @Option(names = "--quiet", description = "Show no progress.")
    boolean quiet;

    int solutionCount() {
        double count = solutions == null ? 1 : Arguments.number("--solutions", solutions);
        if (count < 1 || count != (int) count) {
            throw new Refusal("--solutions must be a whole number of at least 1, not '" + solutions + "'");
        }
        return (int) count;
    }
}
