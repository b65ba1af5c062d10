package dev.afp.lp.state;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.SparseVector;
import java.util.Map;
import java.util.TreeMap;

/**
 * Sides that have been moved out, for one solve, by part of the rounding error that their rows are allowed. Sums of
 * billions that balance to the cent do not balance as doubles; this puts the difference into the rows that can take it.
 */
public final class Concessions {
    /** Rounding the point to doubles needs the rest of a row's allowance. */
    private static final double COMFORTABLE_SHARE = 0.5;

    /** A little more than is needed keeps the next vertex off the brink. */
    private static final double SURPLUS = 1.1;

    private final Tableau tableau;
    private final ScaledLp lp;

    /** The stated value of each moved bound, under 2·row for a logical's lower bound and 2·row + 1 for its upper. */
    private final Map<Integer, Double> stated = new TreeMap<>();

    Concessions(Tableau tableau) {
        this.tableau = tableau;
        lp = tableau.lp;
    }

    /** How far a bound of a row's logical has been moved. */
    double granted(int row, boolean isUpper) {
        int key = 2 * row + (isUpper ? 1 : 0);
        Double original = stated.isEmpty() ? null : stated.get(key);
        return original == null ? 0 : Math.abs(bounds(key)[lp.structurals + row] - original);
    }

    private double[] bounds(int key) {
        return (key & 1) == 0 ? lp.lower : lp.upper;
    }

    /** Whether moving sides can raise Σ sign·ρᵢ·sᵢ by the amount, if need be with a comfortable rest for every row. */
    public boolean canAbsorb(SparseVector rho, double sign, double amount, boolean comfortably) {
        double capacity = 0;
        for (int k = 0; k < rho.count; k++) {
            capacity += capacity(rho.index[k], sign * rho.value[rho.index[k]], comfortably ? COMFORTABLE_SHARE : 1);
        }
        return amount <= capacity;
    }

    /**
     * Moves sides until Σ sign·ρᵢ·sᵢ can rise by the amount, in as few rows as will do. The
     * tableau's primal and dual values are then out of date.
     */
    public void absorb(SparseVector rho, double sign, double amount) {
        double largest = 0;
        for (int k = 0; k < rho.count; k++) {
            largest = Math.max(largest, capacity(rho.index[k], sign * rho.value[rho.index[k]], COMFORTABLE_SHARE));
        }
        double missing = SURPLUS * amount;
        missing = spread(rho, sign, missing, COMFORTABLE_SHARE, largest / 2);
        missing = spread(rho, sign, missing, COMFORTABLE_SHARE, 0);
        spread(rho, sign, missing, 1, 0);
    }

    /** Returns what is still missing. Rows that can give no more than {@code least} are passed over. */
    private double spread(SparseVector rho, double sign, double wanted, double share, double least) {
        double missing = wanted;
        for (int k = 0; k < rho.count && missing > 0; k++) {
            int row = rho.index[k];
            double y = sign * rho.value[row];
            double capacity = capacity(row, y, share);
            if (capacity > least) {
                missing -= Math.abs(y) * move(row, y > 0, Math.min(capacity, missing) / Math.abs(y));
            }
        }
        return missing;
    }

    /** What a row can add to y·s. Its logical must be at the bound in question. */
    private double capacity(int row, double y, double share) {
        int logical = lp.structurals + row;
        double bound = y > 0 ? lp.upper[logical] : lp.lower[logical];
        if (!Double.isFinite(bound) || Math.signum(y) * (bound - tableau.valueOf(logical)) > 0) {
            return 0;
        }
        double terms = 0;
        for (int k = lp.rows.start[row]; k < lp.rows.start[row + 1]; k++) {
            terms += Math.abs(lp.rows.value[k] * tableau.valueOf(lp.rows.index[k]));
        }
        tableau.budget.charge(3L * lp.rows.length(row));
        double allowance = Tolerances.TERM_ROUNDING * terms + lp.sideError(row);
        return Math.abs(y) * Math.max(0, share * allowance - granted(row, y > 0));
    }

    /** Moves a bound out by the distance, or to the next double. Returns how far it went. */
    private double move(int row, boolean isUpper, double distance) {
        int key = 2 * row + (isUpper ? 1 : 0);
        int logical = lp.structurals + row;
        double old = bounds(key)[logical];
        stated.putIfAbsent(key, old);
        double moved =
                isUpper ? Math.max(old + distance, Math.nextUp(old)) : Math.min(old - distance, Math.nextDown(old));
        bounds(key)[logical] = moved;
        tableau.setBounds(logical, lp.lower[logical], lp.upper[logical]);
        if (tableau.slotOf[logical] < 0) {
            tableau.moveTo(logical, isUpper);
        }
        return Math.abs(moved - old);
    }

    /** Puts all sides back. */
    public void withdraw() {
        if (stated.isEmpty()) {
            return;
        }
        for (Map.Entry<Integer, Double> side : stated.entrySet()) {
            int logical = lp.structurals + (side.getKey() >> 1);
            bounds(side.getKey())[logical] = side.getValue();
            tableau.setBounds(logical, lp.lower[logical], lp.upper[logical]);
        }
        stated.clear();
    }
}
