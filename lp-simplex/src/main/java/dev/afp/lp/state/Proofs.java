package dev.afp.lp.state;

import dev.afp.sparse.SparseVector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Certificates, computed from the true costs and bounds and a multiplier for each row. They hold whatever the
 * multipliers are, so they do not depend on the accuracy of the factors or of the updated values.
 */
public final class Proofs {
    /** A sum that is this small beside its terms is taken for zero where it would meet an infinite bound. */
    private static final double CANCELLATION = 1e-9;

    /** So is a multiplier that is this small beside the largest. */
    private static final double NEGLIGIBLE = 1e-11;

    /** The rounding error of a sum, relative to its terms. */
    private static final double ROUNDING = 1e-14;

    /** After {@link #bound}: the reduced cost of every variable, scaled. That of a logical is minus its row's price. */
    public final double[] reducedCost;

    /** After a proof of infeasibility: the row multipliers, scaled. */
    public final double[] farkas;

    private final Tableau tableau;
    private final ScaledLp lp;
    private @Nullable SparseVector combination;

    public Proofs(Tableau tableau) {
        this.tableau = tableau;
        lp = tableau.lp;
        reducedCost = new double[lp.variables];
        farkas = new double[lp.rowCount];
    }

    /**
     * The Lagrangian bound Σ min(d·l, d·u) on the scaled objective, with d = c − Aᵀy for the current basis's prices. A
     * reduced cost within tolerance of zero that points at a missing or distant bound counts at the current value.
     */
    public double bound() {
        SparseVector y = tableau.prices(lp.cost);
        System.arraycopy(lp.cost, 0, reducedCost, 0, lp.variables);
        long entries = 0;
        for (int k = 0; k < y.count; k++) {
            int row = y.index[k];
            lp.rows.addTo(reducedCost, row, -y.value[row]);
            reducedCost[lp.structurals + row] = -y.value[row];
            entries += lp.rows.length(row) + 3;
        }
        double sum = 0;
        for (int j = 0; j < lp.variables; j++) {
            double d = reducedCost[j];
            if (d != 0) {
                double best = d > 0 ? lp.lower[j] : lp.upper[j];
                boolean distant = Math.abs(best) > 1e6 && Math.abs(d) <= 2 * ScaledLp.TOLERANCE;
                sum += d * (distant ? tableau.valueOf(j) : best);
            }
        }
        tableau.budget.charge(entries + 2L * lp.variables);
        return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
    }

    /**
     * Whether {@code sign·ρ} is a Farkas ray: Σ yᵢ(Ax + s)ᵢ must be zero, yet its largest value over the bounds is
     * negative by more than rounding errors explain.
     */
    public boolean provesInfeasible(SparseVector rho, double sign) {
        Arrays.fill(farkas, 0);
        SparseVector combined = combination == null ? new SparseVector(lp.structurals) : combination;
        combination = combined;
        combined.clear();
        double largest = 0;
        double sum = 0;
        double magnitude = 0;
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            double y = sign * rho.value[row];
            double term = y * (y > 0 ? lp.upper[lp.structurals + row] : lp.lower[lp.structurals + row]);
            if (Double.isFinite(term)) {
                farkas[row] = y;
                combined.add(lp.rows, row, y);
                sum += term;
                magnitude += Math.abs(term);
                largest = Math.max(largest, Math.abs(y));
                tableau.budget.charge(3L * lp.rows.length(row));
            }
        }
        for (int k = 0; k < combined.count; k++) {
            int j = combined.index[k];
            double alpha = combined.value[j];
            double bound = alpha > 0 ? lp.upper[j] : lp.lower[j];
            if (Double.isFinite(bound) || !isNoise(j, alpha, largest)) {
                sum += alpha * bound;
                magnitude += Math.abs(alpha * bound);
            }
        }
        return sum < -ROUNDING * magnitude - NEGLIGIBLE * largest;
    }

    private boolean isNoise(int j, double alpha, double largestMultiplier) {
        double terms = 0;
        for (int k = lp.columns.start[j]; k < lp.columns.start[j + 1]; k++) {
            terms += Math.abs(lp.columns.value[k] * farkas[lp.columns.index[k]]);
        }
        return Math.abs(alpha) <= CANCELLATION * terms || Math.abs(alpha) <= ROUNDING * largestMultiplier;
    }
}
