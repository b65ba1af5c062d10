package dev.afp;

import dev.afp.core.Counters;
import dev.afp.serial.Packer;
import dev.afp.serial.Unpacker;

/** What a solve did, summed over its threads. The counts depend only on the model, the options and where it stopped. */
public final class Statistics {
    private final Counters counters;
    private final long simplexIterations;
    private final double work;

    Statistics(Counters counters, long simplexIterations, double work) {
        this.counters = counters;
        this.simplexIterations = simplexIterations;
        this.work = work;
    }

    Statistics plus(Statistics other) {
        Counters sum = new Counters();
        sum.add(counters);
        sum.add(other.counters);
        return new Statistics(sum, simplexIterations + other.simplexIterations, work + other.work);
    }

    void pack(Packer out) {
        out.count(runs())
                .count(successfulRuns())
                .count(iterations())
                .count(projections())
                .count(nodes())
                .count(simplexIterations)
                .number(work);
    }

    static Statistics unpack(Unpacker in) {
        Counters counters = new Counters();
        counters.runs = in.count();
        counters.successfulRuns = in.count();
        counters.iterations = in.count();
        counters.projections = in.count();
        counters.nodes = in.count();
        return new Statistics(counters, in.count(), in.number());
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

    @Override
    public String toString() {
        return nodes() + " nodes, " + simplexIterations + " simplex iterations, " + iterations()
                + " pump iterations, work " + work;
    }
}
