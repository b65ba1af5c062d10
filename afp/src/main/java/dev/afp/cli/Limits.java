package dev.afp.cli;

import dev.afp.Options;
import dev.afp.Result;
import picocli.CommandLine.Option;

/** The options of {@code solve} that say when to stop. */
final class Limits {
    /** An explanation or a price may take twice the work of the solve, and this much besides. */
    private static final double FOLLOW_UP_WORK = 5;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this long, with the best solution so far. Default: no limit.")
    String timeLimit = "inf";

    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            description =
                    "Stop once no solution can be better by more than this share; 0.01 is one percent. Default: 0.0001.")
    String gap = "1e-4";

    @Option(
            names = "--work-limit",
            paramLabel = "WORK",
            description =
                    "Stop after this much work, in units of about a second. The result is then the same on every machine.")
    String workLimit = "inf";

    Options toOptions() {
        return Options.defaults()
                .withTimeLimit(Arguments.duration(seconds()))
                .withWorkLimit(work())
                .withGap(Arguments.number("--gap", gap));
    }

    private double seconds() {
        return Arguments.number("--time-limit", timeLimit);
    }

    private double work() {
        return Arguments.number("--work-limit", workLimit);
    }

    boolean isAnySet() {
        return Double.isFinite(seconds()) || Double.isFinite(work());
    }

    /** The work that the solve has left, and a share of the time. */
    Options forRepairing(Options options, Result result, double share) {
        return timeShare(options, result, share)
                .withWorkLimit(Math.max(0, work() - result.statistics().work()));
    }

    private Options timeShare(Options options, Result result, double share) {
        return options.withTimeLimit(Arguments.duration(share * Math.max(0, seconds() - result.seconds())));
    }

    Options forExplaining(Options options, Result result, double share) {
        return timeShare(options, result, share)
                .withWorkLimit(Math.min(
                        work(), FOLLOW_UP_WORK + 2 * result.statistics().work()));
    }

    /** A solve that ran to its limit, or was told to stop, must still get its prices. */
    static Options forPricing(Result result) {
        return Options.defaults()
                .withWorkLimit(FOLLOW_UP_WORK + 2 * result.statistics().work());
    }
}
