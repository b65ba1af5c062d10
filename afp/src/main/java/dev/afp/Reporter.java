package dev.afp;

import dev.afp.formulation.ObjectiveScale;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a run has found so far, as its listener has been told. Thread-safe. It can be read without the lock, which a search
 * holds while it waits for the listener.
 */
final class Reporter {
    private final Monitor monitor;
    private final Model model;
    private final Settings settings;
    private final Listener listener;
    private final double sign;
    private final Set<String> warned = new HashSet<>();
    private volatile Found found = new Found(null, List.of());
    private volatile double bound = Double.NaN;
    private volatile @Nullable StartOutcome start;
    private long nodes;

    private record Found(@Nullable Solution best, List<Improvement> improvements) {}

    Reporter(Monitor monitor, Model model, Settings settings, Listener listener) {
        this.monitor = monitor;
        this.model = model;
        this.settings = settings;
        this.listener = listener;
        sign = Problem.sign(model);
    }

    @Nullable
    Solution best() {
        return found.best;
    }

    /** The seconds at which the best solution was found; 0 without one. */
    double lastImprovement() {
        List<Improvement> all = found.improvements;
        return all.isEmpty() ? 0 : all.get(all.size() - 1).seconds();
    }

    /** Whether a value of the first objective beats the cutoff. */
    boolean isWanted(double objective) {
        return !(sign * (objective - settings.cutoff) >= -Tolerances.EPSILON * Math.abs(settings.cutoff));
    }

    /** Announces a better solution. */
    synchronized void publish(Solution solution, String source) {
        Improvement improvement = new Improvement(monitor.seconds(), solution.objective() + 0.0, source);
        List<Improvement> all = new ArrayList<>(found.improvements);
        all.add(improvement);
        found = new Found(solution, all);
        monitor.noteSolution(sign * solution.objective() <= sign * settings.target);
        listener.improved(improvement, solution);
        askListener();
    }

    /** Puts a solution in the place of the last, from which it differs only by a tie or by cleaned digits. */
    synchronized void correct(Solution solution) {
        List<Improvement> all = new ArrayList<>(found.improvements);
        all.add(all.remove(all.size() - 1).correctedTo(solution));
        found = new Found(solution, all);
    }

    /** Under a cutoff, a search excludes all that does not beat it, so its bound holds only up to there. */
    double withinCutoff(double proved) {
        return sign * proved > sign * settings.cutoff ? settings.cutoff : proved;
    }

    synchronized void bounded(double proved) {
        bound = withinCutoff(proved);
    }

    /** Takes the nodes of the run, as one thread has counted them. */
    synchronized void counted(long nodeCount) {
        nodes = Math.max(nodes, nodeCount);
    }

    synchronized void showProgress() {
        Solution best = found.best;
        listener.progressed(
                new Progress(monitor.seconds(), best == null ? Double.NaN : best.objective(), bound, nodes));
        askListener();
    }

    private void askListener() {
        if (listener.shouldStop()) {
            monitor.request(Termination.CANCELLED);
        }
    }

    /** Only the first start counts: later solves of the run begin from its own solutions. */
    synchronized void started(StartOutcome outcome) {
        if (start == null && settings.start != null) {
            start = outcome;
            listener.started(outcome);
        }
    }

    synchronized void suggested(StartOutcome outcome) {
        listener.started(outcome);
    }

    synchronized void warn(String message) {
        if (warned.add(message)) {
            listener.warned(message);
        }
    }

    /** An observer that passes a pump's iterations on; {@code ownSign} turns objectives back to the sense of its model. */
    PumpObserver pumpObserver(double ownSign, ObjectiveScale scale) {
        return new PumpObserver() {
            @Override
            public void iterated(Iteration iteration) {
                listener.pumped(new PumpIteration(iteration, ownSign, scale));
            }
        };
    }

    /** The result of a run that has not ended. */
    Result resultSoFar(Termination termination) {
        Found now = found;
        ObjectiveResult first = new ObjectiveResult(Status.NO_SOLUTION, termination, null, bound, Evidence.NONE);
        return result(
                now.best == null ? model : now.best.model(),
                first,
                now.best == null ? List.of() : List.of(now.best),
                now.improvements);
    }

    /** The result of the run, from that for its best solution. */
    Result result(Model solved, ObjectiveResult first, List<Solution> solutions) {
        return result(solved, first, solutions, solutions.isEmpty() ? List.of() : found.improvements);
    }

    private Result result(
            Model solved, ObjectiveResult first, List<Solution> solutions, List<Improvement> improvements) {
        Statistics statistics = monitor.statistics();
        double objective = solutions.isEmpty() ? Double.NaN : solutions.get(0).objective();
        double proved = sign * first.bound() > sign * objective ? objective : first.bound();
        Result.Findings findings = new Result.Findings(
                solved,
                List.copyOf(solutions),
                List.copyOf(improvements),
                first.evidence(),
                monitor.shortage.parts(),
                settings.relaxation,
                start);
        return new Result(
                first.status() == Status.NO_SOLUTION && !solutions.isEmpty() ? Status.FEASIBLE : first.status(),
                first.termination(),
                new Progress(monitor.seconds(), objective, proved, statistics.nodes()),
                statistics,
                findings);
    }
}
