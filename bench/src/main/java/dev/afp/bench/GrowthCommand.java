package dev.afp.bench;

import dev.afp.Improvement;
import dev.afp.Listener;
import dev.afp.Options;
import dev.afp.Solver;
import dev.afp.bench.generate.Family;
import dev.afp.bench.support.Heap;
import dev.afp.bench.support.Table;
import dev.afp.bench.support.Tally;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.report.Display;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures how the way to a first solution grows with the size of the generated families. */
@Command(name = "growth", description = "Measure the time to a first solution, and the heap in use then, by size.")
final class GrowthCommand implements Callable<Integer> {
    private static final int WARM_UP_SIZE = 100_000;

    @Option(names = "--nonzeros", split = ",")
    List<Integer> sizes = List.of(1_000_000, 10_000_000);

    @Option(names = "--seconds", description = "The limit of each solve.")
    int seconds = 60;

    /** Notes the first solution, and stops the solve. */
    private static final class First implements Listener {
        double seconds = Double.NaN;
        double megabytes = Double.NaN;

        @Override
        public void improved(Improvement improvement, Solution solution) {
            if (!shouldStop()) {
                seconds = improvement.seconds();
                megabytes = Heap.used() / 1e6;
            }
        }

        @Override
        public boolean shouldStop() {
            return !Double.isNaN(seconds);
        }
    }

    @Override
    public Integer call() {
        Tally tally = new Tally();
        Table table = new Table("family", "nonzeros", "first solution (s)", "heap, with the model (MB)");
        for (Family family : Family.values()) {
            solve(family.generate(WARM_UP_SIZE, 0));
            for (int size : sizes) {
                First first = solve(family.generate(size, 0));
                tally.check(first.shouldStop(), family + " has no solution at " + size);
                table.show(Display.dashed(family), size, first.seconds, first.megabytes);
            }
        }
        System.out.println(table);
        return tally.finish();
    }

    private First solve(Model model) {
        First first = new First();
        Solver.solve(model, Options.defaults().withThreads(1).withTimeLimit(Duration.ofSeconds(seconds)), first);
        return first;
    }
}
