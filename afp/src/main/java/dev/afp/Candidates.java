package dev.afp;

import dev.afp.core.ConstraintHandler;
import dev.afp.core.Cut;
import dev.afp.formulation.ExtendedPoints;
import dev.afp.model.Model;
import dev.afp.model.Relation;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Judges the points of solves on a model's expansion: by the model's own definitions, then by the lazy rows. It keeps the
 * best for one objective, and the rows that the callback has given.
 */
final class Candidates implements CandidateFilter, ConstraintHandler {
    /** The work that a call of the lazy rows counts for: for each nonzero and variable of the model, and for each term that it returns. */
    private static final long CALL_WORK = 10;

    private static final long TERM_WORK = 100;

    /** The terms of a tree's lazy rows that are kept for the next round, which can ask for the others again. */
    private static final long MOST_KEPT_TERMS = 200_000;

    private final Model model;
    private final Monitor monitor;
    private final Settings settings;
    private final boolean publishes;
    private final Consumer<Solution> accepted;

    /** Shortest first. They are sorted so that the timing of threads decides neither their order nor which are kept. */
    private final NavigableSet<Cut> newRows = new TreeSet<>(Comparator.<Cut>comparingInt(row -> row.index.length)
            .thenComparing(row -> row.index, Arrays::compare)
            .thenComparing(row -> row.value, Arrays::compare)
            .thenComparingDouble(row -> row.side));

    private long keptTerms;
    private int rank;
    private boolean inTree;
    private boolean isRelaxation;

    private @Nullable Solution best;

    /** {@code accepted} hears of every solution; the listener hears of the better ones only if it {@code publishes}. */
    Candidates(Model model, Monitor monitor, boolean publishes, Consumer<Solution> accepted) {
        this.model = model;
        this.monitor = monitor;
        settings = monitor.options.values;
        this.publishes = publishes;
        this.accepted = accepted;
    }

    /** From now on, solutions are compared by this objective. */
    void rankBy(int objective) {
        rank = objective;
    }

    /**
     * Tells of the next solve whether it takes rows into its tree, and otherwise takes a rejected point for a solution; and whether
     * its model keeps all solutions.
     */
    void beginRound(boolean separates, boolean keepsAll) {
        inTree = separates;
        isRelaxation = keepsAll;
    }

    /** Whether a point that meets the model can be rejected. */
    boolean mayReject() {
        return settings.lazyRows != null;
    }

    boolean hasCallbacks() {
        return mayReject() || settings.cuts != null;
    }

    @Override
    public boolean hasHandlers() {
        return inTree;
    }

    @Override
    public boolean isFirstObjective() {
        return rank == 0;
    }

    @Override
    public boolean boundsRun() {
        return publishes && rank == 0 && isRelaxation;
    }

    @Nullable
    Solution best() {
        return best;
    }

    /** The rows given since the last call. */
    List<Cut> takeRows() {
        List<Cut> rows = List.copyOf(newRows);
        forgetRows();
        return rows;
    }

    private void forgetRows() {
        newRows.clear();
        keptTerms = 0;
    }

    @Override
    public double @Nullable [] pass(double[] values, String source) {
        Solution solution = candidate(values);
        if (solution == null) {
            return null;
        }
        synchronized (this) {
            List<Cut> rows = rowsAgainst(solution);
            newRows.addAll(rows);
            if (rows.isEmpty()) {
                keep(solution, source);
            } else if (inTree) {
                return null;
            }
        }
        return solution.expanded().values();
    }

    /** Null unless the values meet the model. */
    private @Nullable Solution candidate(double[] values) {
        Solution solution = ExtendedPoints.project(values, model);
        return settings.accepts(solution) ? solution : null;
    }

    private List<Cut> rowsAgainst(Solution candidate) {
        LazyRows lazyRows = settings.lazyRows;
        return lazyRows == null
                ? List.of()
                : LazyCallback.inequalities(model, LazyCallback.rejecting(lazyRows, candidate));
    }

    @Override
    public boolean hasRejected() {
        synchronized (this) {
            return !newRows.isEmpty();
        }
    }

    @Override
    public List<ConstraintHandler> handlers(Problem searched) {
        return inTree ? List.of(this) : List.of();
    }

    /** The user's cuts, for the main tree alone. */
    @Override
    public List<Cut> separate(double[] point, boolean inSubMip, Budget budget) {
        UserCuts cuts = settings.cuts;
        if (cuts == null || inSubMip) {
            return List.of();
        }
        Solution relaxed = ExtendedPoints.project(point, model);
        List<Relation> rows = Objects.requireNonNull(
                cuts.separate(relaxed), "the cuts are null; return an empty list if there are none");
        return charged(LazyCallback.inequalities(model, rows), budget);
    }

    private List<Cut> charged(List<Cut> rows, Budget budget) {
        budget.charge(
                CALL_WORK * (model.nonzeroCount() + (long) model.variables().size()));
        for (Cut row : rows) {
            budget.charge(TERM_WORK * row.index.length);
        }
        return rows;
    }

    /** The rows are kept for a later round only while the model may yet be infeasible. */
    @Override
    public List<Cut> check(double[] point, Consumer<double[]> corrected, Budget budget) {
        Solution candidate = mayReject() ? candidate(point) : null;
        if (candidate == null) {
            return List.of();
        }
        List<Cut> rows;
        synchronized (this) {
            rows = rowsAgainst(candidate);
            if (best == null) {
                keepShortest(rows);
            }
        }
        return charged(rows, budget);
    }

    private void keepShortest(List<Cut> rows) {
        for (Cut row : rows) {
            keptTerms += newRows.add(row) ? row.index.length : 0;
        }
        // The row that passes the limit stays, so that no longer one can take its room later.
        while (newRows.size() > 1 && keptTerms - newRows.last().index.length > MOST_KEPT_TERMS) {
            keptTerms -= Objects.requireNonNull(newRows.pollLast()).index.length;
        }
    }

    /** Between equal objectives the order of the values decides, so that the timing of threads does not. */
    private void keep(Solution solution, String source) {
        if (!monitor.reporter.isWanted(solution.objective())) {
            return;
        }
        if (publishes && (best == null || cost(solution) < cost(best))) {
            monitor.admitSolution();
        }
        accepted.accept(solution);
        if (inTree && best == null) {
            forgetRows();
        }
        double gain = best == null ? Double.POSITIVE_INFINITY : cost(best) - cost(solution);
        if (gain > 0 || (gain == 0 && best != null && Arrays.compare(solution.values(), best.values()) < 0)) {
            best = solution;
            if (gain == 0 && publishes) {
                monitor.reporter.correct(solution);
            }
        }
        if (gain > 0 && publishes) {
            monitor.reporter.publish(solution, rank == 0 ? source : source + ", objective " + (rank + 1));
        }
    }

    /** The present objective, in minimisation form. */
    double cost(Solution solution) {
        return (model.objectives().get(rank).sense() == Sense.MAXIMIZE ? -1 : 1)
                * solution.objectives().get(rank);
    }
}
