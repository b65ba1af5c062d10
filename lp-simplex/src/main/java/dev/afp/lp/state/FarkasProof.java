package dev.afp.lp.state;

import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.SparseMatrix;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/**
 * Tests row multipliers y as a proof of infeasibility: Σ yᵢ(Ax + s)ᵢ must be zero, yet its largest value over the bounds
 * is negative. It is evaluated on the LP's own data, so it does not depend on the accuracy of the factors.
 */
public final class FarkasProof {

    /** A plain sum this close to zero, relative to its terms, is computed again with twice the digits. */
    private static final double CLOSE = 10 * Tolerances.SUM_ROUNDING;

    private static final double DISTANT = 1e6;

    /** After a proof: the row multipliers, scaled. */
    public final double[] multiplier;

    private final Tableau tableau;
    private final ScaledLp lp;
    /** Most large LPs never need these two, so they get their room at the first test. */
    private SparseVector combined = new SparseVector(0);

    /** For each column of the combination, the summed sizes of the terms of its coefficient. */
    private double[] termSizes = DoubleArrays.EMPTY_ARRAY;

    private double largest;

    public FarkasProof(Tableau tableau) {
        this.tableau = tableau;
        lp = tableau.lp;
        multiplier = new double[lp.rowCount];
    }

    /** Whether {@code sign·ρ} shows that the rows conflict by more than the rounding of their data explains. */
    public boolean provesInfeasible(SparseVector rho, double sign) {
        clear();
        double sum = 0;
        double sideTerms = 0;
        double allowance = 0;
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            double y = sign * rho.value[row];
            double term = y * side(row, y);
            if (Double.isFinite(term)) {
                include(row, y);
                sum += term;
                sideTerms += Math.abs(term);
                allowance += Math.abs(y) * (lp.sideError(row) - tableau.concessions.granted(row, y > 0));
            }
        }
        double terms = 0;
        for (int k = 0; k < combined.count; k++) {
            int j = combined.index[k];
            double at = extremeValue(j);
            sum += combined.value[j] * at;
            terms += termSizes[j] * Math.max(Math.abs(at), Math.abs(tableau.valueOf(j)));
        }
        allowance = Math.max(0, allowance + Tolerances.TERM_ROUNDING * terms);
        double error = CLOSE * (terms + sideTerms);
        return Double.isFinite(sum) && (sum < -allowance - error || (sum < error && preciseDeficit(rho) > allowance));
    }

    private void clear() {
        if (termSizes.length < lp.structurals) {
            combined = new SparseVector(lp.structurals);
            termSizes = new double[lp.structurals];
        }
        Arrays.fill(multiplier, 0);
        for (int k = 0; k < combined.count; k++) {
            termSizes[combined.index[k]] = 0;
        }
        combined.clear();
        largest = 0;
    }

    private double side(int row, double y) {
        return (y > 0 ? lp.upper : lp.lower)[lp.structurals + row];
    }

    private void include(int row, double y) {
        multiplier[row] = y;
        largest = Math.max(largest, Math.abs(y));
        SparseMatrix rows = lp.rows;
        for (int k = rows.start[row], end = rows.start[row + 1]; k < end; k++) {
            double term = y * rows.value[k];
            combined.add(rows.index[k], term);
            termSizes[rows.index[k]] += Math.abs(term);
        }
        tableau.budget.charge(3L * rows.length(row));
    }

    /** The bound that makes a column's term largest. Noise that points at a missing or distant one counts where it is. */
    private double extremeValue(int j) {
        double alpha = combined.value[j];
        double bound = alpha > 0 ? lp.upper[j] : lp.lower[j];
        boolean isNoise =
                Math.abs(alpha) <= Math.max(Tolerances.SOLVE_NOISE * termSizes[j], Tolerances.SUM_ROUNDING * largest);
        return isNoise && Math.abs(bound) > DISTANT ? tableau.valueOf(j) : bound;
    }

    private double preciseDeficit(SparseVector rho) {
        CompensatedSum total = new CompensatedSum();
        CompensatedSum residual = new CompensatedSum();
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            double y = multiplier[row];
            if (y != 0) {
                residual.set(side(row, y));
                for (int at = lp.rows.start[row]; at < lp.rows.start[row + 1]; at++) {
                    residual.addProduct(lp.rows.value[at], extremeValue(lp.rows.index[at]));
                }
                total.addProduct(y, residual.value());
                total.add(y * residual.remainder());
                tableau.budget.charge(8L * lp.rows.length(row));
            }
        }
        return -total.value();
    }
}
