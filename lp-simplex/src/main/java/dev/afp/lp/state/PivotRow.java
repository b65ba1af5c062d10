package dev.afp.lp.state;

import dev.afp.sparse.SparseVector;

/** A row of the tableau, ρᵀ[A I], over the active variables, packed. */
public final class PivotRow {
    private static final double NOISE = 1e-14;
    private static final int FIRST_ROOM = 4096;

    public int[] variable;
    public double[] value;
    public int count;
    private final Tableau tableau;
    private final double[] sum;

    PivotRow(Tableau tableau) {
        this.tableau = tableau;
        variable = new int[Math.min(tableau.lp.variables, FIRST_ROOM) + 1];
        value = new double[variable.length];
        sum = new double[tableau.lp.structurals];
    }

    public void compute(SparseVector rho) {
        ActiveRows rows = tableau.activeRows;
        int structurals = tableau.lp.structurals;
        int entries = 0;
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            entries += rows.addTo(sum, row, rho.value[row]);
        }
        makeRoom(Math.min(entries, structurals) + rho.count);
        if (entries > structurals >> 1) {
            packAll(structurals);
        } else {
            packTouched(rows, rho);
        }
        packLogicals(rho, structurals);
        tableau.budget.charge(entries + 5L * rho.count + Math.min(2 * entries, structurals));
    }

    /** The pivot rows of a large LP are mostly far shorter than it is wide. Packing writes one entry past the last. */
    private void makeRoom(int entries) {
        if (entries >= variable.length) {
            variable = new int[Math.min(tableau.lp.variables, 2 * entries) + 1];
            value = new double[variable.length];
        }
    }

    private void packAll(int structurals) {
        int found = 0;
        for (int j = 0; j < structurals; j++) {
            found = take(j, found);
        }
        count = found;
    }

    /** A column that two rows share is taken once, since taking it clears its sum. */
    private void packTouched(ActiveRows rows, SparseVector rho) {
        int found = 0;
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            for (int at = rows.start[row], end = rows.activeEnd[row]; at < end; at++) {
                found = take(rows.column[at], found);
            }
        }
        count = found;
    }

    private int take(int j, int found) {
        double entry = sum[j];
        sum[j] = 0;
        variable[found] = j;
        value[found] = entry;
        return found + Branchless.isPositive(Math.abs(entry) - NOISE);
    }

    private void packLogicals(SparseVector rho, int structurals) {
        byte[] move = tableau.move;
        int found = count;
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            variable[found] = structurals + row;
            value[found] = rho.value[row];
            found += move[structurals + row] != 0 ? 1 : 0;
        }
        count = found;
    }
}
