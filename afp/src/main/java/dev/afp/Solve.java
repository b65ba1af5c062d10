package dev.afp;

import dev.afp.core.Counters;
import dev.afp.formulation.Formulation;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.presolve.LinearSolve;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.sparse.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One solve of a model that needs no expansion, for its first objective: model, formulation, verdict, check, result. */
final class Solve implements MemoryScope.Work {
    private final Model model;
    private final Options options;
    private final @Nullable CandidateFilter filter;
    private final Monitor monitor;
    private final Budget budget;
    private final Counters counters = new Counters();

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

    Solve(Model model, Options options, Listener listener, @Nullable CandidateFilter filter) {
        this.model = model;
        this.options = options;
        this.filter = filter;
        monitor = new Monitor(options, listener);
        budget = monitor.newBudget();
        budget.abandonOnStop();
    }

    Result run() {
        boolean fitted =
                new MemoryScope(model, options.relaxes() || model.isContinuous(), options, monitor, budget).run(this);
        Termination termination = monitor.stop();
        if (isDecided()) {
            termination = Termination.COMPLETED;
        } else if (!fitted) {
            termination = Termination.OUT_OF_MEMORY;
            monitor.warn("the search ran out of memory; " + monitor.shortage.advice());
        } else if (termination == null) {
            boolean spent = budget.work() >= 0.999 * options.workLimit() * Budget.WORK_PER_SECOND;
            termination = spent ? Termination.WORK_LIMIT : Termination.COMPLETED;
        }
        Result.Findings findings =
                incumbents == null ? Result.Findings.none(model, options.relaxes()) : findings(incumbents, termination);
        boolean solved = !findings.solutions().isEmpty();
        Progress progress = new Progress(
                monitor.seconds(),
                solved ? findings.solutions().get(0).objective() : Double.NaN,
                incumbents != null && hasSearched() ? incumbents.bound() : Double.NaN,
                counters.nodes);
        return new Result(
                solved && proved == Status.NO_SOLUTION ? Status.FEASIBLE : proved,
                termination,
                progress,
                new Statistics(counters, budget.pivots(), budget.work() / Budget.WORK_PER_SECOND),
                findings);
    }

    @Override
    public void run(long heap) {
        if (isDecided()) {
            return;
        }
        Formulation formulation = Formulation.of(model, options.relaxes());
        if (incumbents == null) {
            incumbents = new Incumbents(model, formulation.scale, monitor);
            hasLogic = formulation.hasLogic();
            ScalingAdvice.give(formulation, monitor);
        }
        Recorder recorder = new Recorder(model, formulation, incumbents, filter);
        StartValues given = incumbents.best() == null ? options.start() : null;
        double[] start = given == null ? null : formulation.pointFor(given.on(model, monitor::warn));
        PumpObserver observer = monitor.pumpObserver(Problem.sign(model), formulation.scale);
        VerdictSearch search =
                new VerdictSearch(formulation, options, observer, budget, counters, recorder, monitor.shortage, heap);
        proved = search.decide(start);
        doubt = search.doubt();
        LinearSolve linear = search.linear();
        if (linear != null && proved == Status.OPTIMAL) {
            duals = formulation.modelDuals(linear.duals());
            reducedCosts = formulation.modelCosts(linear.reducedCosts());
        } else if (linear != null && (proved == Status.UNBOUNDED || proved == Status.INFEASIBLE_OR_UNBOUNDED)) {
            ray = linear.values();
        }
    }

    private boolean isDecided() {
        return proved != Status.NO_SOLUTION && proved != Status.INFEASIBLE_OR_UNBOUNDED;
    }

    private boolean hasSearched() {
        return proved == Status.OPTIMAL || proved == Status.NO_SOLUTION;
    }

    private Result.Findings findings(Incumbents found, Termination termination) {
        Solution solution = hasSearched() ? found.best() : null;
        if (solution != null && !(options.relaxes() ? solution.checkRelaxation() : solution.check()).isFeasible()) {
            throw new IllegalStateException("the solution passed the search's check but not the model's");
        }
        boolean unsolved = solution == null && proved == Status.NO_SOLUTION;
        String cause = proved == Status.NO_SOLUTION && termination == Termination.COMPLETED ? doubt : null;
        boolean leans = found.leansOnTolerance() || (found.tolerates && proved == Status.UNBOUNDED);
        if (leans) {
            monitor.warn(
                    "no point was found that meets the model exactly; the result is on those within the tolerance of 1e-6");
        }
        if (cause != null) {
            monitor.warn(cause);
        } else if (unsolved && found.rejectedAny && !hasLogic) {
            monitor.warn("points were found that miss the rows by a little more than 1e-6; better scaling should help");
        }

        return new Result.Findings(
                model,
                solution == null ? List.of() : List.of(solution),
                unsolved ? found.nearest() : null,
                hasSearched() ? found.improvements() : List.of(),
                duals,
                reducedCosts,
                ray,
                cause,
                monitor.shortage.parts(),
                leans,
                options.relaxes());
    }
}
