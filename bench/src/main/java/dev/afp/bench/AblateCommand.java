package dev.afp.bench;

import dev.afp.Component;
import dev.afp.Options;
import dev.afp.PumpOptions;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.bench.score.Ablation;
import dev.afp.bench.score.History;
import dev.afp.bench.support.Instance;
import dev.afp.model.Model;
import dev.afp.report.Display;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Switches the default solver's parts off one at a time, in one JVM, so that the JIT adds little noise. */
@Command(name = "ablate", description = "Measure what each part of the default solver adds to the primal integral.")
final class AblateCommand implements Callable<Integer> {
    /** Stands for pumps that round and project only once in a run. */
    private static final String LONG_RUNS = "long-runs";

    /** So many models are solved once before anything is measured. */
    private static final int WARM_UP = 10;

    @Parameters(description = "A folder of models. Those without a best known objective are passed over.")
    Path folder = Path.of("");

    @Option(names = "--parts", split = ",", description = "Names for --disable, or " + LONG_RUNS + ".")
    List<String> parts = List.of("pump", LONG_RUNS, "annealing");

    @Option(names = "--seconds")
    double seconds = 3;

    @Option(names = "--seeds", description = "The models take so many seeds in turn.")
    int seeds = 3;

    @Option(names = "--every", description = "Take one model in so many, by name.")
    int every = 1;

    @Override
    public Integer call() throws IOException {
        if (seeds < 1 || every < 1) {
            throw new IOException("--seeds and --every must be at least 1");
        }
        Options whole = Options.defaults().withThreads(1).withTimeLimit(Duration.ofNanos((long) (1e9 * seconds)));
        List<Options> arms = new ArrayList<>(List.of(whole));
        for (String part : parts) {
            arms.add(without(part, whole));
        }
        List<Instance> instances = Instance.in(folder, ".*").stream()
                .filter(instance -> !Double.isNaN(instance.figure("best")))
                .toList();
        for (Instance instance : instances.subList(0, Math.min(WARM_UP, instances.size()))) {
            Solver.solve(instance.read(), whole);
        }
        Ablation ablation = new Ablation(parts, seeds);
        for (int k = 0; k < instances.size(); k += every) {
            double[] integrals = measure(instances.get(k), arms, ablation.nextSeed(), k / every);
            System.err.println(instances.get(k).name() + " " + Arrays.toString(integrals));
            ablation.add(integrals);
        }
        System.out.println(ablation.table());
        return 0;
    }

    private static Options without(String part, Options whole) throws IOException {
        if (part.equals(LONG_RUNS)) {
            return whole.withPump(PumpOptions.defaults().withRunLength(1));
        }
        return whole.without(Arrays.stream(Component.values())
                .filter(component -> Display.dashed(component).equals(part))
                .findAny()
                .orElseThrow(() -> new IOException("unknown part '" + part + "'")));
    }

    /** The first solve of a model is the slowest, so the arms take turns to go first. */
    private double[] measure(Instance instance, List<Options> arms, int seed, int first) throws IOException {
        Model model = instance.read();
        double[] integrals = new double[arms.size()];
        for (int turn = 0; turn < arms.size(); turn++) {
            int arm = (first + turn) % arms.size();
            Result result = Solver.solve(model, arms.get(arm).withSeed(seed));
            List<double[]> points = result.improvements().stream()
                    .map(found -> new double[] {found.seconds(), found.objective()})
                    .toList();
            integrals[arm] = new History("", points, Double.NaN, 0).integral(seconds, instance.figure("best"));
        }
        return integrals;
    }
}
