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
        String name,
        double best,
        boolean bestIsKnown,
        boolean generalIntegers,
        Map<String, Trial> trials,
        Map<String, String> published) {
    static final List<String> PAPER_SYSTEMS = List.of("afp", "fp", "afp-1", "fp-1", "fp2", "fpc");

    /** The paper's classes of difficulty. */
    static final List<String> CLASSES = List.of("A", "B", "C");

    /** The paper's gap in percent, to its two decimals; infinite without a solution. */
    double gap(String system) {
        double objective = trial(system).objective();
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
                && columns.stream().allMatch(column -> gap <= published("gap", column));
    }
}
