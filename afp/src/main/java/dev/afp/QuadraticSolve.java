package dev.afp;

import dev.afp.core.ConstraintHandler;
import dev.afp.core.Gap;
import dev.afp.formulation.ExtendedPoints;
import dev.afp.formulation.Formulation;
import dev.afp.memory.Footprint;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.problem.Problem;
import dev.afp.quadratic.Certificate;
import dev.afp.quadratic.ConvexModel;
import dev.afp.quadratic.OuterApproximation;
import dev.afp.quadratic.QuadraticProgram;
import dev.afp.quadratic.Tangents;
import dev.afp.sparse.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a model that needs no expansion, for a quadratic first objective. The interior-point method solves its relaxation.
 * With integers or logic, that optimum is the centre of an outer approximation, on which a linear solve goes on.
 */
final class QuadraticSolve implements MemoryScope.Work, CandidateFilter {
    private static final String SOURCE = "interior point";

    /** A smaller change of the matrix is below any gap. */
    private static final double NOTABLE_SHIFT = 1e-6;

    /** A search by tangents resolves this share of the objective, or of its flattest square. */
    private static final double RESOLUTION = 1e-5;

    private final Model model;
    private final Monitor monitor;
    private final Settings settings;
    private final Monitor.Limit limit;
    private final @Nullable StartValues start;
    private final Candidates candidates;
    private final Budget budget;
    private @Nullable ConvexModel convex;
    private @Nullable OuterApproximation approximation;
    private @Nullable ObjectiveResult relaxed;
    private double @Nullable [] ray;
    private boolean prepared;
    private long bytes;

    QuadraticSolve(
            Model model, Monitor monitor, Monitor.Limit limit, @Nullable StartValues start, Candidates candidates) {
        this.model = model;
        this.monitor = monitor;
        this.limit = limit;
        this.start = start;
        this.candidates = candidates;
        settings = monitor.options.values;
        budget = monitor.begin(limit);
        budget.abandonOnStop();
    }

    ObjectiveResult run() {
        Termination termination = new MemoryScope(model, true, monitor, budget).runUntil(limit, this);
        ObjectiveResult found = relaxed;
        if (found != null) {
            monitor.reporter.started(StartOutcome.DROPPED);
            return found.endedBy(termination);
        }
        if (!prepared || convex == null || termination != Termination.COMPLETED) {
            return new ObjectiveResult(Status.NO_SOLUTION, termination, null, Double.NaN, Evidence.NONE);
        }
        if (convex.hessian().nonzeros() == 0) {
            return new Solve(convex.linear(), monitor, limit, start, this).run();
        }
        return approximation == null
                ? withoutOptimum(convex)
                : searched(new Solve(approximation.model(), monitor, limit, start, this).run(), convex);
    }

    @Override
    public boolean isDecided() {
        return relaxed != null
                && (relaxed.status() == Status.OPTIMAL || relaxed.evidence().cutOff());
    }

    @Override
    public void run(long heap) {
        if (prepared) {
            return;
        }
        ConvexModel restated = ConvexModel.of(model, budget);
        convex = restated;
        if (restated.shift() > NOTABLE_SHIFT) {
            monitor.reporter.warn(
                    "the quadratic terms miss being convex by what looks like rounded digits; the search adds "
                            + String.format(Locale.ROOT, "%.0e", restated.shift()) + " of their diagonal");
        }
        if (restated.hessian().nonzeros() > 0) {
            solveRelaxation(restated, heap);
        }
        prepared = true;
    }

    private void solveRelaxation(ConvexModel restated, long heap) {
        Model linear = restated.linear();
        boolean continuous = settings.relaxation || linear.isContinuous();
        Formulation formulation = Formulation.of(linear, settings.relaxation);
        Problem problem = formulation.withStatedCosts();
        bytes = heap - Footprint.model(problem) - 2 * Footprint.problem(problem);
        QuadraticProgram program = new QuadraticProgram(problem, restated.hessian(), budget);
        Certificate optimum = program.solve(bytes, settings.threads);
        ray = optimum != null && optimum.isTight() ? null : program.ray();
        if (continuous) {
            relaxed = optimum == null || ray != null ? null : judge(optimum, formulation);
        } else if (ray == null || problem.switches.count() > 0) {
            approximation = new OuterApproximation(
                    restated,
                    optimum == null || ray != null ? new double[problem.columnCount] : optimum.values(),
                    budget);
        }
    }

    /** Null unless the point passes the model's check. */
    private @Nullable ObjectiveResult judge(Certificate optimum, Formulation formulation) {
        Solution point = withoutHelpers(formulation.cleaned(optimum.values()));
        if (!settings.accepts(point) || candidates.pass(point.values(), SOURCE) == null) {
            return null;
        }
        boolean proved = optimum.isTight() || optimum.slack() <= allowedGapAt(point.objective());
        double bound = point.objective() - (optimum.isTight() ? 0 : Problem.sign(model) * optimum.slack());
        if (candidates.isFirstObjective() && !monitor.reporter.isWanted(bound)) {
            return ObjectiveResult.cutOff(settings.cutoff);
        }
        proved &= !candidates.isFirstObjective() || monitor.reporter.isWanted(point.objective());
        return proved
                ? new ObjectiveResult(
                        Status.OPTIMAL,
                        Termination.COMPLETED,
                        point,
                        bound,
                        Evidence.NONE.withPrices(formulation.unscaledRows(optimum.duals()), optimum.reducedCosts()))
                : new ObjectiveResult(
                        Status.FEASIBLE,
                        Termination.COMPLETED,
                        point,
                        bound,
                        budget.exhausted() ? Evidence.NONE : doubt("the interior-point method"));
    }

    private Evidence doubt(String method) {
        String cause = "rounding errors kept " + method + " from a verdict; better scaling of the model should help";
        monitor.reporter.warn(cause);
        return Evidence.NONE.undecided(cause);
    }

    /** The relaxation has no optimum, or none was found. A search for any solution tells infeasible from unbounded. */
    private ObjectiveResult withoutOptimum(ConvexModel restated) {
        ObjectiveResult any = new Solve(
                        restated.linear().toBuilder().clearObjectives().build(),
                        monitor,
                        limit,
                        null,
                        CandidateFilter.SILENT)
                .run();
        Solution point = any.best();
        if (point == null) {
            return any.status() == Status.NO_SOLUTION && ray != null
                    ? unbounded(Status.INFEASIBLE_OR_UNBOUNDED, any.termination())
                    : new ObjectiveResult(any.status(), any.termination(), null, Double.NaN, any.evidence());
        }
        if (ray != null) {
            return unbounded(Status.UNBOUNDED, Termination.COMPLETED);
        }
        candidates.pass(point.values(), "simplex");
        return new ObjectiveResult(
                Status.FEASIBLE, Termination.COMPLETED, point, Double.NaN, doubt("the interior-point method"));
    }

    private ObjectiveResult unbounded(Status status, Termination termination) {
        return new ObjectiveResult(
                status, termination, null, Double.NaN, new Evidence(null, null, null, ray, null, false, false));
    }

    /** Tangents that are yet to come may bound an approximation that is unbounded. */
    private ObjectiveResult searched(ObjectiveResult linear, ConvexModel restated) {
        Solution best = linear.best();
        if (linear.status() == Status.OPTIMAL && best != null && !reaches(best, linear.bound(), restated)) {
            return new ObjectiveResult(
                    Status.FEASIBLE, linear.termination(), best, linear.bound(), doubt("the tangents"));
        }
        boolean endless = linear.status() == Status.UNBOUNDED || linear.status() == Status.INFEASIBLE_OR_UNBOUNDED;
        if (!endless) {
            return new ObjectiveResult(
                    linear.status(),
                    linear.termination(),
                    linear.best(),
                    linear.bound(),
                    linear.evidence().withPrices(null, null));
        }
        String cause =
                "the relaxation seems unbounded, but no direction could be confirmed for the model; give its variables bounds";
        monitor.reporter.warn(cause);
        return new ObjectiveResult(
                Status.NO_SOLUTION, Termination.COMPLETED, null, Double.NaN, Evidence.NONE.undecided(cause));
    }

    /** The tolerance of the tangents goes by the largest square, and can swallow a far smaller one. */
    private boolean reaches(Solution approximate, double bound, ConvexModel restated) {
        double objective = withoutHelpers(approximate.values()).objective();
        return Problem.sign(model) * (objective - bound)
                <= allowedGapAt(objective) + RESOLUTION * (Math.abs(objective) + restated.leastCurvature());
    }

    private Solution withoutHelpers(double[] values) {
        return ExtendedPoints.project(values, model);
    }

    private double allowedGapAt(double objective) {
        return new Gap(settings.gap, 0, settings.absoluteGap, Double.POSITIVE_INFINITY).allowedAt(objective);
    }

    /** A point that understates its squares is still a solution of the model, but must not become the search's incumbent. */
    @Override
    public double @Nullable [] pass(double[] values, String source) {
        return candidates.pass(values, source) != null && (approximation == null || approximation.covers(values))
                ? values
                : null;
    }

    @Override
    public boolean hasRejected() {
        return candidates.hasRejected();
    }

    @Override
    public List<ConstraintHandler> handlers(Problem searched) {
        List<ConstraintHandler> all = new ArrayList<>(candidates.handlers(searched));
        if (approximation != null) {
            all.add(new Tangents(approximation, searched, bytes));
        }
        return all;
    }

    @Override
    public boolean hasHandlers() {
        return approximation != null || candidates.hasHandlers();
    }

    @Override
    public boolean hasOwnRows() {
        return approximation != null;
    }

    @Override
    public boolean isFirstObjective() {
        return candidates.isFirstObjective();
    }

    @Override
    public boolean boundsRun() {
        return candidates.boundsRun();
    }
}
