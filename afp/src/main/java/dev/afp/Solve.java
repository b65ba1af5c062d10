package dev.afp;

import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.presolve.LinearSolve;
import dev.afp.problem.Problem;
import dev.afp.search.Counters;
import dev.afp.search.Search;
import dev.afp.search.Sink;
import dev.afp.search.Verdict;
import dev.afp.sparse.Abandoned;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One solve: model, presolve, search, postsolve, check, result. */
final class Solve {
    /** The work for telling an unbounded model from an infeasible one, which in general has no end. */
    private static final long FEASIBILITY_WORK = (long) (10 * Budget.WORK_PER_SECOND);

    private final Model model;
    private final Options options;
    private final Monitor monitor;
    private final Budget budget;
    private final Counters counters = new Counters();
    private final Problem problem;
    private final Recorder recorder;
    private @Nullable LinearSolve linear;

    Solve(Model model, Options options, Listener listener) {
        this.model = model;
        this.options = options;
        monitor = new Monitor(options, listener);
        budget = monitor.newBudget();
        budget.abandonOnStop();
        Problem whole = Problem.of(model);
        problem = options.relaxes() ? whole.relaxed() : whole;
        recorder = new Recorder(model, problem, monitor);
    }

    Result run() {
        double[] start = startValues();
        ScalingAdvice.give(problem, monitor);
        Status status;
        Termination termination;
        try {
            status = problem.integers.length == 0 ? solveLinear() : solveMixed(start);
            termination = monitor.stop();
        } catch (Abandoned stopped) {
            status = Status.NO_SOLUTION;
            termination = monitor.stop();
        } catch (OutOfMemoryError tooSmall) {
            linear = null;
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
        return result(status, termination);
    }

    private double @Nullable [] startValues() {
        Map<Variable, Double> start = options.start();
        if (start == null) {
            return null;
        }
        double[] values = new double[problem.columnCount];
        Arrays.fill(values, Double.NaN);
        start.forEach((variable, value) -> {
            boolean own = variable.index() < values.length && model.variables().get(variable.index()) == variable;
            Options.require(own, "the start's variable '" + variable + "' belongs to another model");
            values[variable.index()] = value;
        });
        return values;
    }

    private Status solveLinear() {
        linear = new LinearSolve(problem, budget);
        Outcome outcome = linear.solve(options.presolves());
        if (outcome == Outcome.OPTIMAL) {
            double objective = recorder.accept(linear.values(), "simplex", budget);
            if (!Double.isNaN(objective)) {
                recorder.proved(objective, 0);
                return Status.OPTIMAL;
            }
        }
        if (outcome == Outcome.OPTIMAL || outcome == Outcome.FAILED) {
            monitor.warn("rounding errors kept the simplex from a verdict; better scaling of the model should help");
        }
        return outcome == Outcome.INFEASIBLE
                ? Status.INFEASIBLE
                : outcome == Outcome.UNBOUNDED ? Status.UNBOUNDED : Status.NO_SOLUTION;
    }

    private Status solveMixed(double @Nullable [] start) {
        MixedSolve mixed = new MixedSolve(options, monitor.pumpObserver(Problem.sign(model)));
        Verdict verdict = mixed.solve(newSearch(problem, recorder), start);
        if (verdict == Verdict.UNBOUNDED_RELAXATION) {
            return settleUnbounded(mixed);
        }
        if (verdict == Verdict.CLOSED) {
            return recorder.improvements().isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL;
        }
        return Status.NO_SOLUTION;
    }

    private Search newSearch(Problem target, Sink sink) {
        return new Search(target, budget, new Rng(options.seed()), counters, options.gap(), sink);
    }

    /** With rational data, a model whose relaxation is unbounded is unbounded as soon as it has one solution. */
    private Status settleUnbounded(MixedSolve mixed) {
        linear = new LinearSolve(problem.relaxed(), budget);
        if (linear.solve(false) != Outcome.UNBOUNDED) {
            return Status.NO_SOLUTION;
        }
        if (!recorder.improvements().isEmpty()) {
            return Status.UNBOUNDED;
        }
        Problem flat = problem.withObjective(new double[problem.columnCount], 0);
        Recorder witness = new Recorder(model, flat, new Monitor(options, new Listener() {}));
        long previous = budget.narrow(FEASIBILITY_WORK);
        Verdict verdict = mixed.solve(newSearch(flat, witness), null);
        budget.restore(previous);
        return witness.best() != null
                ? Status.UNBOUNDED
                : verdict == Verdict.CLOSED ? Status.INFEASIBLE : Status.INFEASIBLE_OR_UNBOUNDED;
    }

    /** {@code proved} is NO_SOLUTION for any search that proved nothing, whether or not it found a solution. */
    private Result result(Status proved, Termination termination) {
        boolean searched = proved == Status.OPTIMAL || proved == Status.NO_SOLUTION;
        Solution solution = searched ? recorder.best() : null;
        if (solution != null && !(options.relaxes() ? solution.checkRelaxation() : solution.check()).isFeasible()) {
            throw new IllegalStateException("the solution passed the search's check but not the model's");
        }
        Status status = solution != null && proved == Status.NO_SOLUTION ? Status.FEASIBLE : proved;
        if (status == Status.NO_SOLUTION && recorder.rejectedAny() && problem.integers.length > 0) {
            monitor.warn("points were found that miss the rows by a little more than 1e-6; better scaling should help");
        }
        Progress progress = new Progress(
                monitor.seconds(),
                solution == null ? Double.NaN : solution.objective(),
                searched ? Problem.sign(model) * recorder.bound() : Double.NaN,
                counters.nodes);
        LinearSolve duals = status == Status.OPTIMAL ? linear : null;
        boolean unbounded = status == Status.UNBOUNDED || status == Status.INFEASIBLE_OR_UNBOUNDED;
        Result.Findings findings = new Result.Findings(
                model,
                solution,
                status == Status.NO_SOLUTION ? recorder.nearest() : null,
                searched ? recorder.improvements() : List.of(),
                duals == null ? null : duals.duals(),
                duals == null ? null : duals.reducedCosts(),
                unbounded && linear != null ? linear.values() : null);
        return new Result(status, termination, progress, new Statistics(counters, budget), findings);
    }
}
