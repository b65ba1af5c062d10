package dev.afp.bench;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.bench.generate.Family;
import dev.afp.bench.support.Heap;
import dev.afp.bench.support.Tally;
import dev.afp.model.Model;
import dev.afp.sparse.Team;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves side by side in a host that has its own use for the heap. Start the JVM with the -Xmx to try. */
@Command(name = "host", description = "Solve at once beside a thread that holds part of the heap and keeps allocating.")
final class HostCommand implements Callable<Integer> {
    private static final int BLOCK = 1 << 16;

    /** Now and then the host wants one array of this size. */
    private static final int BURST = 4 << 20;

    @Option(names = "--solves")
    int solves = 8;

    @Option(names = "--holds", description = "The share of the heap that the host holds.")
    double holds = 0.5;

    @Option(names = "--family")
    Family family = Family.LOT_SIZING;

    @Option(names = "--nonzeros")
    int nonzeros = 120_000;

    @Option(names = "--models", description = "The solves share so many models.")
    int models = 1;

    @Option(names = "--seconds", description = "The time limit of each solve.")
    double seconds = 10;

    @Option(names = "--work", description = "A work limit in its place.")
    double work;

    private final AtomicInteger failures = new AtomicInteger();
    private volatile boolean done;

    @Override
    public Integer call() throws InterruptedException {
        List<Model> drawn = IntStream.range(0, models)
                .mapToObj(k -> family.generate(nonzeros, k))
                .toList();
        byte[][] held = new byte[Math.max(1, (int) (holds * Runtime.getRuntime().maxMemory() / BLOCK))][BLOCK];
        System.out.println(drawn.get(0) + "; " + (Heap.used() >> 20) + " of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB in use");
        Thread host = new Thread(() -> allocate(held));
        host.start();
        Options options = work > 0
                ? Options.defaults().withWorkLimit(work)
                : Options.defaults().withTimeLimit(Duration.ofMillis((long) (1e3 * seconds)));
        Result[] results = new Result[solves];
        try {
            Team.run(
                    IntStream.range(0, solves)
                            .<Runnable>mapToObj(
                                    k -> () -> results[k] = Solver.solve(drawn.get(k % models), options.withSeed(k)))
                            .toList(),
                    solves);
        } finally {
            done = true;
            host.join();
        }
        Tally tally = new Tally();
        for (Result result : results) {
            System.out.printf(
                    "%s, %s after %.1f s and %.2f units of work, without %s%n",
                    result,
                    result.termination(),
                    result.seconds(),
                    result.statistics().work(),
                    result.shortOfMemory());
            tally.check(result.solution().isPresent(), "a solve ended without a solution");
        }
        tally.check(failures.get() == 0, "the host ran out of memory " + failures + " times");
        return tally.finish();
    }

    /** Replaces what it holds, block by block. */
    private void allocate(byte[][] held) {
        for (int round = 0; !done; round++) {
            try {
                held[round % held.length] = new byte[BLOCK];
                if (round % 200 == 0) {
                    held[round % held.length] = Arrays.copyOf(new byte[BURST], BLOCK);
                }
            } catch (OutOfMemoryError starved) {
                failures.incrementAndGet();
            }
            LockSupport.parkNanos(500_000);
        }
    }
}
