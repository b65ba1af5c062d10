package dev.afp.lp.engine;

import dev.afp.lp.state.DualBound;
import dev.afp.lp.state.Outcome;
import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Bounds;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Iterative refinement of a basis (Gleixner, Steffy and Wolter, 2016). Values and reduced costs are computed with twice
 * the digits. If a reduced cost has the wrong sign, however slightly, the reduced costs become the objective, magnified,
 * and the simplex goes on. Each round thus resolves seven more digits of the costs.
 */
final class Refinement {
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_RELEASES = 200;
    private static final double MOST_LENIENCY = 100;

    private final Driver driver;
    private final Tableau tableau;
    private final ScaledLp lp;
    private final DualBound duals;

    /** The size up to which a variable's reduced cost has proved to be rounding of the data. */
    private final Map<Integer, Double> dismissed = new TreeMap<>();

    private int releases;

    /** The factor on the excess that shows. It grows while the dual finds no pivot for one: that is within the error of its solves. */
    private double leniency = 1;

    Refinement(Driver driver) {
        this.driver = driver;
        tableau = driver.tableau;
        lp = tableau.lp;
        duals = driver.bound;
    }

    /** Ends with the LP's own costs in the tableau. */
    Outcome run(long lastPivot) {
        Outcome outcome = null;
        for (int round = 0; round < MOST_ROUNDS && outcome == null; round++) {
            outcome = round(lastPivot);
        }
        for (int slot = 0; slot < lp.rowCount; slot++) {
            tableau.loadBounds(slot);
        }
        if (tableau.costsModified) {
            tableau.restoreCosts();
            if (tableau.factorised) {
                tableau.computeDuals();
            }
        }
        return outcome == null ? Outcome.FAILED : outcome;
    }

    /** Null if another round is needed. */
    private @Nullable Outcome round(long lastPivot) {
        if (!tableau.rebuild()) {
            return Outcome.LIMIT;
        }
        if (!tableau.coarse) {
            tableau.refinePrimals();
        }

        double resolution = resolution();
        tightenWhereItShows(resolution);
        boolean feasible = tableau.isPrimalFeasible();
        duals.computePrecisely();
        double worst = 0;
        double largest = 0;
        for (int j = 0; j < lp.variables; j++) {
            worst = Math.max(worst, gain(j));
            largest = Math.max(largest, Math.abs(tableau.move[j] * duals.reducedCost[j]));
        }
        if (feasible && worst == 0) {
            return releaseCostlyNoise(resolution) ? null : Outcome.OPTIMAL;
        }
        double factor = worst == 0 ? 1 : 1 / worst;
        // The dual's ratio test compares large reduced costs too, so magnifying must not get them capped.
        magnify(feasible ? factor : Math.min(factor, Math.max(1, ScaledLp.LARGEST_COST / largest)));
        long pivots = tableau.budget.pivots();
        Outcome outcome = feasible ? driver.runPrimal(lastPivot) : driver.dual.run(Double.POSITIVE_INFINITY, lastPivot);
        if (!feasible && tableau.budget.pivots() == pivots) {
            leniency = Math.min(MOST_LENIENCY, 10 * leniency);
        }
        return outcome == Outcome.UNBOUNDED ? judgeRay() : outcome == Outcome.OPTIMAL ? null : outcome;
    }

    /** What moving a nonbasic variable gains for each unit, if that is more than noise. */
    private double gain(int j) {
        double gain = tableau.gain(j, duals.reducedCost[j]);
        return gain > duals.noise() && gain > dismissed.getOrDefault(j, 0.0) ? gain : 0;
    }

    private void magnify(double factor) {
        for (int j = 0; j < lp.variables; j++) {
            double d = duals.reducedCost[j];
            boolean resting = tableau.move[j] != Tableau.EITHER && tableau.move[j] * d > duals.noise();
            tableau.cost[j] = resting || gain(j) > 0 ? ScaledLp.capped(factor * d) : 0;
            tableau.reducedCost[j] = tableau.cost[j];
        }
        tableau.costsModified = true;
        tableau.budget.charge(4L * lp.variables);
    }

    private @Nullable Outcome judgeRay() {
        int entering = driver.primal().rayVariable;
        duals.computePrecisely();
        RayProof.Finding finding = RayProof.examine(lp, driver.primal().ray, gain(entering));
        if (finding == RayProof.Finding.NO_GAIN) {
            dismissed.merge(entering, 2 * gain(entering), Math::max);
            return null;
        }
        tableau.computePrimals();
        return finding == RayProof.Finding.BLOCKED
                ? Outcome.FAILED
                : tableau.isPrimalFeasible() ? Outcome.UNBOUNDED : null;
    }

    private double resolution() {
        double terms = 0;
        for (int j = 0; j < lp.structurals; j++) {
            terms += Math.abs(lp.trueCost[j] * tableau.valueOf(j));
        }
        return Tolerances.objectiveResolution(terms, lp.finestCost());
    }

    /** A variable gets no tolerance where putting it on its bound would show: in a row, as beside a big-M, or in the objective. */
    private void tightenWhereItShows(double resolution) {
        for (int slot = 0; slot < lp.rowCount; slot++) {
            int j = tableau.head[slot];
            double excess = Bounds.excess(tableau.basicValue[slot], tableau.lower[j], tableau.upper[j]) / leniency;
            tableau.loadBounds(slot);
            if (excess > 0
                    && (excess * leverage(j) > Tolerances.EPSILON || excess * Math.abs(lp.trueCost[j]) > resolution)) {
                tableau.basicLower[slot] = tableau.lower[j];
                tableau.basicUpper[slot] = tableau.upper[j];
            }
        }
    }

    /** The most that a scaled unit of the variable moves an unscaled row. */
    private double leverage(int j) {
        if (j >= lp.structurals) {
            return lp.scale[j];
        }
        double largest = 0;
        for (int k = lp.columns.start[j]; k < lp.columns.end[j]; k++) {
            largest = Math.max(largest, Math.abs(lp.columns.value[k]) * lp.scale[lp.structurals + lp.columns.index[k]]);
        }
        return largest;
    }

    /**
     * A penalty of 1e12 on a shortage that is only the rounding of the data would ruin the objective. Lets the rows give
     * way where that brings an expensive basic column to its bound, and returns whether any did.
     */
    private boolean releaseCostlyNoise(double resolution) {
        boolean released = false;
        for (int slot = 0; slot < lp.rowCount && releases < MOST_RELEASES; slot++) {
            int j = tableau.head[slot];
            double sign = Math.signum(lp.trueCost[j]);
            double distance = sign * (tableau.basicValue[slot] - (sign > 0 ? lp.lower[j] : lp.upper[j]));
            double paid = distance * Math.abs(lp.trueCost[j]);
            if (paid > 2 * resolution && paid <= 2 * duals.margin()) {
                releases++;
                tableau.factor.solveLeaving(slot, tableau.rho);
                if (tableau.concessions.canAbsorb(tableau.rho, sign, distance, true)) {
                    tableau.concessions.absorb(tableau.rho, sign, distance);
                    released = true;
                }
            }
        }
        return released;
    }
}
