package dev.afp.lp.engine;

import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.SparseMatrix;

/**
 * Improves the basis of logicals by the columns that pay for a row, as y does in Σx ≤ u·y. Such a column is in no other
 * row, and leaves its cheap bound as soon as any other term leaves its own. With it in the basis, the other columns carry
 * its price from the start. Without, the dual simplex first routes them as if they were free, and then routes them again.
 */
final class Crash {
    private Crash() {}

    /** The tableau's basis must be that of the logicals. */
    static void admitPayers(Tableau tableau, double[] edgeNorms) {
        ScaledLp lp = tableau.lp;
        boolean[] judged = new boolean[lp.rowCount];
        tableau.budget.charge(lp.variables);
        for (int j = 0; j < lp.structurals; j++) {
            if (lp.columns.length(j) == 1 && lp.cost[j] != 0 && lp.lower[j] < lp.upper[j]) {
                int row = lp.columns.index[lp.columns.start[j]];
                if (!judged[row]) {
                    judged[row] = true;
                    admit(tableau, j, row, edgeNorms);
                }
            }
        }
    }

    private static void admit(Tableau tableau, int column, int row, double[] edgeNorms) {
        ScaledLp lp = tableau.lp;
        double a = lp.columns.value[lp.columns.start[column]];
        // The sign of the change of the row's activity that the column makes up for.
        double sign = -Math.signum(a * lp.cost[column]);
        int logical = lp.structurals + row;
        double side = sign > 0 ? -lp.lower[logical] : lp.upper[logical];
        double cheap = lp.cost[column] > 0 ? lp.lower[column] : lp.upper[column];
        double slack = side - sign * a * cheap - leastOfOthers(lp, row, column, sign);
        tableau.budget.charge(3L * lp.rows.length(row));
        if (Math.abs(slack) <= Tolerances.SIMPLEX && Math.abs(a) >= Tolerances.FEASIBILITY) {
            tableau.slotOf[logical] = -1;
            tableau.place(logical, sign < 0);
            tableau.makeBasic(column, row);
            edgeNorms[row] = 1 / (a * a);
        }
    }

    /** The least that the row's other terms can add up to, each times the sign. */
    private static double leastOfOthers(ScaledLp lp, int row, int column, double sign) {
        SparseMatrix rows = lp.rows;
        double least = 0;
        for (int k = rows.start[row], end = rows.start[row + 1]; k < end; k++) {
            int j = rows.index[k];
            double a = sign * rows.value[k];
            least += j == column ? 0 : a * (a > 0 ? lp.lower[j] : lp.upper[j]);
        }
        return least;
    }
}
