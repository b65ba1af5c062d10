package dev.afp.lp.engine;

import dev.afp.lp.state.ScaledLp;
import dev.afp.numerics.Tolerances;

/** Tests a direction that the primal simplex has found as a proof of unboundedness, on the true costs. */
final class RayProof {
    /** What the direction shows. */
    enum Finding {
        UNBOUNDED,
        /** It leaves no row or bound, but gains no more than the rounding of the data explains. */
        NO_GAIN,
        /** A row blocks it. */
        BLOCKED
    }

    /** A row may drift by this share of its terms: the least pivot that the primal simplex accepts. */
    private static final double DRIFT = 1e-11;

    private RayProof() {}

    /** Clears the noise from the direction, which is scaled, and judges it; {@code gain} is the objective's fall along it. */
    static Finding examine(ScaledLp lp, double[] ray, double gain) {
        double largest = 0;
        for (int j = 0; j < lp.structurals; j++) {
            largest = Math.max(largest, Math.abs(ray[j]));
        }
        double noise = Tolerances.SUM_ROUNDING * largest;
        double costTerms = 0;
        boolean exact = true;
        for (int j = 0; j < lp.structurals; j++) {
            if (Math.abs(ray[j]) <= noise || isBlocked(lp, j, ray[j])) {
                ray[j] = 0;
            } else {
                costTerms += Math.abs(lp.trueCost[j] * ray[j]);
                exact &= isExact(lp, j);
            }
        }
        for (int i = 0; i < lp.rowCount; i++) {
            double change = -lp.rows.dot(i, ray);
            if (isBlocked(lp, lp.structurals + i, change)
                    && Math.abs(change) > DRIFT * lp.rows.termSizes(i, ray) + noise * leverage(lp, i, ray)) {
                return Finding.BLOCKED;
            }
        }
        return gain > (exact ? 0 : Tolerances.SUM_ROUNDING * costTerms) ? Finding.UNBOUNDED : Finding.NO_GAIN;
    }

    /** At most 1: how far errors in the moving columns can move the row. Tiny coefficients are no noise. */
    private static double leverage(ScaledLp lp, int row, double[] ray) {
        double sum = 0;
        for (int k = lp.rows.start[row]; k < lp.rows.start[row + 1]; k++) {
            sum += ray[lp.rows.index[k]] == 0 ? 0 : Math.abs(lp.rows.value[k]);
        }
        return Math.min(1, sum);
    }

    private static boolean isBlocked(ScaledLp lp, int variable, double change) {
        return Double.isFinite(change > 0 ? lp.upper[variable] : lp.lower[variable]);
    }

    private static boolean isExact(ScaledLp lp, int column) {
        boolean exact = Tolerances.isExact(lp.trueCost[column]);
        for (int k = lp.columns.start[column]; k < lp.columns.end[column]; k++) {
            exact &= Tolerances.isExact(lp.columns.value[k]);
        }
        return exact;
    }
}
