package dev.afp.lp.engine;

import dev.afp.lp.state.Tableau;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** The basis that a nearly optimal point suggests: rows without a price, and then the columns furthest from their bounds. */
final class BasisGuess {
    /** A value that is nearer to a bound is at it. */
    private static final double AT_BOUND = 1e-9;

    /** A row with less room may well bind, though it has no price. */
    private static final double SLACK = 1e-4;

    /** For each variable, the direction in which it could leave the bound that it is at; none if it is at no bound. */
    final byte[] held;

    /** The values of the columns and the logicals. */
    final double[] point;

    private final int rowCount;
    private final boolean[] nearerToUpper;
    private final double[] merit;

    BasisGuess(Simplex lp, double[] values, double[] duals) {
        int columns = values.length;
        rowCount = duals.length;
        held = new byte[columns + rowCount];
        nearerToUpper = new boolean[held.length];
        point = new double[held.length];
        merit = new double[held.length];
        for (int j = 0; j < columns; j++) {
            double room = room(lp, j, values[j]);
            held[j] = room > AT_BOUND ? Tableau.NONE : nearerToUpper[j] ? Tableau.DOWN : Tableau.UP;
            merit[j] = room > AT_BOUND ? Math.min(room, 1e9) : Double.NEGATIVE_INFINITY;
        }
        SparseMatrix rows = lp.rows().matrix();
        for (int row = 0; row < rowCount; row++) {
            int j = columns + row;
            double room = room(lp, j, -rows.dot(row, values));
            held[j] = duals[row] == 0 ? Tableau.NONE : duals[row] > 0 ? Tableau.DOWN : Tableau.UP;
            int inside = 0;
            for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
                inside += held[rows.index[k]] == Tableau.NONE ? 1 : 0;
            }
            merit[j] =
                    inside == 0 || (duals[row] == 0 && room > SLACK) ? Double.POSITIVE_INFINITY : -Math.abs(duals[row]);
        }
    }

    private double room(Simplex lp, int variable, double value) {
        point[variable] = value;
        double aboveLower = value - lp.lower(variable);
        double belowUpper = lp.upper(variable) - value;
        nearerToUpper[variable] = belowUpper < aboveLower;
        return Math.min(aboveLower, belowUpper);
    }

    BasisSnapshot basis() {
        int[] order = new int[held.length];
        for (int j = 0; j < order.length; j++) {
            order[j] = j;
        }
        IntArrays.mergeSort(order, (a, b) -> Double.compare(merit[b], merit[a]));
        BasisSnapshot basis = new BasisSnapshot(order.length);
        for (int k = 0; k < order.length; k++) {
            basis.set(order[k], k < rowCount, nearerToUpper[order[k]]);
        }
        return basis;
    }
}
