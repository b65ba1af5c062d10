package dev.afp.cli;

import dev.afp.Algorithm;
import dev.afp.Component;
import dev.afp.Options;
import dev.afp.PumpOptions;
import dev.afp.Result;
import dev.afp.io.text.Numbers;
import dev.afp.pump.PumpSettings;
import dev.afp.report.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that say how to search. */
final class SearchOptions {
    private static final int MOST_DEFAULT_THREADS = 8;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description =
                    "auto (default); the paper's afp, afp-1, fp, fp-1, fp2, fpc; or afp-prop, afp-cuts, afp-replica.")
    String algorithm = "auto";

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Wall time for each model. Default: none.")
    String timeLimit = "inf";

    @Option(
            names = "--work-limit",
            paramLabel = "WORK",
            description = "A repeatable limit, in units of about a second.")
    String workLimit = "inf";

    @Option(names = "--gap", paramLabel = "GAP", description = "Relative gap that counts as optimal. Default: 1e-4.")
    String gap = "1e-4";

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random choices. Default: 0.")
    long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Default: the cores, at most 8.")
    int threads = Math.min(MOST_DEFAULT_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(names = "--relax", description = "Solve the LP relaxation.")
    boolean relax;

    @Option(
            names = "--presolve",
            paramLabel = "on|off",
            description = "Default: off for afp, afp-1, fp and fp-1; else on.")
    @Nullable
    String presolve;

    @Option(
            names = "--disable",
            paramLabel = "PART",
            split = ",",
            description =
                    "Switch parts of auto off: local-search, learning, first-order, pump, dives, lns, cuts, tree, restarts.")
    List<String> disabled = new ArrayList<>();

    @Option(names = "--iterations", paramLabel = "N", description = "Pump: iterations in all. Default: 5000.")
    long iterations = PumpSettings.PAPER.iterations();

    @Option(names = "--run-length", paramLabel = "N", description = "Pump: most iterations of one run. Default: 150.")
    int runLength = PumpSettings.PAPER.runLength();

    @Option(
            names = "--patience",
            paramLabel = "N",
            description = "Pump: iterations without a better distance that end a run. Default: 70.")
    int patience = PumpSettings.PAPER.patience();

    @Option(
            names = "--cooling",
            paramLabel = "FACTOR",
            description = "Pump: factor on alpha for each iteration. Default: 0.9.")
    String cooling = Double.toString(PumpSettings.PAPER.cooling());

    @Option(
            names = "--acceptance",
            paramLabel = "P",
            description = "Pump: first probability of accepting the worst move. Default: 0.7.")
    String acceptance = Double.toString(PumpSettings.PAPER.acceptance());

    @Option(
            names = "--neighbourhoods",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Pump: some of rounding, weak, strong, weak-domain, strong-domain. Default: rounding and the last two.")
    List<String> neighbourhoods = new ArrayList<>();

    @Option(
            names = "--normalisation",
            paramLabel = "NAME",
            description = "Pump: divide the objective by the optimum of the relaxation (default) or by the cost-norm.")
    String normalisation = "relaxation";

    @Option(
            names = "--normalise-moves",
            paramLabel = "on|off",
            description = "Pump: normalise the change of distance in the Metropolis rule. Default: on.")
    String normaliseMoves = "on";

    Options toOptions() {
        try {
            Options options = Options.defaults()
                    .withAlgorithm(choice("--algorithm", algorithm, Algorithm.values()))
                    .withTimeLimit(duration(number("--time-limit", timeLimit)))
                    .withWorkLimit(number("--work-limit", workLimit))
                    .withGap(number("--gap", gap))
                    .withSeed(seed)
                    .withThreads(threads)
                    .withRelaxation(relax)
                    .withPump(pumpOptions());
            for (String part : disabled) {
                options = options.without(choice("--disable", part, Component.values()));
            }
            return presolve == null ? options : options.withPresolve(isOn("--presolve", presolve));
        } catch (IllegalArgumentException outOfRange) {
            throw new Refusal(String.valueOf(outOfRange.getMessage()));
        }
    }

    private PumpOptions pumpOptions() {
        PumpOptions pump = PumpOptions.defaults()
                .withIterations(iterations)
                .withRunLength(runLength)
                .withPatience(patience)
                .withCooling(number("--cooling", cooling))
                .withAcceptance(number("--acceptance", acceptance))
                .withNormalisation(choice("--normalisation", normalisation, PumpOptions.Normalisation.values()))
                .withNormalisedMoves(isOn("--normalise-moves", normaliseMoves));
        List<PumpOptions.Neighbourhood> chosen = new ArrayList<>();
        for (String name : neighbourhoods) {
            chosen.add(choice("--neighbourhoods", name, PumpOptions.Neighbourhood.values()));
        }
        return chosen.isEmpty() ? pump : pump.withNeighbourhoods(chosen);
    }

    /** The options for explaining an infeasible model: what is left of the time limit, and a cap on the work. */
    Options forExplaining(Options options, Result result) {
        return options.withTimeLimit(duration(Math.max(0, number("--time-limit", timeLimit) - result.seconds())))
                .withWorkLimit(Math.min(
                        number("--work-limit", workLimit),
                        5 + 2 * result.statistics().work()));
    }

    static Duration duration(double seconds) {
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    static double number(String option, String text) {
        double value = Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw new Refusal(option + ": " + Numbers.complaint(text));
        }
        if (value < 0) {
            throw new Refusal(option + " cannot be negative");
        }
        return value;
    }

    private static boolean isOn(String option, String text) {
        if (!text.equalsIgnoreCase("on") && !text.equalsIgnoreCase("off")) {
            throw new Refusal(option + " must be on or off, not '" + text + "'");
        }
        return text.equalsIgnoreCase("on");
    }

    private static <E extends Enum<E>> E choice(String option, String text, E[] constants) {
        StringJoiner known = new StringJoiner(", ");
        for (E constant : constants) {
            if (Words.dashed(constant).equalsIgnoreCase(text)) {
                return constant;
            }
            known.add(Words.dashed(constant));
        }
        throw new Refusal(option + " must be one of " + known + ", not '" + text + "'");
    }
}
