package dev.afp.core;

/** What one thread's search has done. */
public final class Counters {
    public long runs;
    public long successfulRuns;
    public long iterations;
    public long projections;
    public long nodes;

    public void add(Counters other) {
        runs += other.runs;
        successfulRuns += other.successfulRuns;
        iterations += other.iterations;
        projections += other.projections;
        nodes += other.nodes;
    }
}
