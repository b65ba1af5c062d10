package dev.afp;

import dev.afp.search.Counters;
import dev.afp.sparse.Budget;

/** What a solve did, summed over its threads. The counts depend only on the model, the options and where it stopped. */
public final class Statistics {
    private final Counters counters;
    private final long simplexIterations;
    private final double work;

    Statistics(Counters counters, Budget budget) {
        this.counters = counters;
        simplexIterations = budget.pivots();
        work = budget.work() / Budget.WORK_PER_SECOND;
    }

    /** {@return the runs of a pump} */
    public long runs() {
        return counters.runs;
    }

    /** {@return the runs that ended on a solution, better than the incumbent or not} */
    public long successfulRuns() {
        return counters.successfulRuns;
    }

    /** {@return the iterations of a pump} */
    public long iterations() {
        return counters.iterations;
    }

    /** {@return the projections of a pump} */
    public long projections() {
        return counters.projections;
    }

    /** {@return the pivots and bound flips of every LP} */
    public long simplexIterations() {
        return simplexIterations;
    }

    /** {@return the nodes of branch and bound, those of sub-MIPs included} */
    public long nodes() {
        return counters.nodes;
    }

    /** {@return the deterministic work, in the units of {@link Options#withWorkLimit}} */
    public double work() {
        return work;
    }
}
