package dev.afp.engine;

import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.engine.Schedule.Role;
import dev.afp.presolve.PresolveTask;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import dev.afp.symmetry.OrbitOrdering;
import org.jspecify.annotations.Nullable;

/**
 * Tries for a quick proof on a copy of the problem whose symmetry is broken by rows. Presolve, learning and the LP all gain
 * from those, but they would hide most solutions from the heuristics, which therefore stay on the problem itself.
 */
final class SymmetryProver implements Task {
    /** It starts after this work, and so many passes over the matrix. Looking for the rows may take half as much. */
    private static final long HEAD_START = 100_000_000;

    private static final long PASSES = 1000;

    /** Its claim halves after this work. */
    private static final double PATIENCE = 2e8;

    private static final double LEAST_CLAIM = 0.001;

    private final Search search;
    private final Plan plan;
    private final ProofProgress progress;
    private @Nullable Attempt attempt;
    private boolean over;
    private long spent;

    private record Attempt(Search search, Schedule schedule) {}

    SymmetryProver(Search search, Plan plan) {
        this.search = search;
        this.plan = plan.forSubMip();
        progress = new ProofProgress(search);
    }

    private long headStart() {
        return HEAD_START + PASSES * search.problem.size();
    }

    @Override
    public boolean isReady() {
        return !over && search.budget.work() > headStart();
    }

    /** While better solutions keep coming, a proof is not what is missing. Nor is a second one, if the first is near. */
    @Override
    public double claim() {
        double stale = search.hasIncumbent() ? progress.staleness() : 1;
        double need = stale * (1 - progress.of(null, 1));
        double used = spent / PATIENCE;
        return need * need / (1 + used * used) + LEAST_CLAIM;
    }

    @Override
    public boolean isOpening() {
        return true;
    }

    @Override
    public void run(long allowance) {
        Budget budget = search.budget;
        long start = budget.work();
        attempt = attempt == null ? begin() : attempt;
        while (attempt != null && budget.work() - start < allowance && search.isOpen()) {
            attempt = attempt.schedule.turn() && !attempt.search.isClosed() ? attempt : null;
        }
        over = attempt == null;
        spent += budget.work() - start;
    }

    private @Nullable Attempt begin() {
        Problem problem = search.problem;
        long previous = search.budget.narrow(headStart() / 2);
        RowsBuilder rows = OrbitOrdering.rows(problem, search.budget);
        search.budget.restore(previous);
        if (rows.size() == 0) {
            return null;
        }
        Reduction reduction =
                new PresolveTask(problem.withRows(rows.build(problem.columnCount)), search.budget).finish();
        if (reduction == null) {
            // Only tolerances can make presolve disagree with a solution that has been checked.
            search.raiseBound(search.hasIncumbent() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
            return null;
        }
        Search own = reduction.searchUnder(search, null);
        Schedule schedule = new Schedule(own);
        schedule.add(new Prover(own, plan, false, null), Role.PROOF);
        if (own.problem.integers.length > 0) {
            new Tasks(own, plan, schedule, new SubMipSolver(plan, 1)).addLearning();
        }
        return new Attempt(own, schedule);
    }
}
