package dev.afp;

import dev.afp.formulation.ObjectiveScale;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The best solution and bound of a solve, and its nearest point. They outlast any one search. Thread-safe. */
final class Incumbents {
    /** What is known of how the points meet the model. */
    volatile boolean rejectedAny;

    volatile boolean metExactly;
    volatile boolean hadNoExactValues;

    /** Whether the search has moved on to all points within the tolerance. */
    volatile boolean tolerates;

    final Monitor monitor;
    final double sign;
    private final Model model;
    private final ObjectiveScale scale;
    private final Reporter reporter;
    private final @Nullable CandidateFilter filter;
    private double @Nullable [] best;

    /** The objective of the best values in the model's units, in minimisation form. */
    private double shown = Double.POSITIVE_INFINITY;

    private boolean published;
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private double @Nullable [] nearest;
    private double nearestViolations = Double.POSITIVE_INFINITY;

    /** Objectives and bounds come in the units of this scale. With a filter, it is that which announces solutions. */
    Incumbents(Model model, ObjectiveScale scale, Monitor monitor, @Nullable CandidateFilter filter) {
        this.model = model;
        this.scale = scale;
        this.monitor = monitor;
        this.filter = filter;
        reporter = monitor.reporter;
        sign = Problem.sign(model);
    }

    boolean hasCutoff() {
        return !Double.isNaN(monitor.options.values.cutoff) && (filter == null || filter.isFirstObjective());
    }

    /** The cutoff for the search. It is a little tighter than the reporter's, so that no solution falls between the two. */
    double searchCutoff() {
        double cutoff = sign * monitor.options.values.cutoff;
        double scaled = scale.scaled(cutoff) - scale.scaledConstant();
        return hasCutoff()
                ? Math.nextDown(scaled - 2 * Tolerances.EPSILON * Math.abs(scale.scaled(cutoff)))
                : Double.POSITIVE_INFINITY;
    }

    /** Whether a solution beats any cutoff. */
    boolean isWanted(Solution solution) {
        return !hasCutoff() || reporter.isWanted(solution.objective());
    }

    /** Between equal objectives the order of the values decides, so that the timing of threads does not. */
    synchronized void record(double[] values, double value, String source) {
        if (value < objective || (value == objective && Arrays.compare(values, best) < 0)) {
            Solution solution = model.solution(values);
            boolean announces = filter == null && isWanted(solution);
            boolean isNews = announces && (!published || (value < objective && sign * solution.objective() < shown));
            if (isNews) {
                monitor.admitSolution();
            }
            objective = value;
            best = values;
            shown = sign * solution.objective() + 0.0;
            if (isNews) {
                published = true;
                reporter.publish(solution, source);
            } else if (announces) {
                reporter.correct(solution);
            }
        }
    }

    /** The best objective as the search has it. */
    synchronized double objective() {
        return objective;
    }

    synchronized void proved(double provedBound, long nodes) {
        bound = Math.max(bound, provedBound);
        monitor.counted(nodes);
        if (filter == null || filter.boundsRun()) {
            reporter.bounded(bound());
        }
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

    synchronized double @Nullable [] nearest() {
        return nearest;
    }

    /** In the model's own sense and units. Within the tolerance, the solution that is shown may be a little short of it. */
    synchronized double bound() {
        double proved = sign
                * (best != null && bound >= objective && !tolerates ? shown : Math.min(scale.objective(bound), shown));
        return hasCutoff() ? reporter.withinCutoff(proved) : proved;
    }
}
