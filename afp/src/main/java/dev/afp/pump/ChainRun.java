package dev.afp.pump;

import dev.afp.core.Search;
import dev.afp.core.structure.SlackColumns;
import dev.afp.problem.Problem;
import org.jspecify.annotations.Nullable;

/** One cooling of a chain, in iterations of equal work. When it ends, the pump gets its mean point, and the pool its last good one. */
final class ChainRun {
    /** The incumbent's objective when it began. */
    final double startObjective;

    boolean gained;
    int iterations;

    private final AnnealedPump pump;
    private final Search search;
    private final Chain chain;
    private final int length;
    private final long feasibleBefore;
    private final double[] sum;
    /** The best solution that a sweep has ended on in the second half. */
    private double @Nullable [] cooled;

    private double cooledObjective = Double.POSITIVE_INFINITY;
    private long number;
    /** The work of the iteration under way, and the chain's counts when that began. */
    private long work;

    private long movesBefore;
    private long acceptedBefore;

    /** The chain is at its first point. */
    ChainRun(AnnealedPump pump, Chain chain, int length) {
        this.pump = pump;
        this.chain = chain;
        this.length = length;
        search = pump.search;
        startObjective = search.objective();
        feasibleBefore = chain.feasible;
        movesBefore = chain.moves;
        acceptedBefore = chain.accepted;
        sum = new double[search.problem.columnCount];
    }

    static long iterationWork(Problem problem) {
        return Math.min(400_000, 300 * problem.size()) + 6 * problem.size();
    }

    boolean isOver() {
        return iterations == length;
    }

    boolean hasMetSolution() {
        return chain.feasible > feasibleBefore;
    }

    /** Counts other work towards the iteration. */
    void charge(long amount) {
        work += amount;
    }

    void sweep() {
        long before = search.budget.work();
        long full = iterationWork(search.problem);
        ChainState state = chain.state;
        chain.sweep((iterations + Math.min(1, (double) work / full)) / length, pump.plan.anneals());
        if (2 * iterations >= length && state.violated.size == 0 && state.objective() < cooledObjective) {
            cooled = state.x.clone();
            cooledObjective = state.objective();
            search.budget.charge(sum.length);
        }
        work += search.budget.work() - before;
        if (work >= full) {
            endIteration(state);
        }
    }

    private void endIteration(ChainState state) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += state.x[j];
        }
        search.budget.charge(sum.length);
        number = iterations++ == 0 ? ++search.counters.runs : number;
        double acceptance = (double) (chain.accepted - acceptedBefore) / Math.max(1, chain.moves - movesBefore);
        pump.count(new PumpObserver.Iteration(
                number,
                0,
                iterations,
                1 - (double) iterations / length,
                state.violated.size,
                state.objective(),
                Double.NaN,
                Double.NaN,
                "chain",
                new PumpObserver.ChainSample(state.energy(), chain.temperature, acceptance)));
        movesBefore = chain.moves;
        acceptedBefore = chain.accepted;
        work = 0;
        if (isOver() && hasMetSolution()) {
            conclude(state.hinges.slacks);
        }
    }

    private void conclude(SlackColumns slacks) {
        search.counters.successfulRuns++;
        if (cooled != null && search.lazy == null && !gained && !chain.hasSolution) {
            slacks.fill(cooled);
            search.noteAlternative(cooled, cooledObjective);
        }
        for (int j = 0; j < sum.length; j++) {
            sum[j] /= length;
        }
        slacks.fill(sum);
        pump.mean = sum;
    }
}
