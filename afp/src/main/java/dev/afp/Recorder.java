package dev.afp;

import dev.afp.completion.Completion;
import dev.afp.formulation.Formulation;
import dev.afp.memory.Room;
import dev.afp.model.Feasibility;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.numerics.CostRange;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.search.Sink;
import dev.afp.sparse.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The end of every chain of sinks: checks points on the model, and keeps the best. Thread-safe. */
final class Recorder implements Sink {
    /** A continuous value this close to a whole number has got there by rounding. */
    private static final double NOISE = 1e-11;

    /** A gain below this share of the objective's terms may come from the tolerance alone. */
    private static final double SLIGHT_GAIN = 1e-6;

    /** Model files and other solvers take this size for infinity. */
    private static final double RUNAWAY = 1e20;

    /** An LP of this size costs next to nothing. */
    private static final long SMALL = 500;

    /** How far a point is tidied before it is checked, from most to least. */
    private enum Tidying {
        BOUNDS_AND_NOISE,
        BOUNDS,
        NONE
    }

    private final Model model;
    private final Formulation formulation;

    /** The model without its logic. */
    private final Problem problem;

    private final Monitor monitor;
    private final double sign;
    private final @Nullable Screen screen;
    private final List<Improvement> improvements = new ArrayList<>();
    private double @Nullable [] best;
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private double @Nullable [] nearest;
    private double nearestViolations = Double.POSITIVE_INFINITY;
    private double @Nullable [] unboundedFrom;
    private volatile boolean rejectedAny;

    Recorder(Model model, Formulation formulation, Monitor monitor, @Nullable Screen screen) {
        this.screen = screen;
        this.model = model;
        this.formulation = formulation;
        problem = formulation.plain();
        this.monitor = monitor;
        sign = Problem.sign(model);
    }

    @Override
    public double accept(double[] point, double toBeat, String source, Budget budget) {
        double[] checked = checked(point, budget);
        if (isMixed() && (checked == null || owesToTolerance(checked, toBeat, budget))) {
            double[] repaired = repaired(point, budget);
            // Integers that work only within the tolerance are better than no solution, but must not beat a true one.
            checked = repaired != null || toBeat < Double.POSITIVE_INFINITY ? repaired : checked;
        }
        if (checked == null) {
            rejectedAny = true;
            return Double.NaN;
        }
        return admit(checked, source);
    }

    /** Returns the objective that the search goes on with, which cleaning does not change; NaN if the screen objects. */
    private double admit(double[] checked, String source) {
        double value = problem.accurateObjective(checked);
        double[] shown = formulation.cleaned(checked);
        if (screen != null) {
            double[] passed = screen.pass(shown, source);
            if (passed == null) {
                return Double.NaN;
            }
            double tightened = problem.accurateObjective(passed);
            if (tightened < value - SLIGHT_GAIN * problem.objectiveTerms(shown) && formulation.isFeasible(passed)) {
                shown = passed;
                value = tightened;
            }
        }
        record(shown, value, source);
        return value;
    }

    /**
     * Whether the values lean on the tolerance of the check, and are cheap enough to mend. A heuristic would otherwise
     * creep past the optimum, to 0.499999 for 0.5.
     */
    private boolean owesToTolerance(double[] values, double toBeat, Budget budget) {
        if (problem.size() > Completion.LARGE) {
            return false;
        }
        budget.charge(formulation.problem.size());
        double gain = toBeat - problem.objective(values);
        boolean slight = problem.size() < SMALL || gain < SLIGHT_GAIN * problem.objectiveTerms(values);
        return !formulation.problem.satisfies(
                formulation.pointFor(values), slight ? harmlessMiss(values) : 2 * Tolerances.EPSILON);
    }

    /** At a cost of 1e12, even a miss of the size of noise can buy more than the objective's resolution. */
    private double harmlessMiss(double[] values) {
        double dearest = Double.MIN_NORMAL;
        for (int j = 0; j < values.length; j++) {
            dearest = problem.integer[j] || values[j] == 0 ? dearest : Math.max(dearest, Math.abs(problem.cost[j]));
        }
        double resolution =
                Tolerances.objectiveResolution(problem.objectiveTerms(values), CostRange.finest(problem.cost));
        return Math.min(NOISE, resolution / dearest);
    }

    /** Solves for the continuous values of the best solution once more, free of the margins of cuts and reductions. */
    void polish(Budget budget) {
        double[] point = witness();
        double[] polished =
                point == null || !isMixed() || problem.size() > Completion.LARGE ? null : repaired(point, budget);
        if (polished != null) {
            admit(polished, "polish");
        }
    }

    private boolean isMixed() {
        Problem whole = formulation.problem;
        return whole.integers.length > 0 && whole.integers.length < whole.columnCount;
    }

    /** The best values for the point's integers, from the original rows, which removes the errors of postsolve and rounding. */
    private double @Nullable [] repaired(double[] point, Budget budget) {
        Problem whole = formulation.problem;
        double[] own = point.length == whole.columnCount ? point : formulation.pointFor(formulation.modelValues(point));
        long previous = budget.narrow(1_000_000 + 1000 * whole.size());
        Completion completion = new Completion(whole, budget, new Room(), false);
        double[] completed = completion.solve(own, Double.POSITIVE_INFINITY) == null ? null : completion.refine();
        budget.restore(previous);
        return completed == null ? null : checked(completed, budget);
    }

    /** The model's values with whole integers, as tidy as they can be while feasible; or null. */
    private double @Nullable [] checked(double[] point, Budget budget) {
        double[] previous = null;
        for (Tidying tidying : Tidying.values()) {
            double[] values = tidied(point, tidying);
            if (Arrays.equals(values, previous)) {
                continue;
            }
            double largest = largestSize(values);
            double[] dustless = previous == null ? withoutDust(values, largest) : null;
            if (dustless != null && problem.satisfies(dustless, NOISE) && passes(dustless, largest, budget)) {
                return dustless;
            }
            if (passes(values, largest, budget)) {
                return values;
            }
            previous = values;
        }
        return null;
    }

    private boolean passes(double[] values, double largest, Budget budget) {
        budget.charge(2 * problem.size());
        return Double.isFinite(problem.objective(values))
                && formulation.isFeasible(values)
                && (largest < RUNAWAY || !isRunaway(values));
    }

    /** Whether it has values that stand for infinity, and meets a row only because their rounding swallows the miss. */
    private boolean isRunaway(double[] values) {
        for (int j = 0; j < values.length; j++) {
            if (Math.abs(values[j]) >= RUNAWAY
                    && Double.isInfinite(values[j] > 0 ? problem.upper[j] : problem.lower[j])
                    && missesRowOf(j, values)) {
                return true;
            }
        }
        return false;
    }

    private boolean missesRowOf(int column, double[] values) {
        for (int k = problem.columns.start[column]; k < problem.columns.start[column + 1]; k++) {
            int i = problem.columns.index[k];
            if (problem.rows.excess(i, values, problem.rowLower[i], problem.rowUpper[i]) > Tolerances.FEASIBILITY) {
                return true;
            }
        }
        return false;
    }

    private double[] tidied(double[] point, Tidying tidying) {
        double[] values = new double[problem.columnCount];
        for (int j = 0; j < values.length; j++) {
            // Most values of a large point are zeros that may stay.
            if (point[j] != 0 || problem.lower[j] > 0 || problem.upper[j] < 0) {
                values[j] = tidied(j, point[j], tidying);
            }
        }
        return values;
    }

    private double tidied(int j, double given, Tidying tidying) {
        boolean asItIs = problem.integer[j] || tidying == Tidying.NONE;
        double value = asItIs ? given : Tolerances.clamp(given, problem.lower[j], problem.upper[j]);
        double noise = tidying == Tidying.BOUNDS_AND_NOISE ? NOISE : 0;
        return problem.integer[j] || Tolerances.fractionality(value) <= noise ? Math.rint(value) + 0.0 : value;
    }

    private static double largestSize(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = value > largest ? value : -value > largest ? -value : largest;
        }
        return largest;
    }

    /** A copy without what is mere rounding beside the largest value; null if there is none of that. */
    private double @Nullable [] withoutDust(double[] values, double largest) {
        double dust = Math.min(Tolerances.SIMPLEX, Tolerances.SUM_ROUNDING * largest);
        double[] dustless = null;
        for (int j = 0; j < values.length && problem.integers.length < values.length; j++) {
            if (values[j] != 0 && Math.abs(values[j]) <= dust) {
                dustless = dustless == null ? values.clone() : dustless;
                dustless[j] = 0;
            }
        }
        return dustless;
    }

    /** Between equal objectives the order of the values decides, so that the timing of threads does not. */
    private synchronized void record(double[] point, double value, String source) {
        if (value < objective) {
            objective = value;
            best = point;
            Solution solution = model.solution(point);
            Improvement improvement = new Improvement(monitor.seconds(), solution.objective() + 0.0, source);
            if (improvement.appendTo(improvements, sign)) {
                monitor.improved(improvement, solution);
            }
        } else if (value == objective && Arrays.compare(point, best) < 0) {
            best = point;
        }
    }

    @Override
    public synchronized void proved(double provedBound, long nodes) {
        bound = Math.max(bound, provedBound);
        monitor.bounded(bound(), nodes);
    }

    /** Drops a bound that held only for points that meet the model exactly. */
    synchronized void forgetBound() {
        bound = Double.NEGATIVE_INFINITY;
    }

    @Override
    public void unboundedFrom(double[] point) {
        if (checked(point, Budget.unlimited()) != null) {
            synchronized (this) {
                unboundedFrom =
                        unboundedFrom == null || Arrays.compare(point, unboundedFrom) < 0 ? point : unboundedFrom;
            }
        }
    }

    /** A solution from which the objective is said to fall without end; else the best; else null. It has helper columns. */
    synchronized double @Nullable [] witness() {
        return unboundedFrom != null ? unboundedFrom : best == null ? null : formulation.pointFor(best);
    }

    @Override
    public void nearMiss(double[] point, Budget budget) {
        double[] rounded = new double[problem.columnCount];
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
        recordNearest(
                rounded,
                formulation.hasLogic()
                        ? model.solution(rounded).check().violations().size()
                        : violations);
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

    /** In the model's own sense and units. */
    synchronized double bound() {
        if (best != null && bound >= objective) {
            return improvements.get(improvements.size() - 1).objective();
        }
        double shown = improvements.isEmpty()
                ? Double.POSITIVE_INFINITY
                : sign * improvements.get(improvements.size() - 1).objective();
        return sign * Math.min(formulation.scale.objective(bound), shown);
    }

    synchronized List<Improvement> improvements() {
        return List.copyOf(improvements);
    }

    boolean rejectedAny() {
        return rejectedAny;
    }
}
