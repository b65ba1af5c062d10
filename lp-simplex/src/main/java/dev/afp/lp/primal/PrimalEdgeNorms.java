package dev.afp.lp.primal;

import dev.afp.lp.state.Branchless;
import dev.afp.lp.state.Candidates;
import dev.afp.lp.state.PivotRow;
import dev.afp.lp.state.Tableau;
import dev.afp.sparse.SparseVector;
import java.util.Arrays;

/**
 * Chooses the entering variable by projected steepest edge (Forrest and Goldfarb, 1992). An edge's norm is measured over
 * a reference set: the variables that were nonbasic at the last reset, when all norms were 1. The norms stay exact from
 * one solve to the next, for as long as only primal pivots change the basis. Devex (Harris, 1973) only estimates them,
 * which saves a solve in each pivot.
 */
final class PrimalEdgeNorms {

    private static final double SMALLEST = 1e-4;

    final Candidates candidates;
    private final Tableau tableau;

    /** 1 for a variable in the reference set, else 0. */
    private final byte[] reference;

    private final SparseVector projected;
    private long basisVersion = -1;
    private int badNorms;
    private boolean exact = true;

    PrimalEdgeNorms(Tableau tableau) {
        this.tableau = tableau;
        candidates = new Candidates(tableau.lp.variables, tableau.budget);
        reference = new byte[tableau.lp.variables];
        projected = tableau.scratch;
    }

    void setExact(boolean wanted) {
        if (wanted && !exact) {
            basisVersion = -1;
        }
        exact = wanted;
    }

    void measureAll() {
        if (basisVersion != tableau.basisVersion) {
            reset();
        }
        for (int j = 0; j < reference.length; j++) {
            measure(j);
        }
        candidates.allChanged();
        tableau.budget.charge(2L * reference.length);
    }

    private void reset() {
        for (int j = 0; j < reference.length; j++) {
            reference[j] = (byte) (tableau.slotOf[j] >>> 31);
        }
        Arrays.fill(candidates.weight, 1);
        candidates.allChanged();
        basisVersion = tableau.basisVersion;
        badNorms = 0;
        tableau.budget.charge(reference.length);
    }

    void measure(int j) {
        double wrong = tableau.dualInfeasibility(j);
        candidates.violation[j] = wrong * wrong * Branchless.isPositive(wrong - tableau.lp.dualTolerance(j));
    }

    /** Updates norms and violations along the pivot row; the reduced costs are updated, the basis not yet. */
    void update(int entering, int slot, SparseVector column) {
        double[] weight = candidates.weight;
        double pivot = column.value[slot];
        double norm = Math.max(project(entering, column), SMALLEST);
        if (weight[entering] > 3 * norm || (exact && norm > 3 * weight[entering])) {
            badNorms++;
        }
        if (exact) {
            tableau.factor.solveTransposed(projected);
        }
        PivotRow row = tableau.pivotRow;
        double inverse = 1 / pivot;
        long entries = 0;
        for (int k = 0; k < row.count; k++) {
            int j = row.variable[k];
            double ratio = row.value[k] * inverse;
            if (exact) {
                double updated = weight[j] + ratio * (ratio * norm - 2 * tableau.lp.columnDot(j, projected.value));
                double least = reference[j] + reference[entering] * ratio * ratio + SMALLEST;
                weight[j] = updated < least ? least : updated;
                entries += j < tableau.lp.structurals ? tableau.lp.columns.length(j) + 3 : 1;
            } else {
                weight[j] = Math.max(weight[j], ratio * ratio * norm);
            }
            measure(j);
        }
        weight[tableau.head[slot]] = Math.max(norm * inverse * inverse, exact ? SMALLEST : 1);
        candidates.changed(row.variable, row.count);
        tableau.budget.charge(entries + 4L * row.count + 2L * column.count);
    }

    /** Keeps the column's entries in the reference set, and returns the entering edge's exact squared norm. */
    private double project(int entering, SparseVector column) {
        projected.clear();
        double norm = reference[entering];
        int found = 0;
        for (int k = 0; k < column.count; k++) {
            int slot = column.index[k];
            int inside = reference[tableau.head[slot]];
            double entry = column.value[slot] * inside;
            projected.value[slot] = entry;
            projected.index[found] = slot;
            found += inside;
            norm += entry * entry;
        }
        projected.count = found;
        return norm;
    }

    /** To be called once the basis has followed {@link #update}. */
    void pivoted(int entering, int leaving) {
        basisVersion = tableau.basisVersion;
        if (badNorms > (exact ? 20 : 3)) {
            reset();
        }
        measure(entering);
        measure(leaving);
        candidates.changed(leaving);
    }
}
