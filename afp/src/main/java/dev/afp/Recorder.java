package dev.afp;

import dev.afp.core.ConstraintHandler;
import dev.afp.core.Sink;
import dev.afp.core.completion.Completion;
import dev.afp.formulation.Formulation;
import dev.afp.formulation.PointCheck;
import dev.afp.formulation.ToleratedPoints;
import dev.afp.memory.Room;
import dev.afp.model.Feasibility;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.numerics.CostRange;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The end of every chain of sinks: checks points on the model, mends them if need be, and passes them to the incumbents. Thread-safe. */
final class Recorder implements Sink {
    /** A gain below this share of the objective's terms may come from the tolerance alone. */
    private static final double SLIGHT_GAIN = 1e-6;

    /** An LP of this size costs next to nothing. */
    private static final long SMALL = 500;

    final Incumbents incumbents;

    private final Model model;
    final Formulation formulation;

    /** The model without its logic. */
    private final Problem problem;

    private final PointCheck check;
    private final @Nullable CandidateFilter filter;
    private double @Nullable [] unboundedFrom;
    private volatile @Nullable ToleratedPoints tolerated;

    Recorder(Model model, Formulation formulation, Incumbents incumbents, @Nullable CandidateFilter filter) {
        this.filter = filter;
        this.model = model;
        this.formulation = formulation;
        problem = formulation.plain();
        check = new PointCheck(formulation);
        this.incumbents = incumbents;
    }

    @Override
    public double accept(double[] point, double toBeat, String source, Budget budget) {
        ToleratedPoints within = tolerated;
        double[] checked = within == null ? mended(point, toBeat, budget) : within.shownFor(point, budget);
        if (checked == null) {
            incumbents.rejectedAny = true;
            return Double.NaN;
        }
        return within == null ? admit(checked, source) : admit(checked, problem.accurateObjective(point), source);
    }

    private double @Nullable [] mended(double[] point, double toBeat, Budget budget) {
        double[] checked = check.checked(point, budget);
        boolean mendable = filter == null || !filter.hasHandlers();
        if (isMixed() && (checked == null || (mendable && owesToTolerance(checked, toBeat, budget)))) {
            double[] repaired = repaired(point, budget);
            // Integers that work only within the tolerance are better than no solution, but must not beat a true one.
            return repaired != null || toBeat < Double.POSITIVE_INFINITY ? repaired : checked;
        }
        return checked;
    }

    /** Whether the search has taken in lazy rows. */
    boolean hasRejected() {
        return filter != null && filter.hasHandlers() && filter.hasRejected();
    }

    List<ConstraintHandler> handlers(Problem searched) {
        return filter == null ? List.of() : filter.handlers(searched);
    }

    /** From now on the points come from a search within the tolerance, on the formulation that this returns. */
    Formulation tolerate() {
        ToleratedPoints within = new ToleratedPoints(formulation);
        tolerated = within;
        incumbents.tolerates = true;
        return within.searched;
    }

    private double admit(double[] checked, String source) {
        if (incumbents.metExactly || formulation.problem.satisfies(formulation.pointFor(checked), PointCheck.NOISE)) {
            incumbents.metExactly = true;
        } else if (!hasContinuous()) {
            incumbents.hadNoExactValues = true;
        }
        return admit(formulation.cleaned(checked), problem.accurateObjective(checked), source);
    }

    /** Returns the objective that the search goes on with, which is not quite that of the values; NaN if the filter objects. */
    private double admit(double[] values, double searched, String source) {
        double value = searched;
        double[] shown = values;
        if (filter != null) {
            double[] passed = filter.pass(shown, source);
            if (passed == null) {
                return Double.NaN;
            }
            double tightened = problem.accurateObjective(passed);
            if (tightened < value - SLIGHT_GAIN * problem.objectiveTerms(shown) && formulation.isFeasible(passed)) {
                shown = passed;
                value = tightened;
            }
        }
        incumbents.record(shown, value, source);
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
        double costliest = Double.MIN_NORMAL;
        for (int j = 0; j < values.length; j++) {
            costliest =
                    problem.integer[j] || values[j] == 0 ? costliest : Math.max(costliest, Math.abs(problem.cost[j]));
        }
        double resolution =
                Tolerances.objectiveResolution(problem.objectiveTerms(values), CostRange.finest(problem.cost));
        return Math.min(PointCheck.NOISE, resolution / costliest);
    }

    /** Solves for the continuous values of the best solution once more, free of the margins of cuts and reductions. */
    void polish(Budget budget) {
        double[] point = witness();
        double[] polished = point == null || !isMixed() || (incumbents.metExactly && problem.size() > Completion.LARGE)
                ? null
                : repaired(point, budget);
        if (polished != null) {
            admit(polished, "polish");
            // Cleaning may have cost the best point more than it had gained from the tolerance.
            double[] clean = formulation.cleaned(polished);
            double[] best = Objects.requireNonNull(witness());
            if (problem.accurateObjective(clean) < problem.accurateObjective(best)) {
                admit(clean, Math.nextDown(incumbents.objective()), "polish");
            }
        }
    }

    private boolean isMixed() {
        return formulation.problem.integers.length > 0 && hasContinuous();
    }

    private boolean hasContinuous() {
        return formulation.problem.integers.length < formulation.problem.columnCount;
    }

    /** The best values for the point's integers, from the original rows, which removes the errors of postsolve and rounding. */
    private double @Nullable [] repaired(double[] point, Budget budget) {
        Problem whole = formulation.problem;
        double[] own = point.length == whole.columnCount ? point : formulation.pointFor(formulation.modelValues(point));
        Completion completion = new Completion(whole, budget, new Room(), false);
        double[] completed = completion.solveAccurately(own);
        if (completion.isInfeasible()) {
            incumbents.hadNoExactValues = true;
        }
        return completed == null ? null : check.checked(completed, budget);
    }

    @Override
    public void proved(double bound, long nodes) {
        incumbents.proved(bound, nodes);
    }

    @Override
    public boolean admitsNode() {
        return incumbents.monitor.admitsNode();
    }

    @Override
    public void unboundedFrom(double[] point) {
        if (check.checked(point, Budget.unlimited()) != null) {
            synchronized (this) {
                unboundedFrom =
                        unboundedFrom == null || Arrays.compare(point, unboundedFrom) < 0 ? point : unboundedFrom;
            }
        }
    }

    /** A solution from which the objective is said to fall without end; else the best; else null. It has helper columns. */
    synchronized double @Nullable [] witness() {
        Solution best = incumbents.best();
        return unboundedFrom != null ? unboundedFrom : best == null ? null : formulation.pointFor(best.values());
    }

    @Override
    public void infeasiblePoint(double[] point, Budget budget) {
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
        incumbents.recordNearest(
                rounded,
                formulation.hasLogic()
                        ? model.solution(rounded).check().violations().size()
                        : violations);
    }
}
