package dev.afp.presolve;

import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.propagation.Probing;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Presolve as a task: rounds of reductions, then probing, the reductions that its findings allow, and the merging of cliques. */
public final class PresolveTask implements Task {
    private static final int MOST_PROBINGS = 2;

    /** Probing is repeated only if it has removed this share of the columns. */
    private static final double WORTH_REPEATING = 0.05;

    private final Budget budget;
    private final Presolve.Scope scope;
    private @Nullable Problem next;
    private @Nullable Presolve presolve;
    private @Nullable Reduction reduction;
    private int probings;
    private boolean reduced;
    private boolean done;

    public PresolveTask(Problem problem, Budget budget) {
        this(problem, budget, Presolve.Scope.THOROUGH);
    }

    /** For a search's problem, or a restriction of it. */
    public PresolveTask(Problem problem, Search search) {
        this(problem, search.budget, search.lazy == null ? Presolve.Scope.THOROUGH : Presolve.Scope.PRIMAL);
    }

    private PresolveTask(Problem problem, Budget budget, Presolve.Scope scope) {
        this.scope = scope;
        this.budget = budget;
        next = problem;
    }

    /** Runs to the end, and returns the {@link #result}. If the budget runs out, less is reduced. */
    public @Nullable Reduction finish() {
        while (!done) {
            step();
        }
        return reduction;
    }

    /** Once it is no longer ready: the reduced problem, or null if the problem is proved infeasible. */
    public @Nullable Reduction result() {
        return reduction;
    }

    @Override
    public boolean isReady() {
        return !done;
    }

    @Override
    public void run(long allowance) {
        long start = budget.work();
        while (!done && budget.work() - start < allowance) {
            step();
        }
    }

    private void step() {
        if (reduced) {
            mergeCliques();
        } else if (next != null) {
            presolve = new Presolve(next, budget, scope);
            next = null;
        } else if (presolve == null) {
            probe(Objects.requireNonNull(reduction).problem);
        } else if (!presolve.round()) {
            append(presolve.result());
            presolve = null;
        }
    }

    private void append(@Nullable Reduction pass) {
        boolean slight = pass != null
                && reduction != null
                && pass.problem.columnCount > (1 - WORTH_REPEATING) * reduction.problem.columnCount;
        reduction = pass == null || reduction == null ? pass : reduction.then(pass);
        reduced = pass == null
                || slight
                || probings == MOST_PROBINGS
                || pass.problem.integers.length == 0
                || budget.exhausted();
    }

    private void probe(Problem problem) {
        probings++;
        long previous = budget.narrow(Math.min(2_000_000 + 200 * problem.size(), 20_000_000 + 20 * problem.size()));
        Problem probed = Probing.tighten(problem, budget);
        budget.restore(previous);
        reduced = probed == null || probed == problem;
        next = reduced ? null : probed;
        reduction = probed == null ? null : reduction;
    }

    private void mergeCliques() {
        done = true;
        if (reduction != null && reduction.problem.integers.length > 0 && !budget.exhausted()) {
            long previous = budget.narrow(1_000_000 + 100 * reduction.problem.size());
            reduction = reduction.restated(CliqueMerging.apply(reduction.problem, budget));
            budget.restore(previous);
        }
    }
}
