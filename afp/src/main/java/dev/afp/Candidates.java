package dev.afp;

import dev.afp.model.Model;
import dev.afp.model.Relation;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Bounds;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Judges the points of solves on a model's expansion: by the model's own definitions, then by the lazy rows. It keeps the
 * best for one objective, and the rows that the callback has given.
 */
final class Candidates implements Screen {
    private final Model model;
    private final Stages stages;
    private final boolean publishes;
    private final Consumer<Solution> accepted;

    /** By their terms, so that their order does not depend on the timing of threads. */
    private final Map<String, Relation> newRows = new TreeMap<>();

    private int rank;
    private boolean hidesRejected;

    private @Nullable Solution best;

    /** {@code accepted} hears of every solution; the listener hears of the better ones only if it {@code publishes}. */
    Candidates(Model model, Stages stages, boolean publishes, Consumer<Solution> accepted) {
        this.model = model;
        this.stages = stages;
        this.publishes = publishes;
        this.accepted = accepted;
    }

    /** From now on, solutions are compared by this objective. */
    void rankBy(int objective) {
        rank = objective;
    }

    /** Whether the search is kept from taking a point that the callback rejects for its incumbent. */
    void hideRejected(boolean hide) {
        hidesRejected = hide;
    }

    @Nullable
    Solution best() {
        return best;
    }

    /** The rows given since the last call. */
    List<Relation> takeRows() {
        List<Relation> rows = List.copyOf(newRows.values());
        newRows.clear();
        return rows;
    }

    @Override
    public double @Nullable [] pass(double[] values, String source) {
        Solution solution =
                model.solution(Arrays.copyOf(values, model.variables().size()));
        if (!(stages.options.relaxes() ? solution.checkRelaxation() : solution.check()).isFeasible()) {
            return null;
        }
        synchronized (stages) {
            if (isAccepted(solution)) {
                keep(solution, source);
            } else if (hidesRejected) {
                return null;
            }
        }
        return solution.expanded().values();
    }

    private boolean isAccepted(Solution candidate) {
        LazyRows lazyRows = stages.options.lazyRows();
        if (lazyRows == null) {
            return true;
        }
        List<Relation> rows = rejecting(lazyRows, candidate);
        rows.forEach(row -> newRows.put(key(row), row));
        return rows.isEmpty();
    }

    /**
     * The rows with which the callback rejects a candidate. A callback that compares without a tolerance also objects to
     * points that miss its rows only by rounding. Those meet the rows as any other row is met, and so are accepted.
     */
    static List<Relation> rejecting(LazyRows lazyRows, Solution candidate) {
        List<Relation> rows = Objects.requireNonNull(
                lazyRows.violatedBy(candidate), "the lazy rows are null; an empty list accepts a candidate");
        if (rows.isEmpty() || !rows.stream().allMatch(row -> row.holdsAt(candidate))) {
            return rows;
        }
        if (rows.stream().noneMatch(row -> maySeemBroken(row, candidate))) {
            throw new IllegalStateException("a candidate was rejected with rows that it meets, such as " + rows.get(0));
        }
        return List.of();
    }

    /** Whether some order of summing its terms in doubles can put them beyond a side. */
    private static boolean maySeemBroken(Relation row, Solution point) {
        double rounded = 0;
        for (Term term : row.expression().terms()) {
            rounded += Tolerances.roundedSize(term.coefficient(), point.value(term.variable()));
        }
        return Bounds.excess(point.value(row.expression()), row.lower(), row.upper())
                > -Tolerances.SUM_ROUNDING * rounded;
    }

    private String key(Relation row) {
        Map<Integer, Double> terms = new TreeMap<>();
        for (Term term : row.expression().terms()) {
            if (term.variable().index() < 0) {
                throw new IllegalArgumentException("a lazy row must be linear, but one holds " + term.variable());
            }
            terms.put(model.own(term.variable()).index(), term.coefficient());
        }
        return terms + " " + row.lower() + " " + row.upper();
    }

    /** Between equal objectives the order of the values decides, so that the timing of threads does not. */
    private void keep(Solution solution, String source) {
        accepted.accept(solution);
        double gain = best == null ? Double.POSITIVE_INFINITY : cost(best) - cost(solution);
        if (gain > 0 || (gain == 0 && best != null && Arrays.compare(solution.values(), best.values()) < 0)) {
            best = solution;
        }
        if (gain > 0 && publishes) {
            stages.publish(solution, rank == 0 ? source : source + ", objective " + (rank + 1));
        }
    }

    /** The present objective, in minimisation form. */
    double cost(Solution solution) {
        return (model.objectives().get(rank).sense() == Sense.MAXIMIZE ? -1 : 1)
                * solution.objectives().get(rank);
    }
}
