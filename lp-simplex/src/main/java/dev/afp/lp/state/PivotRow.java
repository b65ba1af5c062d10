package dev.afp.lp.state;

import dev.afp.sparse.SparseVector;

/** A row of the tableau, ρᵀ[A I], over the active variables, packed. */
public final class PivotRow {
    private static final double NOISE = 1e-14;

    public final int[] variable;
    public final double[] value;
    public int count;
    private final Tableau tableau;
    private final double[] sum;

    PivotRow(Tableau tableau, int variables) {
        this.tableau = tableau;
        variable = new int[variables + 1];
        value = new double[variables + 1];
        sum = new double[variables];
    }

    public void compute(SparseVector rho) {
        ActiveRows rows = tableau.activeRows;
        int structurals = tableau.lp.structurals;
        int entries = 0;
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            entries += rows.addTo(sum, row, rho.value[row]);
        }
        if (entries > structurals >> 1) {
            packAll(structurals);
        } else {
            packTouched(rows, rho);
        }
        packLogicals(rho, structurals);
        tableau.budget.charge(entries + 5L * rho.count + Math.min(2 * entries, structurals));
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
