package dev.afp.lp.firstorder;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * Diagonal step sizes, which stand for a scaling of the matrix without a copy of it: Ruiz's equilibration, and then that of
 * Pock and Chambolle (2011), under which the scaled matrix has a norm of at most 1.
 */
final class StepSizes {
    private static final int RUIZ_PASSES = 4;

    private final SparseMatrix columns;
    private final Budget budget;
    final double[] rowScale;
    final double[] columnScale;

    StepSizes(Problem problem, Budget budget) {
        this.budget = budget;
        columns = problem.columns;
        rowScale = new double[problem.rowCount];
        columnScale = new double[problem.columnCount];
        Arrays.fill(rowScale, 1);
        Arrays.fill(columnScale, 1);
        double[] rowLargest = new double[rowScale.length];
        for (int pass = 0; pass < RUIZ_PASSES; pass++) {
            Arrays.fill(rowLargest, 0);
            for (int j = 0; j < columnScale.length; j++) {
                equilibrate(j, rowLargest);
            }
            for (int i = 0; i < rowScale.length; i++) {
                rowScale[i] /= rowLargest[i] > 0 ? Math.sqrt(rowLargest[i]) : 1;
            }
            budget.charge(3 * problem.size());
        }
    }

    private void equilibrate(int j, double[] rowLargest) {
        double largest = 0;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            double size = Math.abs(columns.value[k]) * rowScale[row] * columnScale[j];
            largest = size > largest ? size : largest;
            rowLargest[row] = size > rowLargest[row] ? size : rowLargest[row];
        }
        columnScale[j] /= largest > 0 ? Math.sqrt(largest) : 1;
    }

    /** Fills in the steps. Those of the rows must be zero. */
    void compute(double[] primal, double[] dual) {
        for (int j = 0; j < primal.length; j++) {
            double sum = addUp(j, dual);
            primal[j] = sum > 0 ? columnScale[j] / sum : 1;
        }
        for (int i = 0; i < dual.length; i++) {
            dual[i] = dual[i] > 0 ? rowScale[i] / dual[i] : 0;
        }
        budget.charge(3L * (columns.nonzeros() + primal.length + dual.length));
    }

    /** Adds the scaled sizes of a column's entries to the rows' sums, and returns their own sum. */
    double addUp(int j, double[] rowSums) {
        double sum = 0;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            sum += Math.abs(columns.value[k]) * rowScale[columns.index[k]];
            rowSums[columns.index[k]] += Math.abs(columns.value[k]) * columnScale[j];
        }
        return sum;
    }
}
