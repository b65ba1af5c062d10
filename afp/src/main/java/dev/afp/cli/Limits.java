package dev.afp.cli;

import dev.afp.Cancellation;
import dev.afp.Options;
import dev.afp.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that say when to stop. */
final class Limits {
    /** An explanation or a price may take twice the work of the solve, and this much besides. */
    private static final double FOLLOW_UP_WORK = 5;

    private static final double SECONDS_AFTER_SIGNAL = 1;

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

    @Option(
            names = "--absolute-gap",
            paramLabel = "AMOUNT",
            description = "Also stop once no solution can be better by more than this amount.")
    String absoluteGap = "0";

    @Option(
            names = "--target",
            paramLabel = "OBJECTIVE",
            description = "Stop at a solution that is at least this good.")
    @Nullable
    String target;

    @Option(
            names = "--cutoff",
            paramLabel = "OBJECTIVE",
            description = "Look only for solutions that are better than this.")
    @Nullable
    String cutoff;

    @Option(names = "--solution-limit", paramLabel = "N", description = "Stop after N improving solutions.")
    String solutionLimit = "inf";

    @Option(names = "--node-limit", paramLabel = "N", description = "Stop once the main tree has solved N nodes.")
    String nodeLimit = "inf";

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            description =
                    "Give up threads and parts of the solver to stay within this, such as 512m or 2g. Default: the JVM's heap.")
    @Nullable
    String memory;

    /** The process has no other use for its heap, and with a stated limit results repeat. */
    static Options withWholeHeap() {
        return Options.defaults().withMemoryLimit(Runtime.getRuntime().maxMemory());
    }

    Options toOptions() {
        Options options = (memory == null
                        ? withWholeHeap()
                        : Options.defaults().withMemoryLimit(Arguments.bytes("--memory", memory)))
                .withTimeLimit(Arguments.duration(seconds()))
                .withWorkLimit(work())
                .withGap(Arguments.number("--gap", gap))
                .withAbsoluteGap(Arguments.number("--absolute-gap", absoluteGap))
                .withSolutionLimit(Arguments.count("--solution-limit", solutionLimit))
                .withNodeLimit(Arguments.count("--node-limit", nodeLimit));
        options = target == null ? options : options.withTarget(Arguments.signed("--target", target));
        return cutoff == null ? options : options.withCutoff(Arguments.signed("--cutoff", cutoff));
    }

    private double seconds() {
        return Arguments.number("--time-limit", timeLimit);
    }

    private double work() {
        return Arguments.number("--work-limit", workLimit);
    }

    boolean isAnySet() {
        return Double.isFinite(seconds())
                || Double.isFinite(work())
                || target != null
                || !solutionLimit.equals("inf")
                || !nodeLimit.equals("inf");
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

    /** A solve that ran to its limit must still get its prices. One that was told to stop gets a moment for them. */
    static Options forPricing(Options options, Result result, Cancellation signal) {
        return options.withWorkLimit(FOLLOW_UP_WORK + 2 * result.statistics().work())
                .withTimeLimit(
                        Arguments.duration(signal.isCancelled() ? SECONDS_AFTER_SIGNAL : Double.POSITIVE_INFINITY))
                .withCancellation(signal.isCancelled() ? new Cancellation() : signal);
    }
}
