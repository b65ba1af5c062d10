package dev.afp.local;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.search.Ranking;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;

/**
 * Feasibility Jump (Luteberget and Sartor, 2023). A variable jumps to the value that minimises the weighted sum of its
 * rows' violations; where no jump helps, the violated rows gain weight. Jumps are computed on demand, for variables
 * sampled from violated rows.
 */
final class FeasibilityJump {
    private static final int SAMPLES = 24;

    private final Assignment state;
    private final Problem problem;
    private final Rng random;

    /** One over each row's mean coefficient, which makes violations comparable. */
    private final double[] unit;

    private final double[] breakpoint;
    private final double[] slopeGain;
    private final int[] order;

    FeasibilityJump(Assignment state, Rng random) {
        this.state = state;
        this.random = random;
        problem = state.problem;
        unit = new double[problem.rowCount];
        for (int i = 0; i < unit.length; i++) {
            unit[i] = 1 / meanSize(i);
        }
        breakpoint = new double[64];
        slopeGain = new double[breakpoint.length];
        order = new int[breakpoint.length];
    }

    private double meanSize(int row) {
        double sum = 0;
        for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1]; k++) {
            sum += Math.abs(problem.rows.value[k]);
        }
        return sum == 0 ? 1 : sum / problem.rows.length(row);
    }

    /** Jumps until no row is violated or the budget ends. */
    void run() {
        while (state.violatedCount > 0 && !state.budget.exhausted()) {
            step();
        }
    }

    private void step() {
        int best = -1;
        double bestValue = 0;
        double bestGain = Tolerances.EPSILON;
        int row = 0;
        for (int sample = 0; sample < SAMPLES && (best < 0 || sample < SAMPLES / 3); sample++) {
            row = sample % 8 == 0 ? state.violated[random.nextInt(state.violatedCount)] : row;
            int length = problem.rows.length(row);
            state.budget.charge(20);
            if (length == 0) {
                continue;
            }
            int entry = problem.rows.start[row] + random.nextInt(length);
            int j = problem.rows.index[entry];
            double limit = state.tightValue(row, entry);
            if (limit != state.x[j]) {
                double value = problem.integer[j] && Math.abs(limit - state.x[j]) == 1 ? limit : jumpValue(j, limit);
                double gain = gain(j, value - state.x[j]);
                if (gain > bestGain) {
                    best = j;
                    bestValue = value;
                    bestGain = gain;
                }
            }
        }
        if (best >= 0) {
            state.move(best, bestValue);
        } else {
            state.bumpWeights(random);
        }
    }

    /** The best value on the way to {@code limit}: where the slope of the weighted violation turns positive. */
    private double jumpValue(int j, double limit) {
        double direction = Math.signum(limit - state.x[j]);
        double longest = Math.abs(limit - state.x[j]);
        SparseMatrix columns = problem.columns;
        double slope = 0;
        int count = 0;
        for (int k = columns.start[j]; k < columns.start[j + 1] && count + 2 <= order.length; k++) {
            int row = columns.index[k];
            double a = direction * columns.value[k];
            double rate = state.weight[row] * unit[row] * Math.abs(a);
            double enters = ((a > 0 ? problem.rowLower[row] : problem.rowUpper[row]) - state.activity[row]) / a;
            double leaves = ((a > 0 ? problem.rowUpper[row] : problem.rowLower[row]) - state.activity[row]) / a;
            slope += enters > Tolerances.EPSILON ? -rate : leaves <= Tolerances.EPSILON ? rate : 0;
            count = addBreakpoint(count, enters, longest, rate);
            count = addBreakpoint(count, leaves, longest, rate);
        }
        state.budget.charge(10 + 8L * Math.min(columns.length(j), order.length));
        Ranking.sort(order, count, breakpoint);
        for (int k = 0; k < count; k++) {
            slope += slopeGain[order[k]];
            if (slope >= 0) {
                double step = breakpoint[order[k]];
                return state.x[j] + direction * (problem.integer[j] ? Math.max(1, Math.rint(step)) : step);
            }
        }
        return limit;
    }

    private int addBreakpoint(int count, double step, double longest, double rate) {
        if (step <= Tolerances.EPSILON || step >= longest) {
            return count;
        }
        order[count] = count;
        breakpoint[count] = step;
        slopeGain[count] = rate;
        return count + 1;
    }

    private double gain(int j, double step) {
        SparseMatrix columns = problem.columns;
        double gain = 0;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            double before = state.excess(row, state.activity[row]);
            double after = state.excess(row, state.activity[row] + step * columns.value[k]);
            gain += state.weight[row] * unit[row] * ((before > 0 ? before : 0) - (after > 0 ? after : 0));
        }
        state.budget.charge(4L * columns.length(j));
        return gain;
    }
}
