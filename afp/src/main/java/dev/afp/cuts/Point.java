package dev.afp.cuts;

import dev.afp.core.propagation.Domain;
import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import dev.afp.sparse.SparseVector;
import java.util.Arrays;

/**
 * The LP point to separate, with its rows and the global bounds. The activity of row i is variable
 * {@code columns + i}, with the row's sides as its bounds.
 */
final class Point {
    static final double ROUNDING = 2 * Tolerances.TERM_ROUNDING;

    final int columns;
    final int rowCount;
    final SparseMatrix rows;
    final double[] value;
    final double[] lower;
    final double[] upper;
    final boolean[] integer;

    /** How large each variable can be expected to get: its bounds, or without them the problem's largest amount. */
    final double[] size;

    /** The error that a unit multiple of each variable brings into a sum; for a row's activity, that of all its terms. */
    final double[] error;

    /** Rows that hold only the problem's columns; an LP may have auxiliary ones. */
    final boolean[] usable;

    Point(Problem problem, Domain domain, Simplex lp, Budget budget) {
        columns = problem.columnCount;
        rowCount = lp.rowCount();
        rows = lp.rows().matrix();
        int count = columns + rowCount;
        value = new double[count];
        size = new double[count];
        error = new double[count];
        lower = Arrays.copyOf(domain.lower, count);
        upper = Arrays.copyOf(domain.upper, count);
        integer = Arrays.copyOf(problem.integer, count);
        usable = new boolean[rowCount];
        double amount = problem.largestSide();
        for (int j = 0; j < columns; j++) {
            value[j] = lp.value(j);
            amount = Math.max(amount, Math.abs(value[j]));
        }
        for (int j = 0; j < columns; j++) {
            double bound = Math.max(Math.abs(lower[j]), Math.abs(upper[j]));
            size[j] = bound < Tolerances.HUGE ? bound : Math.min(bound, amount);
            error[j] = ROUNDING * size[j];
        }
        for (int i = 0; i < rowCount; i++) {
            describeRow(i, lp, problem.sideError(i));
        }
        budget.charge(2L * rows.nonzeros() + 5L * count);
    }

    private void describeRow(int row, Simplex lp, double sideError) {
        boolean whole = sideError < Tolerances.EPSILON;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            if (rows.index[k] >= columns) {
                return;
            }
            whole = whole && integer[rows.index[k]] && rows.value[k] == Math.rint(rows.value[k]);
        }
        int variable = columns + row;
        usable[row] = true;
        size[variable] = rows.termSizes(row, size);
        error[variable] = ROUNDING * size[variable] + sideError;
        integer[variable] = whole;
        value[variable] = -lp.value(lp.columnCount() + row);
        lower[variable] =
                whole ? Tolerances.roundUp(lp.rows().lower()[row]) : lp.rows().lower()[row];
        upper[variable] =
                whole ? Tolerances.roundDown(lp.rows().upper()[row]) : lp.rows().upper()[row];
    }

    int integerCount() {
        int count = 0;
        for (boolean whole : integer) {
            count += whole ? 1 : 0;
        }
        return count;
    }

    /** The distance of a variable from its nearer bound. */
    double slack(int variable) {
        return Math.min(value[variable] - lower[variable], upper[variable] - value[variable]);
    }

    boolean isTight(int row) {
        return slack(columns + row) <= 10 * Tolerances.FEASIBILITY;
    }

    boolean isBinary(int column) {
        return integer[column] && lower[column] == 0 && upper[column] == 1;
    }

    /** How true a literal is. A <em>literal</em> is a binary at one of its values, numbered as the side that it tightens. */
    double truth(int literal) {
        return (literal & 1) == 0 ? value[literal >> 1] : 1 - value[literal >> 1];
    }

    /** Adds weight·literal to a cut, and returns what that adds to its side. */
    static double addLiteral(SparseVector cut, int literal, double weight) {
        cut.add(literal >> 1, (literal & 1) == 0 ? weight : -weight);
        return (literal & 1) == 0 ? 0 : -weight;
    }

    boolean isFractional(int column) {
        return integer[column] && Tolerances.fractionality(value[column]) > 1e-4;
    }
}
