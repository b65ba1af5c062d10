package dev.afp.lp.dual;

import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;
import dev.afp.numerics.Tolerances;

/**
 * Makes a basis out of nearly optimal prices (Megiddo, 1991). Costs are shifted until the present basis has those prices.
 * Then each basic variable that they hold at a bound gets its cost back, by at most one pivot, and the dual objective
 * never falls. The shifts that stay are the errors of the prices.
 */
public final class DualPush {
    private final DualSimplex dual;
    private final Tableau tableau;
    private final ScaledLp lp;

    /** For each slot, the cost that its variable has yet to get back. */
    private final double[] owed;

    private final int[] debtor;
    private int next;

    /**
     * The tableau must be factorised.
     *
     * @param duals each row's price, unscaled: positive on a lower side
     * @param held for each variable, {@link Tableau#UP} if the point has it at its lower bound, {@link Tableau#DOWN} at its upper, else {@link Tableau#NONE}
     */
    public DualPush(DualSimplex dual, Tableau tableau, double[] duals, byte[] held) {
        this.dual = dual;
        this.tableau = tableau;
        lp = tableau.lp;
        owed = new double[lp.rowCount];
        debtor = tableau.head.clone();
        double[] prices = new double[lp.rowCount];
        for (int row = 0; row < prices.length; row++) {
            prices[row] = duals[row] * lp.scale[lp.structurals + row] * lp.costScale;
        }
        for (int j = 0; j < lp.variables; j++) {
            shift(j, lp.cost[j] - lp.columnDot(j, prices), held[j]);
        }
        tableau.costsModified = true;
        tableau.budget.charge(lp.rows.nonzeros() + 8L * lp.variables);
        tableau.computeDuals();
        dual.begin();
    }

    /** Goes on until the budget ends, or returns true once all is repaid. */
    public boolean advance() {
        for (; next < owed.length; next++) {
            if (Math.abs(owed[next]) > Tolerances.SIMPLEX) {
                if (tableau.budget.exhausted() || !dual.keepFactors()) {
                    return false;
                }
                // A repair of the factors may have put another variable into the slot.
                if (tableau.head[next] == debtor[next]) {
                    dual.repay(next, owed[next]);
                }
            }
        }
        dual.perturbCosts();
        return true;
    }

    private void shift(int j, double reduced, byte held) {
        boolean fixed = tableau.lower[j] == tableau.upper[j];
        boolean bounded = Double.isFinite(reduced > 0 ? tableau.lower[j] : tableau.upper[j]);
        double kept = fixed || (bounded && held * reduced > 0) ? reduced : 0;
        int slot = tableau.slotOf[j];
        if (slot >= 0) {
            owed[slot] = kept;
            kept = 0;
        } else if (kept != 0) {
            tableau.moveTo(j, kept < 0);
        }
        tableau.cost[j] = lp.cost[j] + (kept - reduced);
    }
}
