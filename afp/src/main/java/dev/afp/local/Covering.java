package dev.afp.local;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.search.Search;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * A greedy search with backtracking on the rows that hold only integer variables. From a resting point it takes the
 * violated row with the least freedom, moves that row's most useful variable, and propagates. Rows that fail often are
 * taken sooner in later attempts (Boussemart and others, 2004).
 */
final class Covering {
    private static final int FEWEST_SAMPLES = 8;
    private static final int MOST_SAMPLES = 300;
    private static final int MOST_FAILURES = 100;

    private final Problem problem;
    private final Domain domain;
    private final Rng random;
    private final Assignment state;
    private final double costUnit;
    private final ArrayDeque<Decision> decisions = new ArrayDeque<>();
    private final IntArrayList moved = new IntArrayList();
    private final DoubleArrayList movedFrom = new DoubleArrayList();
    private double noise;
    private int samples;

    /** A bound that was set for a row, and the lengths of the domain's trail and of {@link #moved} before. */
    private record Decision(int row, int side, double value, int mark, int moves) {}

    Covering(Search search, Domain domain) {
        this.domain = domain;
        random = search.random;
        problem = withoutMixedRows(search.problem);
        state = new Assignment(problem, search.budget);
        costUnit = state.costUnit();
    }

    private static Problem withoutMixedRows(Problem whole) {
        double[] lower = whole.rowLower.clone();
        double[] upper = whole.rowUpper.clone();
        for (int j : whole.continuous()) {
            for (int k = whole.columns.start[j], end = whole.columns.start[j + 1]; k < end; k++) {
                lower[whole.columns.index[k]] = Double.NEGATIVE_INFINITY;
                upper[whole.columns.index[k]] = Double.POSITIVE_INFINITY;
            }
        }
        return whole.withSides(lower, upper);
    }

    /**
     * Moves the point until those rows hold, with restarts, until the budget ends. The point must be within the domain,
     * which ends as it began.
     *
     * @return whether the rows hold
     */
    boolean mend(double[] point) {
        state.load(point);
        samples = affordableSamples();
        int mark = domain.mark();
        while (state.violatedCount > 0 && !state.budget.exhausted()) {
            undo(mark, 0);
            decisions.clear();
            descend();
            noise = 1;
        }
        System.arraycopy(state.x, 0, point, 0, point.length);
        domain.undo(mark);
        moved.clear();
        movedFrom.clear();
        return state.violatedCount == 0;
    }

    /** The rows and columns that a decision may look at, if each step that a row needs takes a decision. */
    private int affordableSamples() {
        double steps = 1;
        for (int k = 0; k < state.violatedCount; k++) {
            int row = state.violated[k];
            double unit = problem.rows.length(row) == 0 ? 1 : Math.abs(problem.rows.value[problem.rows.start[row]]);
            steps += Math.min(problem.rows.length(row), Math.ceil(state.excess(row, state.activity[row]) / unit));
        }
        double sampleWork = 20 + 5.0 * problem.rows.nonzeros() / problem.columnCount;
        return (int)
                Tolerances.clamp(state.budget.remaining() / (1.5 * steps * sampleWork), FEWEST_SAMPLES, MOST_SAMPLES);
    }

    private void descend() {
        int failures = 0;
        while (state.violatedCount > 0 && !state.budget.exhausted()) {
            Decision decision = decide(tightestRow());
            if (decision != null) {
                decisions.push(decision);
            }
            boolean consistent = decision != null && impose(decision.side(), decision.value());
            while (!consistent) {
                if (decisions.isEmpty() || ++failures > MOST_FAILURES) {
                    return;
                }
                Decision failed = decisions.pop();
                undo(failed.mark(), failed.moves());
                state.weight[failed.row()]++;
                consistent = impose(failed.side() ^ 1, failed.value() + ((failed.side() & 1) == 0 ? -1 : 1));
            }
        }
    }

    private int tightestRow() {
        int count = Math.min(state.violatedCount, samples);
        int best = state.violated[state.violatedCount - 1];
        double least = Double.POSITIVE_INFINITY;
        for (int k = state.violatedCount - 1; k >= state.violatedCount - count; k--) {
            int row = state.violated[k];
            double freedom = domain.freedom(row, state.activity[row] > problem.rowUpper[row]) / state.weight[row];
            if (freedom < least) {
                least = freedom;
                best = row;
            }
        }
        state.budget.charge(20 + 5L * count);
        return best;
    }

    private @Nullable Decision decide(int row) {
        int length = problem.rows.length(row);
        int first = problem.rows.start[row];
        int best = -1;
        double bestValue = 0;
        double lowest = Double.POSITIVE_INFINITY;
        int visited = 0;
        for (int at = length > samples || (noise > 0 && length > 0) ? random.nextInt(length) : 0, scored = 0;
                visited < length && scored < samples;
                visited++) {
            int j = problem.rows.index[first + at];
            double value = domain.isFixed(j)
                    ? state.x[j]
                    : Tolerances.clamp(state.tightValue(row, first + at), domain.lower[j], domain.upper[j]);
            if (value != state.x[j]) {
                scored++;
                double price = price(j, value - state.x[j]) * (1 + noise * random.nextDouble());
                if (price < lowest) {
                    lowest = price;
                    best = j;
                    bestValue = value;
                }
            }
            at = at + 1 == length ? 0 : at + 1;
        }
        state.budget.charge(3L * visited);
        return best < 0
                ? null
                : new Decision(
                        row, Domain.side(best, bestValue < state.x[best]), bestValue, domain.mark(), moved.size());
    }

    /** What a step costs, a broken row counting as a mean cost, for each violated row's worth that it mends. */
    private double price(int j, double step) {
        double paid = 0.01 + Math.max(0, costUnit * problem.cost[j] * step);
        double mended = Tolerances.EPSILON;
        SparseMatrix columns = problem.columns;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            double before = state.excess(row, state.activity[row]);
            double after = state.excess(row, state.activity[row] + step * columns.value[k]);
            if (before > Assignment.TOLERANCE && after < before) {
                mended += after > 0 ? 1 - after / before : 1;
            } else if (after > Assignment.TOLERANCE) {
                paid++;
            }
        }
        state.budget.charge(10 + 5L * columns.length(j));
        return paid / mended;
    }

    /** Tightens and propagates, and moves the point into the new bounds. Returns false on a conflict. */
    private boolean impose(int side, double value) {
        int mark = domain.mark();
        domain.tighten(side, value);
        if (!domain.propagate()) {
            return false;
        }
        for (int place = mark, end = domain.mark(); place < end; place++) {
            int j = domain.sideAt(place) >> 1;
            if (problem.integer[j] && (state.x[j] < domain.lower[j] || state.x[j] > domain.upper[j])) {
                moved.add(j);
                movedFrom.add(state.x[j]);
                state.move(j, Tolerances.clamp(state.x[j], domain.lower[j], domain.upper[j]));
            }
        }
        return true;
    }

    private void undo(int mark, int moves) {
        domain.undo(mark);
        while (moved.size() > moves) {
            state.move(moved.popInt(), movedFrom.popDouble());
        }
    }
}
