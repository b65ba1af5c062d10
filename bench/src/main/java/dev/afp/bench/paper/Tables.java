package dev.afp.bench.paper;

import dev.afp.bench.support.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The paper's tables, with the published values in brackets beside ours. */
public final class Tables {
    private static final String UNKNOWN_BEST = "\n\\* No best value is known: gaps are from the best of these runs,"
            + " and do not count as matching a published one.\n";

    private final List<String> systems;
    private final List<ModelResults> models;

    public Tables(List<String> systems, List<ModelResults> models) {
        this.systems = systems;
        this.models = models;
    }

    public String overall() {
        return "## Summary\n\n" + summary()
                + "\n## Pairwise wins\n\nModels on which the first has the lower gap, the same, or the higher.\n\n"
                + Wins.table(systems, models);
    }

    public String byModel() {
        return "## Gap in percent\n\n"
                + perModel("gap", ModelResults::gap, false)
                + (models.stream().allMatch(ModelResults::bestIsKnown) ? "" : UNKNOWN_BEST)
                + "\n## Share of runs that end on a solution\n\n"
                + perModel("success", (model, system) -> model.trial(system).success(), true)
                + "\n## Seconds per run\n\n"
                + perModel("seconds", (model, system) -> model.trial(system).secondsPerRun(), true);
    }

    private Table summary() {

        Table table = new Table(
                "system",
                "solved, of " + models.size(),
                "ended by the cap",
                "no worse than its own column",
                "no worse than the best of six");
        for (String system : systems) {
            Predicate<ModelResults> solved = model -> Double.isFinite(model.gap(system));
            table.add(List.of(
                    system,
                    count(models, solved),
                    count(models, model -> model.trial(system).capped()),
                    ModelResults.PAPER_SYSTEMS.contains(system)
                            ? count(models, model -> model.matches(system, List.of(system)))
                            : "",
                    count(models, model -> model.matches(system, ModelResults.PAPER_SYSTEMS))));
        }
        return table;
    }

    private static long count(List<ModelResults> some, Predicate<ModelResults> holds) {
        return some.stream().filter(holds).count();
    }

    /** With a line of means for each of the paper's classes if {@code averaged}. */
    private Table perModel(String column, ToDoubleBiFunction<ModelResults, String> ours, boolean averaged) {
        Table table =
                new Table(Stream.concat(Stream.of("model"), systems.stream()).toList());
        for (ModelResults model : models) {
            table.add(means(model.name() + (model.bestIsKnown() || averaged ? "" : "*"), List.of(model), column, ours));
        }
        for (String difficulty : ModelResults.CLASSES) {
            List<ModelResults> members = ModelResults.ofClass(models, difficulty);
            if (averaged && !members.isEmpty()) {
                table.add(means("mean of class " + difficulty, members, column, ours));
            }
        }
        return table;
    }

    private List<String> means(
            String label, List<ModelResults> some, String column, ToDoubleBiFunction<ModelResults, String> ours) {
        List<String> cells = new ArrayList<>(List.of(label));
        for (String system : systems) {
            double measured = mean(some, model -> ours.applyAsDouble(model, system));
            double published = mean(some, model -> model.published(column, system));
            cells.add(Table.brief(measured) + (Double.isNaN(published) ? "" : " (" + Table.brief(published) + ")"));
        }
        return cells;
    }

    private static double mean(List<ModelResults> some, ToDoubleFunction<ModelResults> figure) {
        return some.stream().mapToDouble(figure).average().orElseThrow();
    }
}
