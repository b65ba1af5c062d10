package dev.afp.html;

import dev.afp.PumpIteration;
import dev.afp.report.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chain's energy, temperature and acceptance over a whole search. It thins its samples as they come. */
final class ChainCharts {
    private static final int MOST_SAMPLES = 400;
    private static final int FEWEST_SAMPLES = 10;

    private final List<PumpIteration> samples = new ArrayList<>();
    private long seen;
    private long stride = 1;

    /** Until it has a solution, the chain's figures are those of its penalties, and would dwarf all later ones. */
    void note(PumpIteration iteration) {
        if ((seen > 0 || iteration.distance() == 0) && seen++ % stride == 0) {
            samples.add(iteration);
        }
        if (samples.size() == MOST_SAMPLES) {
            for (int k = 0; k < MOST_SAMPLES / 2; k++) {
                samples.set(k, samples.get(2 * k));
            }
            samples.subList(MOST_SAMPLES / 2, MOST_SAMPLES).clear();
            stride *= 2;
        }
    }

    Stream<Chart> charts() {
        return samples.size() < FEWEST_SAMPLES
                ? Stream.of()
                : Stream.of(
                        chart("energy", PumpIteration::energy),
                        chart("temperature", PumpIteration::temperature),
                        chart("acceptance", PumpIteration::acceptance));
    }

    private Chart chart(String name, ToDoubleFunction<PumpIteration> figure) {
        double[] steps = IntStream.range(0, samples.size())
                .mapToDouble(k -> 1 + k * (double) stride)
                .toArray();
        return new Chart("The chain's " + name, "iteration")
                .add(name, steps, samples.stream().mapToDouble(figure).toArray(), false);
    }
}
