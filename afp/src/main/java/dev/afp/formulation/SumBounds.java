package dev.afp.formulation;

import dev.afp.core.propagation.Domain;
import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;

/** Upper bounds on linear sums, from the bounds that propagation gives their columns, and from one row that holds much of the sum. */
final class SumBounds {
    /** Only so many rows are tried, each at most so many times as long as the sum, so the cost follows the sum's length. */
    private static final int MOST_ROWS = 20;

    private static final int MOST_LENGTH = 20;

    private final Problem problem;
    private final double[] lower;
    private final double[] upper;

    /** The sum's coefficients while it is being bounded; else zero. */
    private final double[] coefficient;

    SumBounds(Problem problem) {
        this.problem = problem;
        Domain implied = new Domain(problem.withWholeBounds(Tolerances.INTEGRALITY), Budget.unlimited());
        boolean consistent = implied.propagate();
        lower = consistent ? implied.lower : problem.lower;
        upper = consistent ? implied.upper : problem.upper;
        coefficient = new double[problem.columnCount];
    }

    /** At least the greatest value of {@code direction·(terms − side)}, but for rounding. */
    double greatest(Terms terms, double side, double direction) {
        int[] columns = terms.columns();
        CompensatedSum alone = new CompensatedSum();
        alone.set(-direction * side);
        int shortest = -1;
        for (int k = 0; k < columns.length; k++) {
            coefficient[columns[k]] = direction * terms.coefficients()[k];
            addGreatest(alone, columns[k], coefficient[columns[k]]);
            shortest = shortest < 0 || problem.columns.length(columns[k]) < problem.columns.length(shortest)
                    ? columns[k]
                    : shortest;
        }
        double least = alone.value();
        SparseMatrix byColumn = problem.columns;
        for (int k = 0; columns.length > 1 && k < Math.min(MOST_ROWS, byColumn.length(shortest)); k++) {
            int row = byColumn.index[byColumn.start[shortest] + k];
            if (problem.rows.length(row) <= MOST_LENGTH * columns.length) {
                double sign = Math.signum(coefficient[shortest] * byColumn.value[byColumn.start[shortest] + k]);
                double bound = under(row, sign, columns, -direction * side);
                least = bound < least ? bound : least;
            }
        }
        for (int j : columns) {
            coefficient[j] = 0;
        }
        return least;
    }

    private void addGreatest(CompensatedSum sum, int column, double factor) {
        if (factor != 0) {
            sum.addProduct(factor, (factor > 0 ? upper : lower)[column]);
        }
    }

    /**
     * For a row r·x ≤ b and any λ ≥ 0, a·x ≤ λb + max (a − λr)·x over the bounds. It takes the least λ that covers all
     * terms which the sum shares with the row, and adds λ times what rounding lets the row be missed by. Not a number if the row lacks the side.
     */
    private double under(int row, double sign, int[] columns, double constant) {
        double side = sign > 0 ? problem.rowUpper[row] : problem.rowLower[row];
        if (Double.isInfinite(side)) {
            return Double.NaN;
        }
        SparseMatrix rows = problem.rows;
        double ratio = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            double own = coefficient[rows.index[k]] / (sign * rows.value[k]);
            ratio = Math.max(ratio, own <= 0 || Tolerances.isExact(own) ? own : Math.nextUp(own));
        }
        double multiplier = sign * ratio;
        CompensatedSum bound = new CompensatedSum();
        bound.set(constant);

        double sizes = Math.abs(side);
        bound.addProduct(multiplier, side);
        IntOpenHashSet inRow = new IntOpenHashSet(rows.index, rows.start[row], rows.length(row));
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            int j = rows.index[k];
            addGreatest(bound, j, Math.fma(-multiplier, rows.value[k], coefficient[j]));
            sizes += Math.abs(rows.value[k]) * Math.max(Bounds.finiteSize(lower[j]), Bounds.finiteSize(upper[j]));
        }
        bound.add(2 * Tolerances.TERM_ROUNDING * ratio * sizes);
        for (int j : columns) {
            addGreatest(bound, j, inRow.contains(j) ? 0 : coefficient[j]);
        }
        return Double.isFinite(bound.value()) ? bound.value() : Double.NaN;
    }
}
