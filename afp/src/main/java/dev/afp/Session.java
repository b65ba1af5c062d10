package dev.afp;

import dev.afp.core.Counters;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.problem.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The solves that one call is made of, under one clock, one work limit and one listener. */
final class Session {
    final Options options;

    private final Listener listener;
    private final long started;
    private final List<Improvement> improvements = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();
    private final Set<Component> shortOfMemory = EnumSet.noneOf(Component.class);
    private Statistics statistics = new Statistics(new Counters(), 0, 0);
    private @Nullable Termination stop;
    private double bound = Double.NaN;
    private double lastSign;

    /** The seconds and the work, both since the call began, at which a part of it must end. */
    record Limit(double seconds, double work) {}

    Session(Options options, Listener listener, long started) {
        this.started = started;
        this.options = options;
        this.listener = listener;
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    double work() {
        return statistics.work();
    }

    Limit whole() {
        long nanos = options.timeLimitNanos();
        return new Limit(nanos == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : nanos / 1e9, options.workLimit());
    }

    /** A share of what a limit leaves. */
    Limit share(Limit limit, double share) {
        double now = seconds();
        return new Limit(now + share * (limit.seconds() - now), work() + share * (limit.work() - work()));
    }

    /** Why nothing more can be done within the limit, or null. */
    @Nullable
    Termination end(Limit limit) {
        if (stop != null) {
            return stop;
        }
        return seconds() >= limit.seconds()
                ? Termination.TIME_LIMIT
                : work() >= 0.999 * limit.work() ? Termination.WORK_LIMIT : null;
    }

    /** Whether a part has found nothing only because its share ended, so that it deserves the rest of the limit. */
    boolean wasCutShort(ObjectiveResult finding, Limit limit) {
        return finding.status() == Status.NO_SOLUTION
                && finding.termination() != Termination.COMPLETED
                && end(limit) == null;
    }

    /** Solves a model that needs no expansion. If it {@code bounds}, the listener hears its bounds as those of the call. */
    Result solve(Model linear, @Nullable StartValues start, Limit limit, CandidateFilter filter, boolean bounds) {
        Options own = options.startingFrom(start)
                .withTimeLimit(Duration.ofNanos((long) (1e9 * Math.max(0, limit.seconds() - seconds()))))
                .withWorkLimit(Math.max(0, limit.work() - work()));
        Relay relay = new Relay(bounds);
        Result result = new Solve(linear, own, relay, filter).run();
        statistics = statistics.plus(result.statistics());
        shortOfMemory.addAll(result.shortOfMemory());
        if (result.termination() == Termination.CANCELLED || result.termination() == Termination.OUT_OF_MEMORY) {
            stop = result.termination();
        }
        // Many short solves would otherwise give no sign of life, and each could end before it heeds the listener.
        if (seconds() - lastSign >= Monitor.PROGRESS_INTERVAL_NANOS / 1e9) {
            relay.progressed(new Progress(0, Double.NaN, Double.NaN, 0));
        }
        stop = stop == null && relay.shouldStop() ? Termination.CANCELLED : stop;
        return result;
    }

    synchronized void publish(Solution solution, String source) {
        improvements.add(new Improvement(seconds(), solution.objective() + 0.0, source));
        listener.improved(improvements.get(improvements.size() - 1), solution);
    }

    synchronized void warn(String message) {
        if (warned.add(message)) {
            listener.warned(message);
        }
    }

    /** Passes on what a solve says, in the terms of the whole call. Solutions are published by whoever filters them. */
    private final class Relay implements Listener {
        private final boolean bounds;

        Relay(boolean bounds) {
            this.bounds = bounds;
        }

        @Override
        public void progressed(Progress progress) {
            synchronized (Session.this) {
                lastSign = seconds();
                bound = bounds ? progress.bound().orElse(bound) : bound;
                double objective = improvements.isEmpty()
                        ? Double.NaN
                        : improvements.get(improvements.size() - 1).objective();
                listener.progressed(new Progress(seconds(), objective, bound, statistics.nodes() + progress.nodes()));
            }
        }

        @Override
        public void pumped(PumpIteration iteration) {
            synchronized (Session.this) {
                listener.pumped(iteration);
            }
        }

        @Override
        public void warned(String message) {
            warn(message);
        }

        @Override
        public boolean shouldStop() {
            synchronized (Session.this) {
                return listener.shouldStop();
            }
        }
    }

    /** The result of the call. Only the prices, ray and nearest point of the outcome's last solve carry over. */
    Result result(Model model, ObjectiveResult first, List<Solution> solutions, Termination termination) {
        Result.Findings last = first.last().findings;
        boolean priced = first.status() == Status.OPTIMAL && model.objectives().size() == 1;
        Solution nearest = last.nearest() == null || !solutions.isEmpty()
                ? null
                : model.solution(
                        Arrays.copyOf(last.nearest().values(), model.variables().size()));
        Result.Findings findings = new Result.Findings(
                model,
                List.copyOf(solutions),
                nearest,
                solutions.isEmpty() ? List.of() : List.copyOf(improvements),
                priced ? last.duals() : null,
                priced ? last.reducedCosts() : null,
                first.status() == first.last().status() ? last.ray() : null,
                first.doubt(),
                List.copyOf(shortOfMemory),
                last.leansOnTolerance(),
                options.relaxes());
        double objective = solutions.isEmpty() ? Double.NaN : solutions.get(0).objective();
        double sign = Problem.sign(model);
        double proved = sign * first.bound() > sign * objective ? objective : first.bound();
        Status status = first.status() == Status.NO_SOLUTION && !solutions.isEmpty() ? Status.FEASIBLE : first.status();
        return new Result(
                status,
                termination,
                new Progress(seconds(), objective, proved, statistics.nodes()),
                statistics,
                findings);
    }
}
