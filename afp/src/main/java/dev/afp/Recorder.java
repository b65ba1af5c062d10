package dev.afp;

import dev.afp.model.Feasibility;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.problem.Problem;
import dev.afp.search.Completion;
import dev.afp.search.Sink;
import dev.afp.search.Tolerances;
import dev.afp.sparse.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The end of every chain of sinks: checks points on the original problem, and keeps the best. Thread-safe. */
final class Recorder implements Sink {
    private final Model model;
    private final Problem problem;
    private final Monitor monitor;
    private final double sign;
    private final List<Improvement> improvements = new ArrayList<>();
    private double @Nullable [] best;
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private double @Nullable [] nearest;
    private double nearestViolations = Double.POSITIVE_INFINITY;
    private volatile boolean rejectedAny;

    Recorder(Model model, Problem problem, Monitor monitor) {
        this.model = model;
        this.problem = problem;
        this.monitor = monitor;
        sign = Problem.sign(model);
    }

    @Override
    public double accept(double[] point, String source, Budget budget) {
        double[] checked = checked(point, budget);
        if (checked == null && problem.integers.length > 0 && problem.integers.length < problem.columnCount) {
            // Postsolve or rounding has added to the LP's errors; solving on the original rows removes that.
            long previous = budget.narrow(1_000_000 + 1000 * problem.size());
            Completion completion = new Completion(problem, budget, false);
            double[] repaired = completion.solve(point, Double.POSITIVE_INFINITY) == null ? null : completion.refine();
            budget.restore(previous);
            checked = repaired == null ? null : checked(repaired, budget);
        }
        if (checked == null) {
            rejectedAny = true;
            return Double.NaN;
        }
        double value = problem.objective(checked);
        record(checked, value, source);
        return value;
    }

    /** A feasible copy with whole integers, and if possible without the noise on values that are all but whole. */
    private double @Nullable [] checked(double[] point, Budget budget) {
        for (double noise : new double[] {1e-11, 0}) {
            double[] copy = new double[point.length];
            for (int j = 0; j < copy.length; j++) {
                boolean whole = problem.integer[j] || Tolerances.fractionality(point[j]) <= noise;
                copy[j] = whole ? Math.rint(point[j]) + 0.0 : point[j];
            }
            budget.charge(2 * problem.size());
            if (problem.satisfies(copy, Feasibility.TOLERANCE) && Double.isFinite(problem.objective(copy))) {
                return copy;
            }
        }
        return null;
    }

    /** Between equal objectives the order of the values decides, so that the timing of threads does not. */
    private synchronized void record(double[] point, double value, String source) {
        if (value < objective) {
            objective = value;
            best = point;
            Solution solution = model.solution(point);
            Improvement improvement = new Improvement(monitor.seconds(), solution.objective() + 0.0, source);
            improvements.add(improvement);
            monitor.improved(improvement, solution);
        } else if (value == objective && Arrays.compare(point, best) < 0) {
            best = point;
        }
    }

    @Override
    public synchronized void proved(double provedBound, long nodes) {
        bound = Math.max(bound, provedBound);
        monitor.bounded(sign * bound(), nodes);
    }

    @Override
    public void nearMiss(double[] point, Budget budget) {
        double[] rounded = new double[point.length];
        for (int j = 0; j < rounded.length; j++) {
            rounded[j] = Tolerances.clamp(
                    problem.integer[j] ? Math.rint(point[j]) : point[j], problem.lower[j], problem.upper[j]);
            if (!Double.isFinite(rounded[j])) {
                return;
            }
        }
        double violations = 0;
        for (int i = 0; i < problem.rowCount; i++) {
            double activity = problem.rows.dot(i, rounded);
            double excess = Math.max(problem.rowLower[i] - activity, activity - problem.rowUpper[i]);
            violations += excess > Feasibility.TOLERANCE ? 1 + 0.01 * excess / (1 + excess) : 0;
        }
        budget.charge(problem.size());
        recordNearest(rounded, violations);
    }

    private synchronized void recordNearest(double[] point, double violations) {
        if (violations > 0
                && (violations < nearestViolations
                        || (violations == nearestViolations && Arrays.compare(point, nearest) < 0))) {
            nearest = point;
            nearestViolations = violations;
        }
    }

    synchronized @Nullable Solution best() {
        return best == null ? null : model.solution(best);
    }

    synchronized @Nullable Solution nearest() {
        return nearest == null ? null : model.solution(nearest);
    }

    /** In minimisation form. */
    synchronized double bound() {
        return Math.min(bound, objective);
    }

    synchronized List<Improvement> improvements() {
        return List.copyOf(improvements);
    }

    boolean rejectedAny() {
        return rejectedAny;
    }
}
