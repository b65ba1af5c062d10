package dev.afp.lp.firstorder;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The columns that may soon move, with the rows that have a price or that those columns could violate. Step sizes are
 * those of this submatrix (Pock and Chambolle, 2011), and so far longer than the whole matrix would allow.
 */
final class WorkingSet {
    /** The share for which columns outside the set count in a row's step, so that its price does not wake them all at once. */
    private static final double DORMANT_SHARE = 0.1;

    /** The first {@link #columnCount} are the columns. Line k of the submatrix belongs to the k-th. */
    final int[] columns;

    final int[] rows;
    int[] start;
    int[] index = IntArrays.EMPTY_ARRAY;
    double[] value = DoubleArrays.EMPTY_ARRAY;
    int columnCount;
    int rowCount;

    /** What the other columns add to each row. */
    final double[] fixedActivity;
    /** A column keeps its step after it has left the set. */
    final double[] columnStep;
    /** Zero for a row outside the set. */
    final double[] rowStep;

    private final Problem problem;
    private final SparseMatrix matrix;
    private final StepSizes scales;
    private final double[] wholeSum;
    private final double[] least;
    private final double[] most;

    private int entries;
    private boolean isWhole;

    WorkingSet(Problem problem, StepSizes scales, double[] firstColumnSteps) {
        this.problem = problem;
        this.scales = scales;
        matrix = problem.columns;
        columns = new int[problem.columnCount];
        start = new int[columns.length + 1];
        columnStep = firstColumnSteps.clone();
        rows = new int[problem.rowCount];
        fixedActivity = new double[rows.length];
        rowStep = new double[rows.length];
        least = new double[rows.length];
        most = new double[rows.length];
        wholeSum = new double[rows.length];
        for (int j = 0; j < columns.length; j++) {
            scales.addUp(j, wholeSum);
        }
    }

    /** The set of all rows and columns, with these steps. It shares the problem's matrix. */
    void takeAll(double[] columnSteps, double[] rowSteps) {
        isWhole = true;
        start = matrix.start;
        index = matrix.index;
        value = matrix.value;
        columnCount = columns.length;
        rowCount = rows.length;
        for (int j = 0; j < columnCount; j++) {
            columns[j] = j;
        }
        for (int i = 0; i < rowCount; i++) {
            rows[i] = i;
        }
        System.arraycopy(columnSteps, 0, columnStep, 0, columnCount);
        System.arraycopy(rowSteps, 0, rowStep, 0, rowCount);
        Arrays.fill(fixedActivity, 0);
    }

    boolean isWhole() {
        return isWhole;
    }

    @Inlinable
    double dot(int place, double[] duals) {
        double sum = 0;
        for (int k = start[place], end = start[place + 1]; k < end; k++) {
            sum += value[k] * duals[index[k]];
        }
        return sum;
    }

    @Inlinable
    void addTo(double[] activity, int place, double factor) {
        for (int k = start[place], end = start[place + 1]; k < end; k++) {
            activity[index[k]] += value[k] * factor;
        }
    }

    /** Begins a new set. Each column must then be admitted or left out. */
    void clear() {
        if (isWhole) {
            isWhole = false;
            start = new int[columns.length + 1];
            index = IntArrays.EMPTY_ARRAY;
            value = DoubleArrays.EMPTY_ARRAY;
        }
        columnCount = 0;
        entries = 0;
        Arrays.fill(fixedActivity, 0);
        Arrays.fill(rowStep, 0);
        Arrays.fill(least, 0);
        Arrays.fill(most, 0);
    }

    void admit(int j) {
        columns[columnCount++] = j;
        entries += matrix.length(j);
        scales.addUp(j, rowStep);
        double lower = problem.lower[j];
        double upper = problem.upper[j];
        for (int k = matrix.start[j], end = matrix.start[j + 1]; k < end; k++) {
            double a = matrix.value[k];
            least[matrix.index[k]] += a * (a > 0 ? lower : upper);
            most[matrix.index[k]] += a * (a > 0 ? upper : lower);
        }
    }

    void leaveOut(int j, double at) {
        if (at != 0) {
            matrix.addTo(fixedActivity, j, at);
        }
    }

    /** Chooses the rows, and returns the work that the set has taken. */
    long close(double[] duals) {
        rowCount = 0;
        for (int i = 0; i < rows.length; i++) {
            chooseRow(i, duals[i]);
        }
        if (index.length < entries) {
            index = new int[Math.min(matrix.nonzeros(), entries + entries / 2)];
            value = new double[index.length];
        }
        for (int k = 0; k < columnCount; k++) {
            copy(k);
        }
        return 4L * (entries + rows.length) + 10L * columnCount;
    }

    private void chooseRow(int i, double dual) {
        boolean matters = dual != 0
                || fixedActivity[i] + least[i] < problem.rowLower[i] - Tolerances.EPSILON
                || fixedActivity[i] + most[i] > problem.rowUpper[i] + Tolerances.EPSILON;
        double sum = rowStep[i] + DORMANT_SHARE * (wholeSum[i] - rowStep[i]);
        rowStep[i] = matters && sum > 0 ? scales.rowScale[i] / sum : 0;
        if (rowStep[i] > 0) {
            rows[rowCount++] = i;
        }
    }

    private void copy(int place) {
        int j = columns[place];
        int at = start[place];
        double sum = 0;
        for (int k = matrix.start[j], end = matrix.start[j + 1]; k < end; k++) {
            int i = matrix.index[k];
            if (rowStep[i] > 0) {
                index[at] = i;
                value[at++] = matrix.value[k];
                sum += Math.abs(matrix.value[k]) * scales.rowScale[i];
            }
        }
        start[place + 1] = at;
        columnStep[j] = sum > 0 ? scales.columnScale[j] / sum : columnStep[j];
    }

    /** The work of one iteration. */
    long passWork() {
        return start[columnCount] * 5L / 4
                + (isWhole ? 5L * columnCount + 3L * rowCount : 8L * columnCount + 4L * rowCount);
    }
}
