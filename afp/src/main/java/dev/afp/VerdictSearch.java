package dev.afp;

import dev.afp.core.CheckingSink;
import dev.afp.core.ConstraintHandler;
import dev.afp.core.Counters;
import dev.afp.core.Gap;
import dev.afp.core.LazyConstraints;
import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.engine.Part;
import dev.afp.formulation.Formulation;
import dev.afp.lp.start.LpMeans;
import dev.afp.lp.state.Outcome;
import dev.afp.memory.Footprint;
import dev.afp.model.Solution;
import dev.afp.numerics.CostRange;
import dev.afp.numerics.Tolerances;
import dev.afp.presolve.LinearSolve;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reaches a verdict on a model, and makes sure of it. A search covers the points that meet the model but for rounding. The
 * final check accepts more, so "infeasible" is confirmed on the model widened by its tolerance. A search that rounding
 * errors leave open is repeated on the model as it stands, and one that finds no exact solution on the widened model.
 */
final class VerdictSearch {
    /** The least work for a search that follows the first; in general those have no end. */
    private static final long FOLLOW_UP_WORK = (long) (10 * Budget.WORK_PER_SECOND);

    /** Confirming may take so many times the work of the first search. */
    private static final int CONFIRMING_EFFORT = 10;

    /** And so many times that work without heuristics, before it. */
    private static final int PROVING_EFFORT = 4;

    /**
     * A thread's pools of lazy rows take at most a fifth of its heap. Their size is a power of two, and has a limit that most heaps
     * allow, so that the result does not follow the memory that happens to be free.
     */
    private static final long HEAP_PER_LAZY_ENTRY = 400;

    private static final long MOST_LAZY_ENTRIES = 1 << 20;

    private static final List<Component> HEURISTICS =
            List.of(Component.LOCAL_SEARCH, Component.PUMP, Component.DIVES, Component.LNS, Component.FIRST_ORDER);

    private final Formulation formulation;
    private final Options options;
    private final PumpObserver observer;
    private final Budget budget;
    private final Counters counters;
    private final Recorder recorder;
    private final GivenPoints given;
    private final Incumbents incumbents;
    private final HeapShortage shortage;
    private final long heap;
    private @Nullable LinearSolve linear;
    private @Nullable String doubt;

    /** {@code heap} is the bytes that it may count on. */
    VerdictSearch(Recorder recorder, GivenPoints given, Monitor monitor, Budget budget, long heap) {
        this.recorder = recorder;
        this.given = given;
        this.budget = budget;
        this.heap = heap;
        formulation = recorder.formulation;
        incumbents = recorder.incumbents;
        options = monitor.options;
        shortage = monitor.shortage;
        counters = monitor.counters();
        observer = monitor.reporter.pumpObserver(incumbents.sign, formulation.scale);
    }

    /** The solve that has the duals of an optimal LP, or the ray of an unbounded model. */
    @Nullable
    LinearSolve linear() {
        return linear;
    }

    /** Why there is no verdict, if rounding is the cause. */
    @Nullable
    String doubt() {
        return doubt;
    }

    /** NO_SOLUTION stands for any search that proved nothing, whether or not it found a solution. */
    Status decide() {
        if (incumbents.tolerates) {
            return solveWithinTolerance();
        }
        Status status = solve(formulation, given);
        if (status == Status.OPTIMAL) {
            recorder.polish(budget);
        }
        if (status == Status.INFEASIBLE && !incumbents.hasCutoff()) {
            return confirmInfeasible();
        }
        return status == Status.OPTIMAL && incumbents.leansOnTolerance() ? solveWithinTolerance() : status;
    }

    private Status solve(Formulation searched, @Nullable GivenPoints start) {
        Problem problem = searched.problem;
        if (problem.integers.length == 0) {
            return solveLinear(problem);
        }
        Verdict verdict = new MixedSolve(options, observer, shortage, heap).solve(newSearch(searched), start);
        if (verdict == Verdict.OPEN && options.values.branches() && !budget.exhausted()) {
            Options plain = options.withPresolve(false).without(Component.CUTS).without(Component.RESTARTS);
            long previous = budget.narrow(FOLLOW_UP_WORK + budget.work());
            verdict = new MixedSolve(plain, observer, shortage, heap).solve(newSearch(searched), null);
            budget.restore(previous);
            doubt =
                    "rounding errors kept a part of the search from a verdict; other units or a smaller big-M should help";
        }
        return switch (verdict) {
            case UNBOUNDED_RELAXATION -> settleUnbounded(problem);
            case CLOSED -> incumbents.best() == null ? Status.INFEASIBLE : Status.OPTIMAL;
            case OPEN -> Status.NO_SOLUTION;
        };
    }

    private Gap gap() {
        return new Gap(
                options.values.gap,
                formulation.scale.scaledConstant(),
                formulation.scale.scaled(options.values.absoluteGap),
                incumbents.searchCutoff());
    }

    /** It knows of any solution that earlier searches have found. */
    private Search newSearch(Formulation searched) {
        Search search = new Search(searched.problem, budget, new Rng(options.values.seed), counters, gap(), recorder);
        search.steering = given.steering(searched.problem.columnCount);
        List<ConstraintHandler> handlers = recorder.handlers(searched.problem);
        if (!handlers.isEmpty()) {
            long entries = Math.min(
                    MOST_LAZY_ENTRIES, Long.highestOneBit(heap / (HEAP_PER_LAZY_ENTRY * options.values.threads)));
            search.lazy = new LazyConstraints(handlers, searched.problem, entries, budget);
        }
        Solution best = incumbents.best();
        if (best != null) {
            search.offer(searched.pointFor(best.values()), "earlier search");
        }
        return search;
    }

    private Status solveLinear(Problem problem) {
        long free = heap - Footprint.model(problem) - 2 * Footprint.problem(problem);
        boolean usesFirstOrder = !options.values.off.contains(Component.FIRST_ORDER);
        if (usesFirstOrder && Footprint.simplex(problem) + Footprint.firstOrder(problem) > free) {
            shortage.leftOut(Part.FIRST_ORDER);
            usesFirstOrder = false;
        }
        LinearSolve solve = new LinearSolve(
                problem,
                budget,
                new LpMeans(
                        options.values.lpMethod,
                        usesFirstOrder,
                        free - Footprint.simplex(problem),
                        options.values.threads));
        Outcome outcome = solve.solve(options.values.presolves() && Footprint.presolve(problem) <= free);
        linear = solve;
        if (outcome == Outcome.OPTIMAL || outcome == Outcome.FAILED) {
            double objective = recorder.accept(solve.values(), Double.POSITIVE_INFINITY, "simplex", budget);
            if (outcome == Outcome.OPTIMAL && !Double.isNaN(objective)) {
                return judgeOptimum(problem, solve, objective);
            }
            doubt = "rounding errors kept the simplex from a verdict; better scaling of the model should help";
        }
        return outcome == Outcome.INFEASIBLE
                ? Status.INFEASIBLE
                : outcome == Outcome.UNBOUNDED ? Status.UNBOUNDED : Status.NO_SOLUTION;
    }

    /** Where the last digits of the data decide the optimum, the bound allows for them. */
    private Status judgeOptimum(Problem problem, LinearSolve solve, double objective) {
        double uncertainty = solve.uncertainty();
        double terms = problem.objectiveTerms(solve.values());
        boolean determined = uncertainty <= Tolerances.UNDETERMINED * terms
                || uncertainty <= Tolerances.objectiveResolution(terms, CostRange.finest(problem.cost));
        recorder.proved(determined ? objective : objective - uncertainty, 0);
        if (determined || uncertainty <= gap().allowedAt(objective)) {
            return Status.OPTIMAL;
        }
        doubt = "the last digits of the data move the optimum by more than the gap; other units should help";
        return Status.NO_SOLUTION;
    }

    /** With rational data, a problem whose relaxation is unbounded is unbounded as soon as it has one solution. Switches are
     * no part of the relaxation, so they are set as in that solution.
     */
    private Status settleUnbounded(Problem problem) {
        double[] witness = recorder.witness();
        if (witness == null) {
            Search search = searchAnySolution(problem, Options.defaults(), FOLLOW_UP_WORK);
            witness = search.incumbent();
            if (witness == null && search.isClosed()) {
                return Status.INFEASIBLE;
            }
            witness = witness == null
                            || Double.isNaN(recorder.accept(witness, Double.POSITIVE_INFINITY, "feasibility", budget))
                    ? null
                    : witness;
        }
        boolean fits = witness != null && witness.length == problem.columnCount;
        if (fits || problem.switches.count() == 0) {
            linear = new LinearSolve(
                    (witness != null && fits ? problem.switchedAs(witness) : problem).relaxed(), budget);
            if (linear.solve(false) == Outcome.UNBOUNDED) {
                return witness == null ? Status.INFEASIBLE_OR_UNBOUNDED : Status.UNBOUNDED;
            }
        }
        doubt =
                "the relaxation seems unbounded, but no direction could be confirmed for the model; give its variables bounds";
        return Status.NO_SOLUTION;
    }

    /** Runs the default solver without the objective. The search that it returns is closed if there is a verdict. */
    private Search searchAnySolution(Problem problem, Options parts, long work) {
        Problem flat = problem.withObjective(new double[problem.columnCount], 0);
        Search search =
                new Search(flat, budget, new Rng(options.values.seed), counters, Gap.NONE, new CheckingSink(flat));
        long previous = budget.narrow(work);
        Verdict verdict = new MixedSolve(parts.withThreads(options.values.threads), PumpObserver.NONE, shortage, heap)
                .solve(search, null);
        budget.restore(previous);
        if (verdict == Verdict.CLOSED) {
            search.raiseBound(Double.POSITIVE_INFINITY);
        }
        return search;
    }

    @SuppressWarnings("ReferenceEquality")
    private Status confirmInfeasible() {
        incumbents.forgetBound();
        if (recorder.hasRejected()) {
            // Lazy rows have a tolerance too, so the verdict is left to a solve that has them in its model.
            return Status.NO_SOLUTION;
        }
        Problem widest = formulation.widened(Tolerances.FEASIBILITY).problem;
        return widest == formulation.problem || hasNoPoint(widest) ? Status.INFEASIBLE : solveWithinTolerance();
    }

    /** Optimises over the points that the final check accepts. Until one is found, the search has an end of its own. */
    private Status solveWithinTolerance() {
        incumbents.forgetBound();
        if (budget.exhausted()) {
            return Status.NO_SOLUTION;
        }
        Formulation searched = recorder.tolerate();
        Status status = Status.NO_SOLUTION;
        boolean goesOn = incumbents.best() != null;
        if (!goesOn) {
            long previous = budget.narrow(FOLLOW_UP_WORK);
            status = solve(searched, null);
            goesOn = status == Status.NO_SOLUTION && budget.exhausted() && incumbents.best() != null;
            budget.restore(previous);
        }
        status = goesOn && !budget.exhausted() ? solve(searched, null) : status;
        if (status == Status.UNBOUNDED || (incumbents.best() != null && status != Status.INFEASIBLE)) {
            return status;
        }
        incumbents.forgetBound();
        doubt =
                "no point meets the model exactly, but one that misses it by no more than 1e-6 could be neither found nor ruled out";
        return Status.NO_SOLUTION;
    }

    private boolean hasNoPoint(Problem problem) {
        if (problem.integers.length == 0) {
            return new LinearSolve(problem, budget).solve(options.values.presolves()) == Outcome.INFEASIBLE;
        }
        // The answer is nearly always yes, so at first only the parts that can prove it get any work.
        Options proving = Options.defaults();
        for (Component heuristic : HEURISTICS) {
            proving = proving.without(heuristic);
        }
        long firstWork = budget.work();
        Search search = searchAnySolution(problem, proving, PROVING_EFFORT * firstWork);
        if (!search.isClosed() && !search.hasIncumbent()) {
            search = searchAnySolution(problem, Options.defaults(), FOLLOW_UP_WORK + CONFIRMING_EFFORT * firstWork);
        }
        return search.isClosed() && !search.hasIncumbent();
    }
}
