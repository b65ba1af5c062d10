package dev.afp.bench;

import dev.afp.bench.generate.Family;
import dev.afp.bench.score.History;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Table;
import dev.afp.core.CheckingSink;
import dev.afp.core.Counters;
import dev.afp.core.Gap;
import dev.afp.core.Search;
import dev.afp.formulation.Formulation;
import dev.afp.model.Model;
import dev.afp.presolve.PresolveTask;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.pump.ChainAlone;
import dev.afp.report.Display;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the pump's chain alone, on presolved models and in one warm JVM. */
@Command(
        name = "chain",
        description = "Measure the chain's moves a second, and what its temperature adds on generated families.")
final class ChainCommand implements Callable<Integer> {
    private static final int MODELS = 5;
    private static final int SEEDS = 3;

    @Option(names = "--speed", description = "A folder, on whose binary models the moves a second are measured.")
    @Nullable
    Path folder;

    @Option(names = "--families", split = ",", description = "Of these: ${COMPLETION-CANDIDATES}.")
    List<Family> families = List.of();

    @Option(names = "--nonzeros", description = "Of each generated model.")
    int nonzeros = 30_000;

    @Option(names = "--work", description = "For each run.")
    double work = 1;

    @Override
    public Integer call() throws IOException {
        if (folder != null) {
            System.out.println(speeds(Instance.in(folder, ".*")));
        }
        if (!families.isEmpty()) {
            Table table = new Table("family", "gap with a temperature", "gap without", "ratio");
            families.forEach(family -> table.add(gaps(family)));
            System.out.println(table);
        }
        return 0;
    }

    private static @Nullable Problem presolved(Model model) {
        Problem problem = BareSolve.problem(Formulation.of(model, false));
        Reduction reduction = new PresolveTask(problem, Budget.unlimited()).finish();
        return reduction == null ? null : reduction.problem;
    }

    private Table speeds(List<Instance> instances) throws IOException {
        Table table = new Table("model", "nonzeros", "million moves a second");
        List<Double> speeds = new ArrayList<>();
        for (Instance instance : instances) {
            Problem problem = presolved(instance.read());
            if (problem != null
                    && problem.columnCount > 0
                    && IntStream.range(0, problem.columnCount).allMatch(problem::isBinary)) {
                if (speeds.isEmpty()) {
                    ChainAlone.run(problem, true, 1, work);
                }
                speeds.add(ChainAlone.run(problem, true, 0, work).movesPerSecond() / 1e6);
                table.add(List.of(instance.name(), problem.nonzeros(), speeds.get(speeds.size() - 1)));
            }
        }
        if (speeds.isEmpty()) {
            throw new IOException("no model in " + folder + " is binary");
        }
        Collections.sort(speeds);
        table.add(List.of("the median", "", speeds.get((speeds.size() - 1) / 2)));
        table.add(List.of("nine in ten reach", "", speeds.get(speeds.size() / 10)));
        return table;
    }

    private List<Object> gaps(Family family) {
        List<double[]> gaps = IntStream.range(0, MODELS)
                .parallel()
                .mapToObj(seed -> gaps(Objects.requireNonNull(presolved(family.generate(nonzeros, seed)))))
                .toList();
        double hot = gaps.stream().mapToDouble(each -> each[0]).sum() / MODELS;
        double cold = gaps.stream().mapToDouble(each -> each[1]).sum() / MODELS;
        return List.of(Display.dashed(family), hot, cold, hot / cold);
    }

    /** The mean gaps with and without a temperature, from the best of these runs and of a default solve with three times the work. */
    private double[] gaps(Problem problem) {
        double[] objectives = IntStream.range(0, 2 * SEEDS)
                .mapToDouble(
                        k -> ChainAlone.run(problem, k < SEEDS, k % SEEDS, work).objective())
                .toArray();
        Search whole = new Search(
                problem, Budget.unlimited(), new Rng(SEEDS), new Counters(), Gap.NONE, new CheckingSink(problem));
        BareSolve.run(whole, 3 * work);
        double best = Arrays.stream(objectives).reduce(whole.objective(), Math::min);
        double[] means = new double[2];
        for (int k = 0; k < objectives.length; k++) {
            double value = objectives[k];
            means[k / SEEDS] += (Double.isInfinite(value) ? 2 : History.primalGap(value, best)) / SEEDS;
        }
        return means;
    }
}
