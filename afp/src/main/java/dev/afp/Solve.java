package dev.afp;

import dev.afp.formulation.Formulation;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.presolve.LinearSolve;
import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/** One solve of a model that needs no expansion, for its first objective: model, formulation, verdict, check, result. */
final class Solve implements MemoryScope.Work {
    private final Model model;
    private final Monitor monitor;
    private final Settings settings;
    private final Monitor.Limit limit;
    private final @Nullable StartValues start;
    private final @Nullable CandidateFilter filter;
    private final Budget budget;

    /** Null until there has been memory for a search. */
    private @Nullable Incumbents incumbents;

    /** What the last search that returned has left. Nothing else of it is kept, since the solve may have to wait. */
    private @Nullable String doubt;

    private double @Nullable [] duals;
    private double @Nullable [] reducedCosts;
    private double @Nullable [] ray;
    private boolean hasLogic;

    /** NO_SOLUTION for any search that proved nothing, whether or not it found a solution. */
    private Status proved = Status.NO_SOLUTION;

    Solve(
            Model model,
            Monitor monitor,
            Monitor.Limit limit,
            @Nullable StartValues start,
            @Nullable CandidateFilter filter) {
        this.model = model;
        this.monitor = monitor;
        this.limit = limit;
        this.start = start;
        this.filter = filter;
        settings = monitor.options.values;
        budget = monitor.begin(limit);
        budget.abandonOnStop();
    }

    ObjectiveResult run() {
        Termination termination = new MemoryScope(model, settings.relaxation || model.isContinuous(), monitor, budget)
                .runUntil(limit, this);
        if (isDecided()) {
            monitor.reporter.started(StartOutcome.DROPPED);
        }
        return incumbents == null
                ? new ObjectiveResult(Status.NO_SOLUTION, termination, null, Double.NaN, Evidence.NONE)
                : result(incumbents, termination);
    }

    @Override
    public void run(long heap) {
        if (isDecided()) {
            return;
        }
        Formulation formulation = Formulation.of(model, settings.relaxation);
        if (incumbents == null) {
            incumbents = new Incumbents(model, formulation.scale, monitor, filter);
            hasLogic = formulation.hasLogic();
            if (filter == null || !filter.hasOwnRows()) {
                ScalingAdvice.give(formulation, monitor);
            }
        }
        GivenPoints given = new GivenPoints(model, formulation, monitor, incumbents.best() == null ? start : null);
        VerdictSearch search =
                new VerdictSearch(new Recorder(model, formulation, incumbents, filter), given, monitor, budget, heap);
        proved = search.decide();
        doubt = search.doubt();
        LinearSolve linear = search.linear();
        if (linear != null && proved == Status.OPTIMAL) {
            duals = formulation.modelDuals(linear.duals());
            reducedCosts = formulation.modelCosts(linear.reducedCosts());
        } else if (linear != null && (proved == Status.UNBOUNDED || proved == Status.INFEASIBLE_OR_UNBOUNDED)) {
            ray = linear.values();
        }
    }

    @Override
    public boolean isDecided() {
        return proved != Status.NO_SOLUTION && proved != Status.INFEASIBLE_OR_UNBOUNDED;
    }

    private ObjectiveResult result(Incumbents found, Termination termination) {
        boolean searched = proved == Status.OPTIMAL || proved == Status.NO_SOLUTION;
        Solution solution = searched ? found.best() : null;
        if (solution != null && !settings.accepts(solution)) {
            throw new IllegalStateException("the solution passed the search's check but not the model's");
        }
        solution = solution != null && found.isWanted(solution) ? solution : null;
        if (solution == null && found.hasCutoff() && (proved == Status.OPTIMAL || proved == Status.INFEASIBLE)) {
            return ObjectiveResult.cutOff(settings.cutoff);
        }
        boolean unsolved = found.best() == null && proved == Status.NO_SOLUTION;
        String cause = proved == Status.NO_SOLUTION && termination == Termination.COMPLETED ? doubt : null;
        boolean leans = found.leansOnTolerance() || (found.tolerates && proved == Status.UNBOUNDED);
        if (leans) {
            monitor.reporter.warn(
                    "no point was found that meets the model exactly; the result is on those within the tolerance of 1e-6");
        }
        if (cause != null) {
            monitor.reporter.warn(cause);
        } else if (unsolved && found.rejectedAny && !hasLogic) {
            monitor.reporter.warn(
                    "points were found that miss the rows by a little more than 1e-6; better scaling should help");
        }
        return new ObjectiveResult(
                solution != null && proved == Status.NO_SOLUTION ? Status.FEASIBLE : proved,
                termination,
                solution,
                searched ? found.bound() : Double.NaN,
                new Evidence(unsolved ? found.nearest() : null, duals, reducedCosts, ray, cause, leans, false));
    }
}
