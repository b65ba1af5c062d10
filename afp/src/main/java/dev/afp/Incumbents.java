package dev.afp;

import dev.afp.formulation.ObjectiveScale;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best solution and bound of a solve, and its nearest point. They outlast any one search. Thread-safe. */
final class Incumbents {
    /** What is known of how the points meet the model. */
    volatile boolean rejectedAny;

    volatile boolean metExactly;
    volatile boolean hadNoExactValues;

    /** Whether the search has moved on to all points within the tolerance. */
    volatile boolean tolerates;

    private final Model model;
    private final ObjectiveScale scale;
    private final Monitor monitor;
    private final double sign;
    private final List<Improvement> improvements = new ArrayList<>();
    private double @Nullable [] best;
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private double @Nullable [] nearest;
    private double nearestViolations = Double.POSITIVE_INFINITY;

    /** Objectives and bounds come in the units of this scale. */
    Incumbents(Model model, ObjectiveScale scale, Monitor monitor) {
        this.model = model;
        this.scale = scale;
        this.monitor = monitor;
        sign = Problem.sign(model);
    }

    /** Between equal objectives the order of the values decides, so that the timing of threads does not. */
    synchronized void record(double[] values, double value, String source) {
        if (value < objective) {
            objective = value;
            best = values;
            Solution solution = model.solution(values);
            Improvement improvement = new Improvement(monitor.seconds(), solution.objective() + 0.0, source);
            if (improvement.appendTo(improvements, sign)) {
                monitor.improved(improvement, solution);
            }
        } else if (value == objective && Arrays.compare(values, best) < 0) {
            best = values;
        }
    }

    /** The best objective as the search has it. */
    synchronized double objective() {
        return objective;
    }

    synchronized void proved(double provedBound, long nodes) {
        bound = Math.max(bound, provedBound);
        monitor.bounded(bound(), nodes);
    }

    /** Drops a bound that held only for points that meet the model exactly. */
    synchronized void forgetBound() {
        bound = Double.NEGATIVE_INFINITY;
    }

    synchronized void recordNearest(double[] values, double violations) {
        if (violations > 0
                && (violations < nearestViolations
                        || (violations == nearestViolations && Arrays.compare(values, nearest) < 0))) {
            nearest = values;
            nearestViolations = violations;
        }
    }

    /** Whether there is a solution, and every one so far is known to need the tolerance. */
    synchronized boolean leansOnTolerance() {
        return best != null && (tolerates || (hadNoExactValues && !metExactly));
    }

    synchronized @Nullable Solution best() {
        return best == null ? null : model.solution(best);
    }

    synchronized @Nullable Solution nearest() {
        return nearest == null ? null : model.solution(nearest);
    }

    /** In the model's own sense and units. Within the tolerance, the solution that is shown may be a little short of it. */
    synchronized double bound() {
        double shown = improvements.isEmpty()
                ? Double.POSITIVE_INFINITY
                : sign * improvements.get(improvements.size() - 1).objective();
        return sign
                * (best != null && bound >= objective && !tolerates ? shown : Math.min(scale.objective(bound), shown));
    }

    synchronized List<Improvement> improvements() {
        return List.copyOf(improvements);
    }
}
