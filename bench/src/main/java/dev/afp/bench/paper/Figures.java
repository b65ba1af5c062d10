package dev.afp.bench.paper;

import dev.afp.Algorithm;
import dev.afp.Listener;
import dev.afp.Options;
import dev.afp.PumpIteration;
import dev.afp.PumpOptions;
import dev.afp.Solver;
import dev.afp.model.Model;
import dev.afp.report.Chart;
import dev.afp.report.Display;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The paper's two figures, each from one run on a model. */
public final class Figures {
    private Figures() {}

    public static void draw(Model model, Path folder) throws IOException {
        for (PumpOptions.Normalisation normalisation : PumpOptions.Normalisation.values()) {
            List<PumpIteration> run =
                    run(model, Algorithm.FP_1, PumpOptions.defaults().withNormalisation(normalisation), 1);
            String divisor = normalisation == PumpOptions.Normalisation.RELAXATION ? "|z*|" : "the norm of c";
            Chart chart = new Chart("The projection's terms, with quality divided by " + divisor, "iteration");
            add(chart, "log10 of distance", run, step -> Math.log10(Math.max(step.normalisedDistance(), 1e-3)));
            add(chart, "log10 of quality", run, step -> Math.log10(Math.max(step.normalisedQuality(), 1e-3)));
            Files.writeString(folder.resolve("terms-" + Display.dashed(normalisation) + ".svg"), chart.svg());
        }
        Chart chart = new Chart("Fractionality of the current pair", "iteration");
        for (boolean normalised : List.of(false, true)) {
            // The first run only calibrates the norm, so the second is the first in which the two differ.
            List<PumpIteration> run =
                    run(model, Algorithm.AFP_1, PumpOptions.defaults().withNormalisedMoves(normalised), 2);
            add(
                    chart,
                    normalised ? "moves normalised" : "moves not normalised",
                    run.subList(1, run.size()),
                    PumpIteration::distance);
        }
        Files.writeString(folder.resolve("fractionality.svg"), chart.svg());
    }

    private static void add(Chart chart, String name, List<PumpIteration> run, ToDoubleFunction<PumpIteration> value) {
        chart.add(
                name,
                run.stream().mapToDouble(PumpIteration::index).toArray(),
                run.stream().mapToDouble(value).toArray(),
                false);
    }

    private static List<PumpIteration> run(Model model, Algorithm system, PumpOptions pump, int number) {
        List<PumpIteration> steps = new ArrayList<>();
        Solver.solve(
                model,
                Options.defaults().withAlgorithm(system).withPump(pump.withIterations(150L * number)),
                new Listener() {
                    @Override
                    public void pumped(PumpIteration iteration) {
                        if (iteration.run() == number) {
                            steps.add(iteration);
                        }
                    }
                });
        return steps;
    }
}
