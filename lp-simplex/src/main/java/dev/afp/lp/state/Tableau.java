package dev.afp.lp.state;

import dev.afp.lp.factor.BasisFactor;
import dev.afp.numerics.CompensatedSum;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseVector;
import java.util.Arrays;

/**
 * A basis with its primal and dual values. Bounds and costs here are working copies, which the algorithms perturb and
 * shift; the flags say when they differ from the {@link ScaledLp}. Reduced costs are kept up only for active variables
 * (nonbasic and not fixed).
 */
public final class Tableau {
    /** Values of {@link #move}: the direction in which a nonbasic variable may leave its bound. */
    public static final byte UP = 1;

    public static final byte DOWN = -1;
    public static final byte NONE = 0;
    public static final byte EITHER = 2;

    private static final double COARSE_VALUE = 1e6;

    public final ScaledLp lp;
    public final Budget budget;
    public final BasisFactor factor;
    public final PivotRow pivotRow;
    public final Concessions concessions;
    public final double[] lower;
    public final double[] upper;
    public final double[] cost;
    public final double[] reducedCost;
    public final byte[] move;

    /** The value of each nonbasic variable; zero for a basic one. */
    public final double[] value;

    /** The slot of each basic variable; -1 for a nonbasic one. */
    public final int[] slotOf;

    public final int[] head;
    public final double[] basicValue;

    /** The bounds of each slot's variable, widened by its tolerance. */
    public final double[] basicLower;

    public final double[] basicUpper;

    /** The sum of column times step over nonbasic variables whose move has not reached the basic values yet. */
    public final SparseVector pendingMoves;

    /** Room for a pivot's row of B⁻¹ and its solved column, which the two algorithms share. */
    public final SparseVector rho;

    public final SparseVector column;

    /** Room for any step; what it holds lasts until the next call on this tableau. */
    public final SparseVector scratch;

    public boolean costsModified;
    public boolean boundsModified;
    public boolean factorised;

    /** Pivots since the primal and the dual values were last computed from scratch. */
    public int primalAge;

    public int dualAge;

    /** Counts changes of basis, so that an algorithm can tell whether its edge norms are still current. */
    public long basisVersion;

    /** Whether the values, when last computed, were so large that their rounding errors near the tolerance. */
    public boolean coarse;

    final ActiveRows activeRows;

    /** Starts from the basis of logicals. */
    public Tableau(ScaledLp lp, Budget budget) {
        this.lp = lp;
        this.budget = budget;
        factor = new BasisFactor(lp.columns, lp.rowCount, budget);
        activeRows = new ActiveRows(lp);
        lower = lp.lower.clone();
        upper = lp.upper.clone();
        cost = lp.cost.clone();
        reducedCost = new double[lp.variables];
        move = new byte[lp.variables];
        value = new double[lp.variables];
        slotOf = new int[lp.variables];
        head = new int[lp.rowCount];
        basicValue = new double[lp.rowCount];
        basicLower = new double[lp.rowCount];
        basicUpper = new double[lp.rowCount];
        pendingMoves = new SparseVector(lp.rowCount);
        rho = new SparseVector(lp.rowCount);
        column = new SparseVector(lp.rowCount);
        scratch = new SparseVector(lp.rowCount);
        pivotRow = new PivotRow(this);
        concessions = new Concessions(this);
        budget.charge(12L * lp.rows.nonzeros() + 30L * lp.variables);
    }

    public void resetToLogicals() {
        for (int j = 0; j < lp.structurals; j++) {
            slotOf[j] = -1;
            place(j, Math.abs(upper[j]) < Math.abs(lower[j]));
        }
        for (int i = 0; i < lp.rowCount; i++) {
            makeBasic(lp.structurals + i, i);
        }
        factorised = false;
        basisVersion++;
    }

    /** Fills spare rows. The factors, the values and the reduced costs stay valid. */
    public void addRows(Problem.Rows more) {
        int first = lp.usedRows;
        lp.append(more);
        for (int row = first; row < lp.usedRows; row++) {
            admit(row);
        }
        // An empty row begins and ends where the last one ends.
        Arrays.fill(activeRows.activeEnd, lp.usedRows, lp.rowCount, lp.rows.nonzeros());
        basisVersion++;
        budget.charge(30L * more.matrix().nonzeros() + 100L * (lp.usedRows - first) + (lp.rowCount - lp.usedRows) / 4);
    }

    private void admit(int row) {
        activeRows.addRow(lp.rows, row, move);
        double activity = 0;
        for (int k = lp.rows.start[row]; k < lp.rows.start[row + 1]; k++) {
            int j = lp.rows.index[k];
            activity += lp.rows.value[k] * valueOf(j);
            if (factorised && slotOf[j] >= 0) {
                factor.addEntry(row, slotOf[j], lp.rows.value[k]);
            }
        }
        int logical = lp.structurals + row;
        basicValue[slotOf[logical]] = -activity;
        setBounds(logical, lp.lower[logical], lp.upper[logical]);
    }

    /** Puts a nonbasic variable at the bound wanted, if it has it, else at the other, else at zero. */
    public void place(int j, boolean atUpper) {
        boolean hasLower = lower[j] > Double.NEGATIVE_INFINITY;
        if (lower[j] == upper[j]) {
            set(j, NONE, lower[j]);
        } else if (upper[j] < Double.POSITIVE_INFINITY && (atUpper || !hasLower)) {
            set(j, DOWN, upper[j]);
        } else if (hasLower) {
            set(j, UP, lower[j]);
        } else {
            set(j, EITHER, 0);
        }
    }

    /** Places a nonbasic variable, and notes its step in {@link #pendingMoves}. */
    public void moveTo(int j, boolean atUpper) {
        double before = value[j];
        place(j, atUpper);
        if (value[j] != before) {
            budget.charge(5 + 2L * lp.addColumn(pendingMoves, j, value[j] - before));
        }
    }

    void set(int j, byte direction, double at) {
        if (j < lp.structurals && (direction == NONE) != (move[j] == NONE)) {
            activeRows.setActive(j, direction != NONE);
            budget.charge(4L * lp.columns.length(j));
        }
        move[j] = direction;
        value[j] = at;
    }

    public void makeBasic(int j, int slot) {
        set(j, NONE, 0);
        slotOf[j] = slot;
        head[slot] = j;
        reducedCost[j] = 0;
        loadBounds(slot);
    }

    public void loadBounds(int slot) {
        int j = head[slot];
        double tolerance = lp.primalTolerance(j);
        basicLower[slot] = lower[j] - tolerance;
        basicUpper[slot] = upper[j] + tolerance;
    }

    /** Exchanges the variable in a slot, whose values are already updated, for the entering one. */
    public void exchange(int slot, boolean leavesAtUpper, int entering, double enteringValue, double pivot) {
        int leaving = head[slot];
        slotOf[leaving] = -1;
        place(leaving, leavesAtUpper);
        makeBasic(entering, slot);
        basicValue[slot] = enteringValue;
        factor.update(slot, pivot);
        primalAge++;
        dualAge++;
        basisVersion++;
        budget.countPivot();
        budget.charge(150);
    }

    /** Subtracts a multiple of the pivot row from the reduced costs. */
    public void updateReducedCosts(double step) {
        int[] variable = pivotRow.variable;
        double[] alpha = pivotRow.value;
        double[] d = reducedCost;
        for (int k = 0, count = pivotRow.count; k < count; k++) {
            d[variable[k]] -= step * alpha[k];
        }
        budget.charge(pivotRow.count);
    }

    public boolean isRefactorDue() {
        return factor.isDue(lp.rows.nonzeros() + 6L * lp.variables);
    }

    /** Factorises, repairing a singular basis, and recomputes all values. Returns false if the budget stopped it. */
    public boolean rebuild() {
        factorised = factor.factorise(head);
        if (!factorised) {
            return false;
        }
        if (factor.wasSingular()) {
            repair();
        }
        computePrimals();
        computeDuals();
        return true;
    }

    private void repair() {
        for (int slot = 0; slot < head.length; slot++) {
            int logical = factor.replacement(slot);
            if (logical >= 0) {
                int leaving = head[slot];
                slotOf[leaving] = -1;
                place(leaving, upper[leaving] - basicValue[slot] < basicValue[slot] - lower[leaving]);
                makeBasic(logical, slot);
            }
        }
        basisVersion++;
        factor.tighten();
    }

    public void computePrimals() {
        pendingMoves.clear();
        Arrays.fill(basicValue, 0);
        subtractResidual();
        primalAge = 0;
        double largest = 0;
        for (double x : basicValue) {
            largest = Math.abs(x) > largest ? Math.abs(x) : largest;
        }
        coarse |= largest > COARSE_VALUE;
        if (coarse) {
            refinePrimals();
        }
    }

    /** Iterative refinement of the basic values, on residuals with twice the digits. A second step mends the small ones beside large. */
    public void refinePrimals() {
        CompensatedSum residual = new CompensatedSum();
        for (int step = coarse ? 2 : 1; step > 0; step--) {
            scratch.clear();
            for (int i = 0; i < lp.rowCount; i++) {
                residual.set(valueOf(lp.structurals + i));
                for (int k = lp.rows.start[i], end = lp.rows.start[i + 1]; k < end; k++) {
                    residual.addProduct(lp.rows.value[k], valueOf(lp.rows.index[k]));
                }
                scratch.value[i] = residual.value();
            }
            scratch.reindex();
            budget.charge(4L * (lp.rows.nonzeros() + lp.rowCount));
            // The solve drops entries that are tiny in absolute terms.
            double unit = scratch.normalise();
            subtractSolved(scratch, unit);
        }
    }

    private void subtractResidual() {
        scratch.clear();
        long entries = 0;
        coarse = false;
        for (int j = 0; j < lp.structurals; j++) {
            double x = valueOf(j);
            if (x != 0) {
                coarse |= Math.abs(x) > COARSE_VALUE;
                lp.columns.addTo(scratch.value, j, x);
                entries += lp.columns.length(j) + 3;
            }
        }
        for (int i = 0; i < lp.rowCount; i++) {
            scratch.value[i] += valueOf(lp.structurals + i);
        }
        scratch.reindex();
        budget.charge(entries + lp.variables);
        subtractSolved(scratch, 1);
    }

    public void applyPendingMoves() {
        if (pendingMoves.count > 0) {
            subtractSolved(pendingMoves, 1);
            pendingMoves.clear();
            primalAge++;
        }
    }

    private void subtractSolved(SparseVector rhs, double unit) {
        factor.solve(rhs, rhs);
        for (int k = 0; k < rhs.count; k++) {
            basicValue[rhs.index[k]] -= unit * rhs.value[rhs.index[k]];
        }
    }

    /** The row prices y = B⁻ᵀc for the given costs, valid until the next call on this tableau. */
    public SparseVector prices(double[] costs) {
        scratch.clear();
        for (int slot = 0; slot < head.length; slot++) {
            scratch.value[slot] = costs[head[slot]];
        }
        scratch.reindex();
        factor.solveTransposed(scratch);
        budget.charge(2L * head.length);
        return scratch;
    }

    public void computeDuals() {
        SparseVector y = prices(cost);
        System.arraycopy(cost, 0, reducedCost, 0, lp.variables);
        long entries = 0;
        for (int k = 0; k < y.count; k++) {
            int row = y.index[k];
            entries += activeRows.addTo(reducedCost, row, -y.value[row]) + 3;
            reducedCost[lp.structurals + row] -= y.value[row];
        }
        budget.charge(entries + (lp.variables >> 2));
        dualAge = 0;
    }

    /** Goes back to the LP's own costs; the reduced costs are then out of date. */
    public void restoreCosts() {
        System.arraycopy(lp.cost, 0, cost, 0, lp.variables);
        costsModified = false;
    }

    /** Goes back to the true bounds. The nonbasic variables follow, through {@link #pendingMoves}. */
    public void restoreBounds() {
        for (int j = 0; j < lp.variables; j++) {
            if (lower[j] != lp.lower[j] || upper[j] != lp.upper[j]) {
                setBounds(j, lp.lower[j], lp.upper[j]);
            }
        }
        budget.charge(lp.variables);
        boundsModified = false;
    }

    /** Changes working bounds. A nonbasic variable keeps its side; one that was fixed goes to the nearer bound. */
    public void setBounds(int j, double newLower, double newUpper) {
        lower[j] = newLower;
        upper[j] = newUpper;
        if (slotOf[j] >= 0) {
            loadBounds(slotOf[j]);
        } else {
            moveTo(j, move[j] == DOWN || (move[j] != UP && newUpper - value[j] < value[j] - newLower));
        }
    }

    public double valueOf(int j) {
        return slotOf[j] < 0 ? value[j] : basicValue[slotOf[j]];
    }

    public double objective(double[] costs) {
        double sum = 0;
        for (int j = 0; j < lp.variables; j++) {
            sum += costs[j] * value[j];
        }
        for (int slot = 0; slot < head.length; slot++) {
            sum += costs[head[slot]] * basicValue[slot];
        }
        budget.charge(lp.variables);
        return sum;
    }

    /** By how much a reduced cost has the wrong sign; at most zero if it has the right one or is not active. */
    public double dualInfeasibility(int j) {
        return move[j] == EITHER ? Math.abs(reducedCost[j]) : -move[j] * reducedCost[j];
    }

    public boolean isBoxed(int j) {
        return upper[j] - lower[j] < Double.POSITIVE_INFINITY;
    }

    public boolean isPrimalFeasible() {
        budget.charge(head.length);
        for (int slot = 0; slot < head.length; slot++) {
            if (!(basicValue[slot] >= basicLower[slot] && basicValue[slot] <= basicUpper[slot])) {
                return false;
            }
        }
        return true;
    }

    public boolean isDualFeasible() {
        budget.charge(lp.variables);
        for (int j = 0; j < lp.variables; j++) {
            double wrong = dualInfeasibility(j);
            if (!(wrong <= 0 || wrong <= lp.dualTolerance(j))) {
                return false;
            }
        }
        return true;
    }

    /** What moving a variable off its bound gains for each unit at this reduced cost. Zero if it is basic or fixed. */
    public double gain(int variable, double reduced) {
        return move[variable] == EITHER ? Math.abs(reduced) : -move[variable] * reduced;
    }
}
