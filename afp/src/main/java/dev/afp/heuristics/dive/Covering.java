package dev.afp.heuristics.dive;

import dev.afp.local.Assignment;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.search.Search;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A greedy search with backtracking on the rows that hold only integer variables. From a resting point it takes the
 * violated row with the least freedom, moves that row's most useful variable, and propagates. Rows that fail often are
 * taken sooner in later attempts (Boussemart and others, 2004).
 */
final class Covering implements Rule {
    private static final int FEWEST_SAMPLES = 8;
    private static final int MOST_SAMPLES = 300;
    private static final int MOST_FAILURES = 100;

    private final Problem problem;
    private final Domain domain;
    private final Rng random;
    private final Assignment state;
    private final double costUnit;
    private final Dive dive;

    /** The row that each decision was made for. */
    private final IntArrayList rowAtDepth = new IntArrayList();

    /** The columns that bounds have moved: the places of those bounds on the trail, and the values before. */
    private final IntArrayList moved = new IntArrayList();

    private final DoubleArrayList movedFrom = new DoubleArrayList();
    private double noise;
    private int samples;

    private int followed;

    Covering(Search search, Dive dive) {
        this.dive = dive;
        domain = dive.domain;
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
     * Moves the point until those rows hold, with restarts, until the budget ends. The dive ends without decisions.
     *
     * @return whether the rows hold
     */
    boolean mend(double[] point) {
        state.load(point);
        samples = affordableSamples();
        followed = 0;
        Dive.State ending = Dive.State.DEAD_END;
        while (ending == Dive.State.DEAD_END && !dive.isRefuted()) {
            dive.retreat(0, this);
            dive.recoverBy(Dive.Recovery.LEARN, MOST_FAILURES);
            ending = dive.run(this);
            noise = 1;
        }
        System.arraycopy(state.x, 0, point, 0, point.length);
        moved.clear();
        movedFrom.clear();
        rowAtDepth.clear();
        dive.retreat(0, this);
        return ending == Dive.State.COMPLETE;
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

    @Override
    public Dive.State step(Dive own) {
        followBounds();
        if (state.violatedCount == 0) {
            return Dive.State.COMPLETE;
        }
        int row = tightestRow();
        rowAtDepth.size(dive.depth());
        rowAtDepth.add(row);
        return decide(row);
    }

    @Override
    public void leaving(int depth, int mark) {
        if (!rowAtDepth.isEmpty()) {
            state.weight[rowAtDepth.topInt()]++;
        }
        while (!moved.isEmpty() && moved.topInt() >= mark) {
            state.move(domain.sideAt(moved.popInt()) >> 1, movedFrom.popDouble());
        }
        followed = Math.min(followed, mark);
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

    private Dive.State decide(int row) {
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
        return best < 0 ? Dive.State.DEAD_END : dive.decide(Domain.side(best, bestValue < state.x[best]), bestValue);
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

    /** Moves the point into the bounds that have changed. */
    private void followBounds() {
        for (; followed < domain.mark(); followed++) {
            int j = domain.sideAt(followed) >> 1;
            if (problem.integer[j] && (state.x[j] < domain.lower[j] || state.x[j] > domain.upper[j])) {
                moved.add(followed);
                movedFrom.add(state.x[j]);
                state.move(j, Tolerances.clamp(state.x[j], domain.lower[j], domain.upper[j]));
            }
        }
    }
}
