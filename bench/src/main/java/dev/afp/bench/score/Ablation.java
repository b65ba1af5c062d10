package dev.afp.bench.score;

import dev.afp.bench.support.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Compares the primal integrals of solvers that each lack a part with those of the whole one, model by model. */
public final class Ablation {
    private final List<String> parts;
    private final int seeds;

    /** For each model, the whole solver's integral, and then one for each part. */
    private final List<double[]> integrals = new ArrayList<>();

    public Ablation(List<String> parts, int seeds) {
        this.parts = parts;
        this.seeds = seeds;
    }

    /** The models take the seeds in turn. */
    public int nextSeed() {
        return integrals.size() % seeds;
    }

    public void add(double[] ofOneModel) {
        integrals.add(ofOneModel);
    }

    private double[] logRatios(int part, IntPredicate models) {
        return IntStream.range(0, integrals.size())
                .filter(models)
                .mapToObj(integrals::get)
                .mapToDouble(each -> Math.log((each[part + 1] + Scoreboard.SHIFT) / (each[0] + Scoreboard.SHIFT)))
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** Each part's geometric mean ratio, with the standard error of its logarithm, and the same mean for each seed. */
    public Table table() {
        List<String> header = new ArrayList<>(List.of("without", "ratio", "standard error"));
        IntStream.range(0, seeds).forEach(seed -> header.add("seed " + seed));
        Table table = new Table(header);
        for (int part = 0; part < parts.size(); part++) {
            double[] logs = logRatios(part, model -> true);
            double mean = mean(logs);
            double variance = mean(
                    Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).toArray());
            List<Object> cells =
                    new ArrayList<>(List.of(parts.get(part), Math.exp(mean), Math.sqrt(variance / (logs.length - 1))));
            for (int seed = 0; seed < seeds; seed++) {
                int own = seed;
                cells.add(Math.exp(mean(logRatios(part, model -> model % seeds == own))));
            }
            table.add(cells);
        }
        return table;
    }
}
