package dev.afp.pump;

import dev.afp.bench.generate.Family;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmark of the chain's moves, on generated models of 100,000 nonzeros. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class ChainMoves {
    @Param({"SET_COVERING", "FACILITY_LOCATION", "ROSTERING", "BIN_PACKING"})
    public Family family = Family.SET_COVERING;

    private @Nullable Chain chain;

    /** JMH reports this count for each second. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Count {
        public long moves;
    }

    @Setup
    public void load() {
        Problem problem = Problem.of(family.generate(100_000, 0));
        chain = new Chain(new Hinges(problem, Budget.unlimited()), Budget.unlimited(), new Rng(0));
        chain.load(new double[problem.columnCount], problem.lower, problem.upper);
    }

    @Benchmark
    public void sweep(Count count) {
        Chain own = Objects.requireNonNull(chain);
        long before = own.moves;
        own.sweep(0.5, true);
        count.moves += own.moves - before;
    }
}
