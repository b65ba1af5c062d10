package dev.afp.local;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Rng;
import dev.afp.structure.Ranking;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The columns that could move so that the objective falls, and the best such moves. */
final class PaidColumns {
    private static final int SAMPLES = 64;

    /** After {@link #choose}: the value to move to, and the penalty that this adds for each unit that it saves. */
    double value;

    double loss;

    private final Assignment state;
    private final Problem problem;
    private final Penalties penalties;
    private final Moves moves;

    /** All such columns, and some that no longer are. */
    private final IntArrayList columns = new IntArrayList();

    private final boolean[] isListed;

    /** A random column of a large problem misses the cache several times. */
    private final long sampleWork;

    PaidColumns(Assignment state, Penalties penalties, Moves moves) {
        this.state = state;
        this.penalties = penalties;
        this.moves = moves;
        problem = state.problem;
        isListed = new boolean[problem.columnCount];
        sampleWork = 14L + Math.min(150, (problem.rowCount + problem.columnCount) / 4000);
    }

    private boolean isPaid(int j) {
        return problem.cost[j] > 0
                ? state.x[j] > problem.lower[j]
                : problem.cost[j] < 0 && state.x[j] < problem.upper[j];
    }

    void note(int j) {
        if (!isListed[j] && isPaid(j)) {
            isListed[j] = true;
            columns.add(j);
        }
    }

    /** 1-opt: lowers the objective by single moves that keep the point feasible, costliest variables first. */
    void lift() {
        IntArrayList movable = new IntArrayList();
        DoubleArrayList gains = new DoubleArrayList();
        for (int k = 0; k < columns.size(); k++) {
            int j = columns.getInt(k);
            double gain = problem.cost[j] * (state.liftedValue(j) - state.x[j]);
            if (gain < 0) {
                movable.add(j);
                gains.add(gain);
            }
        }
        int[] order = new int[movable.size()];
        for (int k = 0; k < order.length; k++) {
            order[k] = k;
        }
        Ranking.sort(order, order.length, gains.elements());
        for (int k : order) {
            int j = movable.getInt(k);
            double lifted = state.liftedValue(j);
            if (lifted != state.x[j]) {
                moves.make(j, lifted);
            }
        }
    }

    /** Of a sample, the column that saves with the least loss; or -1. A column moves no further than saves {@code needed}. */
    int choose(double needed, Rng random) {
        int best = -1;
        loss = Double.POSITIVE_INFINITY;
        boolean all = columns.size() <= SAMPLES;
        for (int sample = Math.min(SAMPLES, columns.size()) - 1; sample >= 0; sample--) {
            int place = all ? sample : random.nextInt(columns.size());
            int j = columns.getInt(place);
            if (!isPaid(j)) {
                isListed[j] = false;
                columns.set(place, columns.topInt());
                columns.popInt();
            } else if (!moves.isTabu(j, -problem.cost[j])) {
                best = compare(j, best, needed) ? j : best;
            }
            state.budget.charge(sampleWork);
        }
        return best;
    }

    private boolean compare(int j, int best, double needed) {
        double reach = needed / Math.abs(problem.cost[j]);
        reach = problem.integer[j] ? Math.ceil(reach) : Math.max(reach, 0.01 * Math.abs(state.x[j]) + 1e-4);
        double to =
                Tolerances.clamp(state.x[j] - Math.signum(problem.cost[j]) * reach, problem.lower[j], problem.upper[j]);
        double own = penalties.gain(j, to - state.x[j]) / (problem.cost[j] * (to - state.x[j]));
        boolean better =
                Math.abs(to) < Tolerances.HUGE && (own < loss || (own == loss && best >= 0 && moves.isOlder(j, best)));
        if (better) {
            loss = own;
            value = to;
        }
        return better;
    }
}
