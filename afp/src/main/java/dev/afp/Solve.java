package dev.afp;

import dev.afp.formulation.Formulation;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.presolve.LinearSolve;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.search.Counters;
import dev.afp.sparse.Abandoned;
import dev.afp.sparse.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One solve of a model that needs no expansion, for its first objective: model, formulation, verdict, check, result. */
final class Solve {
    private final Model model;
    private final Options options;
    private final Monitor monitor;
    private final Budget budget;
    private final Counters counters = new Counters();
    private final Formulation formulation;
    private final Recorder recorder;

    Solve(Model model, Options options, Listener listener, @Nullable Screen screen) {
        this.model = model;
        this.options = options;
        monitor = new Monitor(options, listener);
        budget = monitor.newBudget();
        budget.abandonOnStop();

        formulation = Formulation.of(model, options.relaxes());
        recorder = new Recorder(model, formulation, monitor, screen);
    }

    Result run() {
        double[] start = startValues();
        ScalingAdvice.give(formulation.plain(), monitor);
        PumpObserver observer = monitor.pumpObserver(Problem.sign(model), formulation.scale);
        VerdictSearch verdicts =
                new VerdictSearch(formulation, options, observer, budget, counters, recorder, monitor.shortage);
        Status status;
        Termination termination;
        try {
            status = verdicts.decide(start);
            termination = monitor.stop();
        } catch (Abandoned stopped) {
            status = Status.NO_SOLUTION;
            termination = monitor.stop();
        } catch (OutOfMemoryError tooSmall) {
            status = Status.NO_SOLUTION;
            termination = Termination.OUT_OF_MEMORY;
            monitor.warn("the search ran out of memory; give the JVM a larger heap with -Xmx, as in java -Xmx8g");
        }
        if (status != Status.NO_SOLUTION && status != Status.INFEASIBLE_OR_UNBOUNDED) {
            termination = Termination.COMPLETED;
        } else if (termination == null) {
            boolean spent = budget.work() >= 0.999 * options.workLimit() * Budget.WORK_PER_SECOND;
            termination = spent ? Termination.WORK_LIMIT : Termination.COMPLETED;
        }
        return result(status, termination, verdicts);
    }

    private double @Nullable [] startValues() {
        StartValues start = options.start();
        return start == null ? null : formulation.pointFor(start.on(model, monitor::warn));
    }

    /** {@code proved} is NO_SOLUTION for any search that proved nothing, whether or not it found a solution. */
    private Result result(Status proved, Termination termination, VerdictSearch verdicts) {
        boolean searched = proved == Status.OPTIMAL || proved == Status.NO_SOLUTION;
        Solution solution = searched ? recorder.best() : null;
        if (solution != null && !(options.relaxes() ? solution.checkRelaxation() : solution.check()).isFeasible()) {
            throw new IllegalStateException("the solution passed the search's check but not the model's");
        }
        Status status = solution != null && proved == Status.NO_SOLUTION ? Status.FEASIBLE : proved;
        String doubt = proved == Status.NO_SOLUTION && termination == Termination.COMPLETED ? verdicts.doubt() : null;
        if (verdicts.leansOnTolerance()) {
            monitor.warn("no point meets the model exactly; it is feasible only within the tolerance of 1e-6");
        }
        if (doubt != null) {
            monitor.warn(doubt);
        } else if (status == Status.NO_SOLUTION && recorder.rejectedAny() && !formulation.hasLogic()) {
            monitor.warn("points were found that miss the rows by a little more than 1e-6; better scaling should help");
        }
        Progress progress = new Progress(
                monitor.seconds(),
                solution == null ? Double.NaN : solution.objective(),
                searched ? recorder.bound() : Double.NaN,
                counters.nodes);
        LinearSolve linear = verdicts.linear();
        LinearSolve duals = status == Status.OPTIMAL ? linear : null;
        boolean unbounded = status == Status.UNBOUNDED || status == Status.INFEASIBLE_OR_UNBOUNDED;
        Result.Findings findings = new Result.Findings(
                model,
                solution == null ? List.of() : List.of(solution),
                status == Status.NO_SOLUTION ? recorder.nearest() : null,
                searched ? recorder.improvements() : List.of(),
                duals == null ? null : unscaled(duals.duals()),
                duals == null ? null : unscaled(duals.reducedCosts()),
                unbounded && linear != null ? linear.values() : null,
                doubt,
                monitor.shortage.parts(),
                verdicts.leansOnTolerance());
        return new Result(
                status,
                termination,
                progress,
                new Statistics(counters, budget.pivots(), budget.work() / Budget.WORK_PER_SECOND),
                findings);
    }

    private double[] unscaled(double[] prices) {
        double[] unscaled = new double[prices.length];
        for (int k = 0; k < prices.length; k++) {
            unscaled[k] = prices[k] == 0 ? 0 : formulation.scale.price(prices[k]);
        }
        return unscaled;
    }
}
