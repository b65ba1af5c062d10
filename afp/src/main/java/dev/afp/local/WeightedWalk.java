package dev.afp.local;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Local search on weighted violations. Each step mends a violated row, and where no move or chain gains, violated rows get
 * more weight. A point that is not below the cutoff is pushed there by the move that loses least for what it saves, and
 * that ratio is the objective's price in all other moves.
 */
final class WeightedWalk {
    private static final int MOST_BUMPS = 10;

    final Assignment state;

    /** The best solution of the last {@link #run}; without one, the point with the fewest violated rows since the start. */
    final double[] best;

    /** The number of rows that {@link #best} violates. */
    int fewest;

    /** Whether the point is held below the cutoff throughout, or pushed there only when it is feasible. */
    boolean holdsBelowCutoff;

    boolean triesChains = true;

    private final Rng random;
    private final Penalties penalties;
    private final Moves moves;
    private final PaidColumns paid;
    private final double costUnit;

    /** The columns in which the point may differ from {@link #best}. */
    private final IntArrayList strayed = new IntArrayList();

    private final boolean[] hasStrayed;

    /** Whether the point has been loaded, and not yet tried for single moves that lower the objective. */
    private boolean lifts;

    WeightedWalk(Problem problem, Budget budget, Rng random) {
        this.random = random;
        state = new Assignment(problem, budget);
        penalties = new Penalties(state);
        moves = new Moves(state, penalties, random);
        paid = new PaidColumns(state, penalties, moves);
        best = new double[problem.columnCount];
        hasStrayed = new boolean[best.length];
        costUnit = state.costUnit();
        moves.price = 0.01 * costUnit;
    }

    /** Walks in this style from the next {@link #load} on, and if that is another than before, with new weights. */
    @SuppressWarnings("ReferenceEquality")
    void adopt(Style style) {
        if (style != penalties.style) {
            penalties.style = style;
            penalties.forgetWeights();
        }
    }

    /** Goes on from this point, with the weights as they are. */
    void load(double[] point) {
        state.load(point);
        penalties.refresh();
        for (int j = 0; j < best.length; j++) {
            paid.note(j);
        }
        System.arraycopy(state.x, 0, best, 0, best.length);
        fewest = state.violatedCount;
        lifts = true;
    }

    /** Searches until the budget ends, or until the first success if there is no cutoff. Returns whether it had one. */
    boolean run(double cutoff) {
        double wanted = cutoff;
        boolean found = false;
        do {
            if (state.violatedCount == 0 && (state.objective <= wanted || lifts)) {
                paid.lift();
                lifts = false;
            }
            followMoves();
            if (state.violatedCount == 0 && state.objective <= wanted) {
                keepPoint();
                wanted = state.objective - 1e-6 * (1 + Math.abs(state.objective));
                found = true;
                if (cutoff == Double.POSITIVE_INFINITY || costUnit == 0) {
                    break;
                }
            } else if (state.violatedCount < fewest && !found) {
                keepPoint();
            }
            step(wanted);
        } while (!state.budget.exhausted());
        followMoves();
        return found;
    }

    private void followMoves() {
        while (!moves.moved.isEmpty()) {
            int j = moves.moved.popInt();
            paid.note(j);
            if (!hasStrayed[j]) {
                hasStrayed[j] = true;
                strayed.add(j);
            }
        }
    }

    private void keepPoint() {
        fewest = state.violatedCount;
        while (!strayed.isEmpty()) {
            int j = strayed.popInt();
            hasStrayed[j] = false;
            best[j] = state.x[j];
        }
    }

    private void step(double wanted) {
        moves.tick();
        state.budget.charge(60);
        boolean pushes = state.objective > wanted && (state.violatedCount == 0 || holdsBelowCutoff);
        if (!(pushes && pushDown(state.objective - wanted)) && state.violatedCount > 0) {
            mend(state.violated[random.nextInt(state.violatedCount)]);
        }
    }

    private boolean pushDown(double needed) {
        int j = paid.choose(needed, random);
        if (j < 0) {
            return false;
        }
        moves.price += 0.1 * (Math.max(paid.loss, 0.01 * costUnit) - moves.price);
        if (holdsBelowCutoff || !triesChains || !moves.tryChain(j, paid.value)) {
            moves.make(j, paid.value);
        }
        return true;
    }

    private void mend(int row) {
        moves.searchRow(row, state.activity[row]);
        int j = moves.column;
        double value = moves.value;
        if (moves.score > Tolerances.EPSILON && !holdsBelowCutoff) {
            moves.make(j, value);
        } else if (j < 0 || !triesChains || !moves.tryChain(j, value)) {
            if (j >= 0 && (holdsBelowCutoff || random.nextDouble() < penalties.style.daring())) {
                moves.make(j, value);
            } else {
                penalties.bump(row);
            }
            bumpViolated();
        }
    }

    private void bumpViolated() {
        int count = Math.min(state.violatedCount, MOST_BUMPS);
        for (int k = 0; k < count; k++) {
            penalties.bump(state.violated[count == state.violatedCount ? k : random.nextInt(state.violatedCount)]);
        }
    }
}
