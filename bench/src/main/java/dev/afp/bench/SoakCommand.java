package dev.afp.bench;

import dev.afp.Algorithm;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.bench.generate.Family;
import dev.afp.bench.generate.RandomMips;
import dev.afp.bench.support.Heap;
import dev.afp.bench.support.Tally;
import dev.afp.model.Model;
import dev.afp.sparse.Rng;
import dev.afp.sparse.Team;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Many solves at once in one JVM, on shared models. */
@Command(name = "soak", description = "Solve on 8 threads at once; compare with one by one, and look for leaks.")
final class SoakCommand implements Callable<Integer> {
    private static final int THREADS = 8;

    /** The heap after a collection moves by this much without any leak. */
    private static final long HEAP_NOISE = 1 << 20;

    @Option(names = "--solves")
    int solves = 10_000;

    private final List<Model> models = IntStream.range(0, 50)
            .mapToObj(k -> k < 14
                    ? Family.values()[k % 7].generate(300, k)
                    : RandomMips.generate(new Random(Rng.mix(k)), false))
            .toList();

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        Tally tally = new Tally();
        long[] alone = IntStream.range(0, solves).mapToLong(this::solve).toArray();
        long heap = Heap.used();
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        long[] together = new long[solves];
        List<Runnable> tasks = IntStream.range(0, solves)
                .<Runnable>mapToObj(k -> () -> together[k] = solve(k))
                .toList();
        Team.run(tasks, THREADS);
        for (int k = 0; k < solves; k++) {
            tally.check(together[k] == alone[k], "solve " + k + " gave another result beside others");
        }
        long growth = Heap.used() - heap;
        System.out.println("heap growth: " + growth / 1024 + " KiB");
        tally.check(growth < HEAP_NOISE, "the heap grew");
        tally.check(before.containsAll(Thread.getAllStackTraces().keySet()), "a thread was left");
        return tally.finish();
    }

    /** A hash of everything about a result that must repeat. */
    private long solve(int number) {
        Options options = Options.defaults()
                .withSeed(number)
                .withAlgorithm(
                        number % 2 == 0 ? Algorithm.AUTO : Algorithm.values()[number / 50 % Algorithm.values().length])
                .withThreads(number % 11 == 0 ? 2 : 1)
                .withWorkLimit(0.002);
        Result result = Solver.solve(models.get(number % models.size()), options);
        int values =
                result.solution().map(best -> Arrays.hashCode(best.values())).orElse(0);
        return Objects.hash(
                result.status().name(),
                values,
                result.bound(),
                result.statistics().simplexIterations(),
                result.statistics().work());
    }
}
