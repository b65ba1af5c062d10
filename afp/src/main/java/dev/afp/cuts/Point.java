package dev.afp.cuts;

import dev.afp.lp.engine.Simplex;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.search.Tolerances;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * The LP point to separate, with its rows and the global bounds. The activity of row i is variable
 * {@code columns + i}, with the row's sides as its bounds.
 */
final class Point {
    final int columns;
    final int rowCount;
    final SparseMatrix rows;
    final double[] value;
    final double[] lower;
    final double[] upper;
    final boolean[] integer;

    /** Rows that hold only the problem's columns; an LP may have auxiliary ones. */
    final boolean[] usable;

    Point(Problem problem, Domain domain, Simplex lp, Budget budget) {
        columns = problem.columnCount;
        rowCount = lp.rowCount();
        rows = lp.rows().matrix();
        int size = columns + rowCount;
        value = new double[size];
        lower = Arrays.copyOf(domain.lower, size);
        upper = Arrays.copyOf(domain.upper, size);
        integer = Arrays.copyOf(problem.integer, size);
        usable = new boolean[rowCount];
        for (int j = 0; j < columns; j++) {
            value[j] = lp.value(j);
        }
        for (int i = 0; i < rowCount; i++) {
            describeRow(i, lp);
        }
        budget.charge(2L * rows.nonzeros() + 5L * size);
    }

    private void describeRow(int row, Simplex lp) {
        boolean whole = true;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            if (rows.index[k] >= columns) {
                return;
            }
            whole = whole && integer[rows.index[k]] && rows.value[k] == Math.rint(rows.value[k]);
        }
        int variable = columns + row;
        usable[row] = true;
        integer[variable] = whole;
        value[variable] = -lp.value(lp.columnCount() + row);
        lower[variable] =
                whole ? Tolerances.roundUp(lp.rows().lower()[row]) : lp.rows().lower()[row];
        upper[variable] =
                whole ? Tolerances.roundDown(lp.rows().upper()[row]) : lp.rows().upper()[row];
    }

    /** The distance of a variable from its nearer bound. */
    double slack(int variable) {
        return Math.min(value[variable] - lower[variable], upper[variable] - value[variable]);
    }

    boolean isFractional(int column) {
        return integer[column] && Tolerances.fractionality(value[column]) > 1e-4;
    }
}
