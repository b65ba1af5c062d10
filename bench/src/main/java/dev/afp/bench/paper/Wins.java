package dev.afp.bench.paper;

import dev.afp.bench.support.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;

/** For pairs of systems, the models on which the first has the lower gap, the same, or the higher. */
final class Wins {
    private static final List<List<String>> PAIRS = List.of(
            List.of("afp", "fp"),
            List.of("afp", "fp2"),
            List.of("afp", "fpc"),
            List.of("afp", "afp-1"),
            List.of("fp", "fp-1"),
            List.of("fpc", "fp2"),
            List.of("afp-prop", "afp"),
            List.of("afp-cuts", "fpc"),
            List.of("afp-cuts", "afp-prop"),
            List.of("afp-replica", "afp-prop"));

    private Wins() {}

    static Table table(List<String> systems, List<ModelResults> models) {
        List<String> header = new ArrayList<>(List.of("pair", "all models", "both with a solution", "neither capped"));
        ModelResults.CLASSES.forEach(difficulty -> header.add("class " + difficulty));
        Table table = new Table(header);
        for (List<String> pair : PAIRS) {
            if (systems.containsAll(pair)) {
                List<String> cells = new ArrayList<>(List.of(
                        String.join(" against ", pair),
                        beside(models, pair),
                        beside(where(models, pair, (model, system) -> Double.isFinite(model.gap(system))), pair),
                        beside(
                                where(
                                        models,
                                        pair,
                                        (model, system) -> !model.trial(system).capped()),
                                pair)));
                for (String difficulty : ModelResults.CLASSES) {
                    cells.add(beside(ModelResults.ofClass(models, difficulty), pair));
                }
                table.add(cells);
            }
        }
        return table;
    }

    private static List<ModelResults> where(
            List<ModelResults> models, List<String> pair, BiPredicate<ModelResults, String> holds) {
        return models.stream()
                .filter(model -> pair.stream().allMatch(system -> holds.test(model, system)))
                .toList();
    }

    private static String beside(List<ModelResults> models, List<String> pair) {
        String ours = count(models, pair, ModelResults::gap);
        return ModelResults.PAPER_SYSTEMS.containsAll(pair)
                ? ours + " (" + count(models, pair, (model, system) -> model.published("gap", system)) + ")"
                : ours;
    }

    private static String count(
            List<ModelResults> models, List<String> pair, ToDoubleBiFunction<ModelResults, String> gap) {
        int[] counts = new int[3];
        for (ModelResults model : models) {
            int order = Double.compare(gap.applyAsDouble(model, pair.get(0)), gap.applyAsDouble(model, pair.get(1)));
            counts[1 + Integer.signum(order)]++;
        }
        return counts[0] + "/" + counts[1] + "/" + counts[2];
    }
}
