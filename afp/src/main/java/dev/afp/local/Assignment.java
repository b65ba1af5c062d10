package dev.afp.local;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/** A point within the bounds, integral where it must be, with its row activities, violated rows and row weights. */
public final class Assignment {
    /** Well inside what the final check allows, to leave room for postsolve. */
    public static final double TOLERANCE = 1e-7;

    final Problem problem;
    public final Budget budget;
    public final double[] x;
    public final double[] activity;
    public final double[] weight;

    /** The first {@link #violatedCount} entries are the violated rows. */
    public final int[] violated;

    public int violatedCount;
    double objective;
    private final int[] placeInViolated;

    public Assignment(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        x = new double[problem.columnCount];
        activity = new double[problem.rowCount];
        weight = new double[problem.rowCount];
        violated = new int[problem.rowCount];
        placeInViolated = new int[problem.rowCount];
        Arrays.fill(weight, 1);
    }

    /** One over the mean size of the nonzero costs; zero without any. */
    public double costUnit() {
        double sum = 0;
        int count = 0;
        for (double cost : problem.cost) {
            sum += Math.abs(cost);
            count += cost == 0 ? 0 : 1;
        }
        return count == 0 ? 0 : count / sum;
    }

    /** Moves to the nearest admissible point. */
    public void load(double[] point) {
        for (int j = 0; j < x.length; j++) {
            x[j] = Tolerances.clamp(
                    problem.integer[j] ? Math.rint(point[j]) : point[j], problem.lower[j], problem.upper[j]);
        }
        violatedCount = 0;
        Arrays.fill(placeInViolated, -1);
        for (int i = 0; i < activity.length; i++) {
            activity[i] = problem.rows.dot(i, x);
            classify(i);
        }
        objective = problem.objective(x);
        budget.charge(2 * problem.size());
    }

    /** How far an activity is outside a row's sides; at most zero if it is inside. */
    public double excess(int row, double value) {
        double above = value - problem.rowUpper[row];
        double below = problem.rowLower[row] - value;
        return above > below ? above : below;
    }

    public void move(int column, double value) {
        double step = value - x[column];
        SparseMatrix columns = problem.columns;
        x[column] = value;
        objective += step * problem.cost[column];
        for (int k = columns.start[column], end = columns.start[column + 1]; k < end; k++) {
            activity[columns.index[k]] += step * columns.value[k];
            classify(columns.index[k]);
        }
        budget.charge(10 + 5L * columns.length(column));
    }

    @Inlinable
    private void classify(int row) {
        boolean isViolated = excess(row, activity[row]) > TOLERANCE;
        int place = placeInViolated[row];
        if (isViolated && place < 0) {
            placeInViolated[row] = violatedCount;
            violated[violatedCount++] = row;
        } else if (!isViolated && place >= 0) {
            int last = violated[--violatedCount];
            violated[place] = last;
            placeInViolated[last] = place;
            placeInViolated[row] = -1;
        }
    }

    /** The value of an entry's column that just satisfies the entry's violated row, within its bounds. */
    public double tightValue(int row, int entry) {
        int j = problem.rows.index[entry];
        double side = activity[row] > problem.rowUpper[row] ? problem.rowUpper[row] : problem.rowLower[row];
        double step = (side - activity[row]) / problem.rows.value[entry];
        if (problem.integer[j]) {
            step = step > 0 ? Math.ceil(step - Tolerances.EPSILON) : Math.floor(step + Tolerances.EPSILON);
        }
        return Math.abs(step) > Tolerances.HUGE
                ? x[j]
                : Tolerances.clamp(x[j] + step, problem.lower[j], problem.upper[j]);
    }

    /** The value furthest in the direction that lowers the objective at which no row becomes violated. */
    double liftedValue(int j) {
        double direction = problem.cost[j] > 0 ? -1 : 1;
        double room = direction > 0 ? problem.upper[j] - x[j] : x[j] - problem.lower[j];
        double least = problem.integer[j] ? 1 - Tolerances.EPSILON : Tolerances.FEASIBILITY;
        SparseMatrix columns = problem.columns;
        int k = columns.start[j];
        for (; k < columns.start[j + 1] && room >= least; k++) {
            int row = columns.index[k];
            double a = direction * columns.value[k];
            double allowed = ((a > 0 ? problem.rowUpper[row] : problem.rowLower[row]) - activity[row]) / a;
            room = allowed < room ? allowed : room;
        }
        budget.charge(3 + 4L * (k - columns.start[j]));
        if (room < least || room > Tolerances.HUGE) {
            return x[j];
        }
        return x[j] + direction * (problem.integer[j] ? Math.floor(room + Tolerances.EPSILON) : room);
    }
}
