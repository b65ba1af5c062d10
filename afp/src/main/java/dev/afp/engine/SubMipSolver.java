package dev.afp.engine;

import dev.afp.core.Search;
import dev.afp.engine.Schedule.Role;
import dev.afp.heuristics.lns.SubSolver;
import dev.afp.sparse.Budget;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Solves sub-MIPs by a few of the tasks, whose statistics last from one sub-MIP to the next. */
final class SubMipSolver implements SubSolver {
    private static final int DEEPEST = 2;

    /** Each gain buys half the allowance again, up to so many allowances. */
    private static final double MOST_EXTENSION = 2;

    /** The share of its allowance after which a sub-MIP starts no further round of cuts. */
    private static final double CUT_SHARE = 0.3;

    private final Plan plan;
    private final int depth;
    private final Map<String, TaskStatistics> history = new HashMap<>();
    private @Nullable SubMipSolver nested;

    /** For the sub-MIPs of a search with this plan; their depth is 1 if that search is no sub-MIP itself. */
    SubMipSolver(Plan outer, int depth) {
        plan = outer.forSubMip();
        this.depth = depth;
    }

    @Override
    public Ending solve(Search sub, long allowance) {
        nested = nested == null ? new SubMipSolver(plan, depth + 1) : nested;
        Schedule schedule = new Schedule(sub, history);
        Prover prover = Prover.ofSubMip(sub, plan, (long) (CUT_SHARE * allowance));
        schedule.add(prover, Role.STEP);
        if (sub.problem.integers.length > 0) {
            Tasks tasks = new Tasks(sub, plan, schedule, nested);
            tasks.addSubMipDives();
            tasks.addSubMipLearning();

            if (depth < DEEPEST) {
                tasks.addNestedSubMips();
            }
        }
        Budget budget = sub.budget;
        long firstEnd = budget.work() + allowance;
        long end = firstEnd;
        long lastEnd = end + (long) (MOST_EXTENSION * allowance);
        boolean open = true;
        while (open && !sub.isClosed() && !prover.isOver() && !budget.exhausted() && budget.work() < end) {
            if (sub.pool.root() == null && sub.pool.rootWork() > ROOT_SHARE * allowance && end == firstEnd) {
                return Ending.TOO_LARGE;
            }
            double before = sub.objective();
            long previous = budget.narrow(end - budget.work());
            open = schedule.turn();
            budget.restore(previous);
            if (sub.objective() < before) {
                end = Math.max(end, Math.min(lastEnd, budget.work() + allowance / 2));
            }
        }
        return sub.isClosed() || prover.isUnbounded() ? Ending.COMPLETE : Ending.OPEN;
    }
}
