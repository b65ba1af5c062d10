package dev.afp.bench.paper;

import dev.afp.io.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What the systems reached on one model.
 *
 * @param best the objective that gaps are measured from, in minimisation form
 * @param bestIsKnown false if that is only the best of these trials, which makes gaps look smaller than published ones
 * @param published the model's line of the paper's results
 */
public record ModelResults(
        String name, double best, boolean bestIsKnown, Map<String, Trial> trials, Map<String, String> published) {

    static final List<String> PAPER_SYSTEMS = List.of("afp", "fp", "afp-1", "fp-1", "fp2", "fpc");

    /** The paper's classes of difficulty. */
    static final List<String> CLASSES = List.of("A", "B", "C");

    /** The paper's gap in percent, to its two decimals; infinite without a solution. */
    double gap(String system) {
        return gap(trial(system).objective(), best);
    }

    /** Whether an objective is no worse than all six published results on the model. */
    public static boolean matchesPaper(double objective, double best, Map<String, String> published) {
        return PAPER_SYSTEMS.stream().allMatch(system -> gap(objective, best) <= toMatch(published, system));
    }

    /** A published gap is negative where the paper beat the best value of its day. Today's best value matches that. */
    private static double toMatch(Map<String, String> published, String system) {
        return Math.max(0, Numbers.parse(published.getOrDefault("gap_" + system, "")));
    }

    private static double gap(double objective, double best) {
        return Double.isFinite(objective)
                ? Math.rint(10_000 * (objective - best) / Math.max(1, Math.abs(best))) / 100 + 0.0
                : objective;
    }

    Trial trial(String system) {
        return Objects.requireNonNull(trials.get(system));
    }

    double published(String column, String system) {
        return Numbers.parse(published.getOrDefault(column + "_" + system, ""));
    }

    static List<ModelResults> ofClass(List<ModelResults> models, String difficulty) {
        return models.stream()
                .filter(model -> difficulty.equals(model.published.get("class")))
                .toList();
    }

    /** Whether the system has a solution, and its gap is no worse than any of these published ones. */
    boolean matches(String system, List<String> columns) {
        double gap = gap(system);
        return bestIsKnown
                && Double.isFinite(gap)
                && columns.stream().allMatch(column -> gap <= toMatch(published, column));
    }
}
