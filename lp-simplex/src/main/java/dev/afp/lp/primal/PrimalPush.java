package dev.afp.lp.primal;

import dev.afp.lp.state.Tableau;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.SparseVector;

/**
 * Makes a vertex out of a nearly optimal point (Megiddo, 1991). Each nonbasic variable starts at the point's value, and moves
 * to its bound, or enters the basis if a basic one gets to its own first. Variables between their bounds have no reduced
 * cost, so the objective stays. The basic values are the point's too, as if the sides were off by its errors: solving for
 * them would magnify those.
 */
public final class PrimalPush {
    private static final double LEAST_PIVOT = 1e-5;

    private final Tableau tableau;
    private final PrimalRatioTest ratioTest;
    private final double[] point;
    private final byte[] held;
    private int next;

    /**
     * The tableau must be factorised.
     *
     * @param point each variable's value, unscaled. It is overwritten.
     * @param held for each variable, {@link Tableau#NONE} if the point has it at no bound
     */
    public PrimalPush(Tableau tableau, double[] point, byte[] held) {
        this.tableau = tableau;
        this.point = point;
        this.held = held;
        ratioTest = new PrimalRatioTest(tableau);
        for (int j = 0; j < point.length; j++) {
            point[j] = Tolerances.clamp(point[j] / tableau.lp.scale[j], tableau.lower[j], tableau.upper[j]);
        }
        loadBasics();
    }

    /** Goes on until the budget ends, or returns true at the vertex. The basic values are then the true ones. */
    public boolean advance() {
        for (; next < point.length; next++) {
            if (held[next] == Tableau.NONE
                    && tableau.move[next] != Tableau.NONE
                    && point[next] != tableau.value[next]) {
                if (tableau.budget.exhausted() || !keepFactors()) {
                    return false;
                }
                push(next);
            }
        }
        return tableau.rebuild();
    }

    private boolean keepFactors() {
        if (!tableau.factorised || tableau.isRefactorDue()) {
            for (int slot = 0; slot < tableau.head.length; slot++) {
                point[tableau.head[slot]] = tableau.basicValue[slot];
            }
            if (!tableau.rebuild()) {
                return false;
            }
            loadBasics();
        }
        return true;
    }

    private void loadBasics() {
        for (int slot = 0; slot < tableau.head.length; slot++) {
            tableau.basicValue[slot] = point[tableau.head[slot]];
        }
    }

    private void push(int j) {
        SparseVector column = tableau.column;
        column.clear();
        tableau.lp.addColumn(column, j, 1);
        tableau.factor.solveEntering(column);
        double step = tableau.value[j] - point[j];
        double direction = Math.signum(step);
        int slot = ratioTest.choose(column, direction, LEAST_PIVOT);
        if (slot < 0 || ratioTest.longestStep >= Math.abs(step)) {
            moveBasics(step);
            return;
        }
        double pivot = column.value[slot];
        boolean atUpper = direction * pivot < 0;
        int leaving = tableau.head[slot];
        double bound = atUpper ? tableau.upper[leaving] : tableau.lower[leaving];
        step = direction * Math.max(0, direction * (tableau.basicValue[slot] - bound) / pivot);
        moveBasics(step);
        point[leaving] = bound;
        tableau.factor.solveLeaving(slot, tableau.rho);
        tableau.exchange(slot, atUpper, j, point[j] + step, pivot);
    }

    private void moveBasics(double step) {
        SparseVector column = tableau.column;
        for (int k = 0; k < column.count; k++) {
            tableau.basicValue[column.index[k]] -= step * column.value[column.index[k]];
        }
        tableau.budget.charge(2L * column.count);
    }
}
