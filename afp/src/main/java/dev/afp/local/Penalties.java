package dev.afp.local;

import dev.afp.problem.Problem;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * The weighted violation of an assignment, and what each move would gain on it. A violated row counts a half, and more
 * by the {@link Style}'s slope. The gains of flipping binaries are kept up to date as the point
 * moves, but for their part in long rows, where that would cost more than it saves.
 */
final class Penalties {
    /** The longest rows whose part is kept: with equal coefficients, where few moves change the gains, and with others. */
    private static final int LONG_UNIFORM_ROW = 1500;

    private static final int LONG_ROW = 150;

    /** What a decay leaves of the weight that a row has gained. */
    private static final double KEPT_WEIGHT = 0.4;

    /** +1 for a binary at 0, -1 for a binary at 1, and 0 for other columns. */
    final double[] flip;

    /** A {@link #refresh} must follow a change. */
    Style style = Style.BY_SIZE;

    private final Assignment state;
    private final Problem problem;
    private final double[] flipGain;
    private final double[] unit;

    /** The largest coefficient of a binary in each row that is kept; -1 in the others. */
    private final double[] widest;

    private final boolean[] inLongRow;
    private double addedWeight;

    Penalties(Assignment state) {
        this.state = state;
        problem = state.problem;
        flip = new double[problem.columnCount];
        flipGain = new double[flip.length];
        inLongRow = new boolean[flip.length];
        unit = new double[problem.rowCount];
        widest = new double[unit.length];
        for (int row = 0; row < unit.length; row++) {
            measure(row);
        }
        state.budget.charge(3 * problem.size());
    }

    private void measure(int row) {
        SparseMatrix rows = problem.rows;
        double sum = 0;
        double largest = 0;
        for (int k = rows.start[row], end = rows.start[row + 1]; k < end; k++) {
            double size = Math.abs(rows.value[k]);
            sum += size;
            largest = size > largest && problem.isBinary(rows.index[k]) ? size : largest;
        }
        int length = rows.length(row);
        unit[row] = sum == 0 ? 1 : length / sum;
        boolean isLong = largest > 0 && length > (sum == largest * length ? LONG_UNIFORM_ROW : LONG_ROW);
        widest[row] = isLong || largest == 0 ? -1 : largest;
        for (int k = rows.start[row]; isLong && k < rows.start[row + 1]; k++) {
            inLongRow[rows.index[k]] = true;
        }
    }

    /** Computes all gains anew, after the assignment has been loaded. */
    void refresh() {
        for (int j = 0; j < flip.length; j++) {
            flip[j] = problem.isBinary(j) ? 1 - 2 * state.x[j] : 0;
            flipGain[j] = 0;
        }
        for (int row = 0; row < unit.length; row++) {
            count(row, state.activity[row], state.weight[row]);
        }
        state.budget.charge(4L * (flip.length + unit.length));
    }

    private double penalty(int row, double activity) {
        double excess = state.excess(row, activity);
        return excess > Assignment.TOLERANCE ? 0.5 + excess * style.slope() * unit[row] : 0;
    }

    /** Adds a multiple of a row's part at this activity to the gains of its binaries. */
    private void count(int row, double activity, double weight) {
        if (widest[row] < 0 || state.excess(row, activity) + widest[row] <= Assignment.TOLERANCE) {
            return;
        }
        SparseMatrix rows = problem.rows;
        double now = penalty(row, activity);
        double lower = problem.rowLower[row] - activity;
        double upper = problem.rowUpper[row] - activity;
        double rowSlope = style.slope() * unit[row];
        for (int k = rows.start[row], end = rows.start[row + 1]; k < end; k++) {
            int j = rows.index[k];
            double step = flip[j] * rows.value[k];
            double excess = step - upper > lower - step ? step - upper : lower - step;
            flipGain[j] += weight * (excess > Assignment.TOLERANCE ? now - 0.5 - excess * rowSlope : now);
        }
        state.budget.charge(6 + 2L * rows.length(row));
    }

    void move(int j, double value) {
        SparseMatrix columns = problem.columns;
        double step = value - state.x[j];
        double gain = flipGain[j];
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            count(row, state.activity[row], -state.weight[row]);
            count(row, state.activity[row] + step * columns.value[k], state.weight[row]);
        }
        flip[j] = -flip[j];
        flipGain[j] = -gain;
        state.move(j, value);
    }

    /** What the move gains in one of its rows, if that row were at the given activity. */
    double gainIn(int row, double activity, double change) {
        return state.weight[row] * (penalty(row, activity) - penalty(row, activity + change));
    }

    /** Whether {@link #gain} takes no pass over the column. */
    boolean isKept(int j) {
        return flip[j] != 0 && !inLongRow[j];
    }

    double gain(int j, double step) {
        return isKept(j) ? flipGain[j] : gainAt(state.activity, j, step);
    }

    /** What the move would gain if the rows had these activities. */
    double gainAt(double[] activity, int j, double step) {
        SparseMatrix columns = problem.columns;
        double gain = 0;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            gain += gainIn(row, activity[row], step * columns.value[k]);
        }
        state.budget.charge(8 + 4L * columns.length(j));
        return gain;
    }

    /** Gives all rows their first weight again. A {@link #refresh} must follow. */
    void forgetWeights() {
        Arrays.fill(state.weight, 1);
        addedWeight = 0;
    }

    /** Makes a row count for more. Weights decay once they have grown large, so that old troubles are forgotten. */
    void bump(int row) {
        double more = 1 + Math.floor(style.growth() * state.weight[row]);
        state.weight[row] += more;
        count(row, state.activity[row], more);
        addedWeight += more;
        if (addedWeight > style.memory() * unit.length + 1000) {
            addedWeight *= KEPT_WEIGHT;
            for (int i = 0; i < unit.length; i++) {
                state.weight[i] = 1 + Math.floor(KEPT_WEIGHT * state.weight[i]);
            }
            refresh();
        }
    }
}
