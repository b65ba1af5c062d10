package dev.afp.lp.state;

import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian bound Σ min(d·l, d·u) on the scaled objective, with d = c − Aᵀy. It holds for any prices y, so it does not
 * depend on the accuracy of the factors. It is lowered by its own rounding error, and by what the rounding of the rows'
 * data is worth at those prices.
 *
 * <p>A reduced cost that is only noise and points at a missing or distant bound counts at the variable's current value.
 * Where the noise of doubles could hide a cost, prices and reduced costs are computed with twice the digits.
 */
public final class DualBound {
    private static final double DISTANT = 1e6;

    /** The rounding error of a reduced cost in plain doubles, relative to its terms. */
    private static final double ROUNDING = 4 * Tolerances.ULP;

    /** The error that is left of prices with twice the digits, relative to the largest. */
    private static final double PRECISE_ROUNDING = 0x1p-100;

    /** Prices are refined until their error is below this share of the largest, and far below the noise that costs allow. */
    private static final double WANTED_ERROR = 1e-22;

    private static final int MOST_CORRECTIONS = 4;

    /** The reduced cost of every variable, scaled. That of a logical is minus its row's price. */
    public final double[] reducedCost;

    /** Unscaled bounds of the columns that stand in for missing ones. */
    public record Implied(double[] lower, double[] upper) {}

    /** With these, a price that points at a missing side is taken as zero, since the columns can bear the difference. */
    public @Nullable Implied implied;

    private final Tableau tableau;
    private final ScaledLp lp;
    private final CompensatedSum sum = new CompensatedSum();
    private final CompensatedSum total = new CompensatedSum();

    /** Each precise price is the sum of these two. */
    private double[] price = DoubleArrays.EMPTY_ARRAY;

    private double[] priceRest = DoubleArrays.EMPTY_ARRAY;
    private double largestPrice;
    private double noise;
    private double margin;
    private double last;

    public DualBound(Tableau tableau) {
        this.tableau = tableau;
        lp = tableau.lp;
        reducedCost = new double[lp.variables];
    }

    /** A reduced cost of the last evaluation that is no larger than this counts as zero. */
    public double noise() {
        return noise;
    }

    /** The bound of the last evaluation. */
    public double last() {
        return last;
    }

    /** By how much the last bound was lowered for rounding. */
    public double margin() {
        return margin;
    }

    /** The part of a column's reduced cost that rounding cannot explain. */
    public double provenReducedCost(int column) {
        double d = reducedCost[column];
        double size = Math.abs(d) - ROUNDING * termSizes(column);
        return size > noise ? Math.copySign(size, d) : 0;
    }

    /** At least the summed sizes of the terms of a column's reduced cost: scaled coefficients are hardly above 1. */
    private double termSizes(int column) {
        return Math.abs(lp.trueCost[column]) + largestPrice * lp.columns.length(column);
    }

    /** The bound at the current basis's prices, in plain doubles if they suffice. */
    public double compute() {
        SparseVector y = tableau.prices(lp.cost);
        System.arraycopy(lp.trueCost, 0, reducedCost, 0, lp.variables);
        double largest = 0;
        for (int k = 0; implied != null && k < y.count; k++) {
            largest = Math.max(largest, Math.abs(y.value[y.index[k]]));
        }
        long entries = 0;
        largestPrice = 0;
        margin = 0;
        for (int k = 0; k < y.count; k++) {
            int row = y.index[k];
            double size = Math.abs(y.value[row]);
            if (implied != null
                    && size > Tolerances.SOLVE_NOISE * largest
                    && Double.isInfinite((y.value[row] < 0 ? lp.lower : lp.upper)[lp.structurals + row])) {
                continue;
            }
            lp.rows.addTo(reducedCost, row, -y.value[row]);
            reducedCost[lp.structurals + row] = -y.value[row];
            largestPrice = size > largestPrice ? size : largestPrice;
            margin += size * lp.sideError(row);
            entries += lp.rows.length(row) + 3;
        }
        tableau.budget.charge(entries + 2L * lp.variables);
        double belowCosts = Tolerances.BELOW_ANY_COST * lp.smallestCost;
        if (ROUNDING * largestPrice > belowCosts) {
            return computePrecisely();
        }
        noise = Math.min(Tolerances.SOLVE_NOISE * largestPrice, belowCosts);
        return dismissesRealCost() ? computePrecisely() : sumPlainly();
    }

    /** Whether a reduced cost of the wrong sign is within the noise, yet as large as differences between the costs. */
    private boolean dismissesRealCost() {
        double largest = 0;
        for (int j = 0; j < lp.variables; j++) {
            double gain = tableau.gain(j, reducedCost[j]);
            largest = gain > largest && gain <= noise ? gain : largest;
        }
        return largest > 0 && largest > Tolerances.BELOW_ANY_COST * lp.finestCost();
    }

    private double sumPlainly() {
        total.set(0);
        double terms = 0;
        for (int j = 0; j < lp.variables; j++) {
            double at = cheapestValue(j);
            double size = tableau.slotOf[j] < 0 ? Math.abs(at) : Math.max(Math.abs(at), Math.abs(tableau.valueOf(j)));
            if (size != 0) {
                total.add(reducedCost[j] * at);
                terms += size * (j < lp.structurals ? termSizes(j) : Math.abs(reducedCost[j]));
            }
        }
        margin += ROUNDING * terms;
        return lowered();
    }

    @Inlinable
    private double cheapestValue(int j) {
        double d = reducedCost[j];
        double best = d > 0 ? lp.lower[j] : lp.upper[j];
        if (d == 0 || (Math.abs(d) <= noise && Math.abs(best) > DISTANT)) {
            return tableau.valueOf(j);
        }
        return Double.isInfinite(best) && implied != null && j < lp.structurals
                ? (d > 0 ? implied.lower : implied.upper)[j] / lp.scale[j]
                : best;
    }

    private double lowered() {
        total.add(-margin);
        double bound = total.remainder() < 0 ? Math.nextDown(total.value()) : total.value();
        last = Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
        return last;
    }

    /** The bound at the prices of the true costs, with twice the digits. Only data that may be rounded decimals lower it. */
    public double computePrecisely() {
        double error = refinePrices();
        noise = Math.max(
                error, Math.min(Tolerances.SUM_ROUNDING * largestPrice, Tolerances.BELOW_ANY_COST * lp.finestCost()));
        total.set(0);
        margin = 0;
        for (int j = 0; j < lp.variables; j++) {
            price(j);
            reducedCost[j] = sum.value();
            double at = Math.abs(reducedCost[j]) <= error ? tableau.valueOf(j) : cheapestValue(j);
            if (at != 0) {
                total.addProduct(sum.value(), at);
                total.add(sum.remainder() * at);
                margin += Math.abs(at) * (error + Tolerances.ULP * roundedTerms(j, at));
            }
            margin += j < lp.structurals ? 0 : Math.abs(reducedCost[j]) * lp.sideError(j - lp.structurals);
        }
        tableau.budget.charge(8L * (lp.rows.nonzeros() + lp.variables));
        return lowered();
    }

    /** The summed sizes of those terms of a variable's part in the bound, per unit, that hold a rounded decimal. */
    private double roundedTerms(int j, double at) {
        double terms = Tolerances.isExact(at) ? 0 : Math.abs(reducedCost[j]);
        if (j < lp.structurals) {
            for (int k = lp.columns.start[j]; k < lp.columns.end[j]; k++) {
                double a = lp.columns.value[k];
                terms += Tolerances.isExact(a) ? 0 : Math.abs(a * price[lp.columns.index[k]]);
            }
        }
        return terms;
    }

    /** Iterative refinement of Bᵀy = c. Returns an estimate of the error that is left. */
    private double refinePrices() {
        price = DoubleArrays.ensureCapacity(price, lp.rowCount);
        priceRest = DoubleArrays.ensureCapacity(priceRest, lp.rowCount);
        Arrays.fill(price, 0);
        Arrays.fill(priceRest, 0);
        largestPrice = 0;
        double error = 0;
        double previous = 0;
        for (int step = 0; step <= MOST_CORRECTIONS; step++) {
            double correction = correctPrices();
            // Each step shrinks the error by about the factor that the one before did.
            error = Math.max(
                    step == 0 || correction == 0
                            ? correction
                            : 16 * correction * Math.min(1, correction / previous + ROUNDING),
                    PRECISE_ROUNDING * largestPrice);
            previous = correction;
            double wanted = Math.min(WANTED_ERROR * largestPrice, 1e-6 * Tolerances.BELOW_ANY_COST * lp.smallestCost);
            if (error <= Math.max(wanted, PRECISE_ROUNDING * largestPrice)) {
                break;
            }
        }
        return error;
    }

    /** One step. Returns the size of the largest correction. */
    private double correctPrices() {
        SparseVector residual = tableau.scratch;
        residual.clear();
        long entries = 0;
        for (int slot = 0; slot < lp.rowCount; slot++) {
            int j = tableau.head[slot];
            price(j);
            residual.value[slot] = sum.value();
            entries += j < lp.structurals ? lp.columns.length(j) : 1;
        }
        residual.reindex();
        // The solve drops entries that are tiny in absolute terms.
        double unit = residual.normalise();
        tableau.factor.solveTransposed(residual);
        tableau.budget.charge(6 * entries);
        double largest = 0;
        for (int k = 0; k < residual.count; k++) {
            int row = residual.index[k];
            double correction = unit * residual.value[row];
            sum.set(price[row]);
            sum.add(priceRest[row]);
            sum.add(correction);
            price[row] = sum.value();
            priceRest[row] = sum.remainder();
            largest = Math.max(largest, Math.abs(correction));
            largestPrice = Math.max(largestPrice, Math.abs(price[row]));
        }
        return largest;
    }

    /** Leaves a variable's precise reduced cost in {@link #sum}. */
    private void price(int j) {
        sum.set(lp.trueCost[j]);
        if (j >= lp.structurals) {
            sum.add(-price[j - lp.structurals]);
            sum.add(-priceRest[j - lp.structurals]);
            return;
        }
        double rest = 0;
        for (int k = lp.columns.start[j]; k < lp.columns.end[j]; k++) {
            sum.addProduct(-lp.columns.value[k], price[lp.columns.index[k]]);
            rest -= lp.columns.value[k] * priceRest[lp.columns.index[k]];
        }
        sum.add(rest);
    }
}
