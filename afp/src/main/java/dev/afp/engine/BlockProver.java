package dev.afp.engine;

import dev.afp.core.CheckingSink;
import dev.afp.core.Gap;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.structure.Components;
import dev.afp.engine.Schedule.Role;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Proves the independent parts of a problem one by one, all but the largest: their trees then add up, where one tree would
 * multiply them. The search restarts with the solved parts fixed.
 */
final class BlockProver implements Task {
    /** A restart does not pay for less than this share of the integer columns. */
    private static final double LEAST_SHARE = 0.03;

    /** A part that takes so much more work than all before it is not waited for. */
    private static final long PATIENCE = 200_000_000;

    private final Search search;
    private final Plan plan;
    private final Components parts;
    private final double[] lower;
    private final double[] upper;
    private @Nullable Attempt attempt;
    private int next;
    private int fixedIntegers;
    private long work;
    private long workBefore;

    private record Attempt(Search search, Schedule schedule, Prover prover) {}

    private BlockProver(Search search, Plan plan, Components parts) {
        this.search = search;
        this.plan = plan.forSubMip();
        this.parts = parts;
        lower = search.problem.lower.clone();
        upper = search.problem.upper.clone();
    }

    /** Null if the problem has too little beside its largest part. */
    static @Nullable BlockProver of(Search search, Plan plan) {
        Problem problem = search.problem;
        Components parts = new Components(problem, search.budget);
        int others = problem.integers.length;
        for (int j : parts.columns(parts.count() - 1)) {
            others -= problem.integer[j] ? 1 : 0;
        }
        return others > LEAST_SHARE * problem.integers.length ? new BlockProver(search, plan, parts) : null;
    }

    @Override
    public boolean isReady() {
        return next < parts.count() - 1;
    }

    @Override
    public double claim() {
        return 1 / (1 + (double) (work - workBefore) / (5 * PATIENCE));
    }

    @Override
    public void run(long allowance) {
        Budget budget = search.budget;
        long start = budget.work();
        while (isReady() && budget.work() - start < allowance && !budget.exhausted()) {
            Attempt current = attempt == null ? begin() : attempt;
            boolean over = !current.schedule.turn() || current.prover.isOver() || current.search.isClosed();
            attempt = over ? null : current;
            if (over) {
                conclude(current.search);
            }
        }
        work += budget.work() - start;
        workBefore = attempt == null ? work : workBefore;
    }

    private Attempt begin() {
        Problem problem = parts.problem(next);
        search.budget.charge(20 * problem.size());
        Search own =
                new Search(problem, search.budget, search.random, search.counters, Gap.NONE, new CheckingSink(problem));
        Schedule schedule = new Schedule(own);
        Prover prover = new Prover(own, plan, false, null);
        schedule.add(prover, Role.STEP);
        if (problem.integers.length > 0) {
            Tasks tasks = new Tasks(own, plan, schedule, new SubMipSolver(plan, 1));
            tasks.addSubMipDives();
            tasks.addNestedSubMips();
        }
        workBefore = work;
        return new Attempt(own, schedule, prover);
    }

    /** A part without a proved optimum stays in the problem, whose own verdict then tells why. */
    private void conclude(Search own) {
        int[] columns = parts.columns(next++);
        double[] optimum = own.incumbent();
        if (optimum != null && own.isClosed() && holdsClosely(own.problem, optimum)) {
            for (int k = 0; k < columns.length; k++) {
                lower[columns[k]] = optimum[k];
                upper[columns[k]] = optimum[k];
            }
            fixedIntegers += own.problem.integers.length;
        }
    }

    /** Presolve must not find fault with what is fixed. */
    private static boolean holdsClosely(Problem problem, double[] point) {
        boolean holds = problem.switches.holdAt(point, Tolerances.EPSILON);
        for (int row = 0; row < problem.rowCount; row++) {
            holds &= Bounds.excess(problem.rows.dot(row, point), problem.rowLower[row], problem.rowUpper[row])
                            + Tolerances.SUM_ROUNDING * problem.rows.termSizes(row, point)
                    <= 0.1 * Tolerances.FEASIBILITY;
        }
        return holds;
    }

    /** Whether it is time to {@link #restart}. */
    boolean isOver() {
        return fixedIntegers > LEAST_SHARE * search.problem.integers.length
                && (!isReady() || work > 5 * workBefore + 5 * PATIENCE);
    }

    /** The problem with the solved parts fixed. The incumbent gets their optima too. */
    Problem restart() {
        double[] incumbent = search.incumbent();
        if (incumbent != null) {
            double[] point = new double[incumbent.length];
            for (int j = 0; j < point.length; j++) {
                point[j] = Tolerances.clamp(incumbent[j], lower[j], upper[j]);
            }
            search.offer(point, "tree");
        }
        return search.problem.withBounds(lower, upper);
    }
}
