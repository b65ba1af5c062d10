package dev.afp.cli;

import dev.afp.Algorithm;
import dev.afp.Component;
import dev.afp.Emphasis;
import dev.afp.Options;
import dev.afp.lp.LpMethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that say how to search. */
final class SearchOptions {
    private static final int MOST_DEFAULT_THREADS = 8;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Another seed gives another search, and perhaps another solution. Default: 0.")
    long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: the cores but one, which is left to the JIT compiler, and at most 8.")
    int threads =
            Math.max(1, Math.min(MOST_DEFAULT_THREADS, Runtime.getRuntime().availableProcessors() - 1));

    @Option(names = "--relax", description = "Let whole-number variables take fractions: the LP relaxation.")
    boolean relax;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description =
                    "auto (default); the paper's afp, afp-1, fp, fp-1, fp2, fpc; or afp-prop, afp-cuts, afp-replica.")
    String algorithm = "auto";

    @Option(names = "--emphasis", paramLabel = "AIM", description = "balanced (default), solutions or bound.")
    String emphasis = "balanced";

    @Option(
            names = "--lp-method",
            paramLabel = "NAME",
            description = "For an LP or the first relaxation: auto (default), simplex, interior-point or first-order.")
    String lpMethod = "auto";

    @Option(
            names = "--presolve",
            paramLabel = "on|off",
            description = "Simplify the model first. Default: off for afp, afp-1, fp and fp-1; else on.")
    @Nullable
    String presolve;

    @Option(
            names = "--disable",
            paramLabel = "PART",
            split = ",",
            description =
                    "Switch parts of auto off: local-search, learning, first-order, pump, annealing, dives, lns, cuts, tree, restarts.")
    List<String> disabled = new ArrayList<>();

    Options applyTo(Options given) {
        Options options = given.withAlgorithm(Arguments.choice("--algorithm", algorithm, Algorithm.values()))
                .withEmphasis(Arguments.choice("--emphasis", emphasis, Emphasis.values()))
                .withLpMethod(Arguments.choice("--lp-method", lpMethod, LpMethod.values()))
                .withSeed(seed)
                .withThreads(threads)
                .withRelaxation(relax);
        for (String part : disabled) {
            options = options.without(Arguments.choice("--disable", part, Component.values()));
        }
        return presolve == null ? options : options.withPresolve(Arguments.isOn("--presolve", presolve));
    }
}
