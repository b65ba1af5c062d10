package dev.afp.lp.dual;

import dev.afp.lp.state.Candidates;
import dev.afp.lp.state.Tableau;
import dev.afp.sparse.SparseVector;

/**
 * Chooses the leaving row by dual steepest edge (Forrest and Goldfarb, 1992): the largest infeasibility relative to the
 * norm of its row of B⁻¹. Where the extra solve dominates a pivot, the norms are estimated as in Devex instead.
 */
final class DualEdgeNorms {
    /** Keeps a norm that cancellation has ruined from making its row irresistible. */
    private static final double SMALLEST = 1e-4;

    /** Devex takes over once the extra solve costs this many times the rest of a pivot. */
    private static final double TOO_COSTLY = 20;

    private static final int COST_WINDOW = 200;

    final Candidates candidates;
    private final Tableau tableau;
    private final SparseVector tau;
    private boolean estimating;
    private long solveWork;
    private long windowStart;
    private int windowPivots;

    DualEdgeNorms(Tableau tableau) {
        this.tableau = tableau;
        candidates = new Candidates(tableau.head.length, tableau.budget);
        tau = tableau.scratch;
    }

    /** The norms of a {@code trial} are only estimated, since it is brief and will be undone. */
    void startRun(boolean trial) {
        estimating = trial;
        startWindow();
    }

    private void startWindow() {
        solveWork = 0;
        windowPivots = 0;
        windowStart = tableau.budget.work();
    }

    void measureAll() {
        for (int slot = 0; slot < tableau.head.length; slot++) {
            measure(slot);
        }
        candidates.allChanged();
        tableau.budget.charge(2L * tableau.head.length);
    }

    void measure(int slot) {
        double x = tableau.basicValue[slot];
        double below = tableau.basicLower[slot] - x;
        double above = x - tableau.basicUpper[slot];
        double excess = Math.max(Math.max(below, above), 0);
        candidates.violation[slot] = excess * excess;
    }

    /** Subtracts a multiple of a solved column from the basic values. */
    void moveBasics(SparseVector column, double step) {
        int[] index = column.index;
        double[] alpha = column.value;
        double[] x = tableau.basicValue;
        for (int k = 0, count = column.count; k < count; k++) {
            int slot = index[k];
            x[slot] -= step * alpha[slot];
            measure(slot);
        }
        candidates.changed(index, column.count);
        tableau.budget.charge(3L * column.count);
    }

    /** Corrects the chosen row's norm, and tells whether the choice stands. */
    boolean confirm(int slot, SparseVector rho) {
        double believed = candidates.weight[slot];
        double exact = Math.max(rho.squaredNorm(), Double.MIN_NORMAL);
        candidates.weight[slot] = exact;
        return estimating || believed >= 0.25 * exact;
    }

    void update(int leavingSlot, SparseVector rho, SparseVector column) {
        double[] weight = candidates.weight;
        int[] index = column.index;
        double[] alpha = column.value;
        double pivot = alpha[leavingSlot];
        double entering = weight[leavingSlot] / (pivot * pivot);
        if (estimating) {
            for (int k = 0, count = column.count; k < count; k++) {
                int slot = index[k];
                weight[slot] = Math.max(weight[slot], alpha[slot] * alpha[slot] * entering);
            }
        } else {
            solveTau(rho);
            double[] t = tau.value;
            double cross = -2 / pivot;
            for (int k = 0, count = column.count; k < count; k++) {
                int slot = index[k];
                double a = alpha[slot];
                double updated = weight[slot] + a * (entering * a + cross * t[slot]);
                weight[slot] = updated < SMALLEST ? SMALLEST : updated;
            }
        }
        weight[leavingSlot] = Math.max(entering, SMALLEST);
        tableau.budget.charge(2L * column.count + rho.count);
    }

    private void solveTau(SparseVector rho) {
        long before = tableau.budget.work();
        tableau.factor.solve(rho, tau);
        solveWork += tableau.budget.work() - before;
        if (++windowPivots == COST_WINDOW) {
            estimating = solveWork > TOO_COSTLY * (double) (tableau.budget.work() - windowStart - solveWork);
            startWindow();
        }
    }
}
