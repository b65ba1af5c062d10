package dev.afp.core;

import java.util.ArrayList;
import java.util.List;

/** What one thread's search has done. */
public final class Counters {
    public long runs;
    public long successfulRuns;
    public long iterations;
    public long projections;
    public long nodes;

    /** Those of the threads that are at work for this one. */
    private volatile List<Counters> forks = List.of();

    Counters fork() {
        List<Counters> all = new ArrayList<>(forks);
        all.add(new Counters());
        forks = all;
        return all.get(all.size() - 1);
    }

    /** Adds another's counts, with those of its forks. If it is a fork of this one, it has ended. */
    public void add(Counters other) {
        for (Counters fork : other.forks) {
            add(fork);
        }
        if (forks.contains(other)) {
            forks = forks.stream().filter(fork -> !fork.equals(other)).toList();
        }
        runs += other.runs;
        successfulRuns += other.successfulRuns;
        iterations += other.iterations;
        projections += other.projections;
        nodes += other.nodes;
    }
}
