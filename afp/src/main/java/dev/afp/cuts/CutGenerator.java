package dev.afp.cuts;

import dev.afp.core.propagation.Domain;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseVector;

/**
 * Turns a combination of rows into a cut: measures each variable from a bound, derives a rounding or cover cut from the
 * knapsack that results, and writes that in the columns again.
 */
final class CutGenerator {
    static final double NEGLIGIBLE = 1e-13;

    private final Point point;
    private final VariableBounds variableBounds;
    private final CutPool pool;
    private final Budget budget;
    private final Knapsack knapsack;
    private final MixedIntegerRounding rounding;
    private final LiftedCover cover;
    private final SparseVector integerTerms;

    /** The continuous part s, as a sum over the variables plus {@link #slackConstant}. */
    private final SparseVector slackTerms;

    private final SparseVector[] cuts;
    private final double[] sides = new double[2];
    private double slackConstant;

    /** By how much rounding may have made the knapsack too tight. It counts as a further part of s. */
    private double error;

    CutGenerator(Point point, VariableBounds variableBounds, CutPool pool, Budget budget) {
        this.point = point;
        this.variableBounds = variableBounds;
        this.pool = pool;
        this.budget = budget;
        int size = point.value.length;
        knapsack = new Knapsack(point.integerCount());
        rounding = new MixedIntegerRounding(knapsack, budget);
        cover = new LiftedCover(knapsack, budget);
        integerTerms = new SparseVector(size);
        slackTerms = new SparseVector(size);
        cuts = new SparseVector[] {new SparseVector(point.columns), new SparseVector(point.columns)};
    }

    /** Adds {@code factor·(row − its activity variable)}, which is zero, to a combination. */
    void addRow(SparseVector combination, int row, double factor) {
        combination.add(point.rows, row, factor);
        combination.add(point.columns + row, -factor);
        budget.charge(3L * point.rows.length(row));
    }

    /** Tries {@code sign·combination ≤ 0}, and tells whether that gave a new cut. */
    boolean separate(SparseVector combination, double sign) {
        budget.charge(30 + 10L * combination.count);
        if (!buildKnapsack(combination, sign)) {
            return false;
        }
        double rounded = rounding.derive() ? expand(0) : 0;
        double covered =
                error < Tolerances.FEASIBILITY && cover.derive(slackTerms.count > 0) && knapsack.efficacy() > 1e-6
                        ? expand(1)
                        : 0;
        int best = covered >= rounded ? 1 : 0;
        return Math.max(rounded, covered) > CutPool.LEAST_EFFICACY && pool.add(cuts[best], sides[best], point);
    }

    private boolean buildKnapsack(SparseVector combination, double sign) {
        integerTerms.clear();
        slackTerms.clear();
        slackConstant = 0;
        error = 0;
        knapsack.size = 0;
        knapsack.capacity = 0;
        knapsack.slack = 0;
        knapsack.slackNorm = 0;
        for (int k = 0; k < combination.count; k++) {
            int j = combination.index[k];
            double a = sign * combination.value[j];
            error += Math.abs(a) * point.error[j];
            if (point.lower[j] == point.upper[j]) {
                knapsack.capacity -= a * point.lower[j];
                continue;
            }
            if (Math.abs(a) < NEGLIGIBLE) {
                error += Math.abs(a) * point.size[j];
                continue;
            }
            if (point.integer[j]
                    && (j < point.columns || point.slack(j) > Tolerances.INTEGRALITY || Math.abs(a) > 1e-3)) {
                integerTerms.add(j, a);
            } else if (!substituteContinuous(j, a)) {
                return false;
            }
        }
        boolean fractional = false;
        for (int k = 0; k < integerTerms.count; k++) {
            int j = integerTerms.index[k];
            double a = integerTerms.value[j];
            error += Math.abs(a) * (Math.abs(a) < NEGLIGIBLE ? point.size[j] : point.error[j]);
            if (Math.abs(a) >= NEGLIGIBLE && !addInteger(j, a)) {
                return false;
            }
            fractional |= point.isFractional(j);
        }
        return fractional && Math.abs(knapsack.capacity) < Tolerances.HUGE;
    }

    /** Writes x as its nearest bound plus or minus a distance t ≥ 0. The term in t joins s if negative, else is dropped. */
    private boolean substituteContinuous(int j, double a) {
        double toLower = distance(j, false);
        double toUpper = distance(j, true);
        boolean useUpper = Math.abs(toLower - toUpper) <= Tolerances.EPSILON ? prefersUpper(j, a) : toUpper < toLower;
        double gap = useUpper ? toUpper : toLower;
        if (!(gap < Tolerances.HUGE)) {
            return false;
        }
        int side = Domain.side(j, useUpper);
        boolean variable = usesVariableBound(j, useUpper);
        double constant = variable ? variableBounds.constant[side] : useUpper ? point.upper[j] : point.lower[j];
        knapsack.capacity -= a * constant;
        if (variable) {
            integerTerms.add(variableBounds.switchOf[side], a * variableBounds.factor[side]);
        }
        if ((useUpper ? -a : a) < 0) {
            // |a|·t = −a·(x − bound) for either bound.
            slackTerms.add(j, -a);
            slackConstant += a * constant;
            if (variable) {
                slackTerms.add(variableBounds.switchOf[side], a * variableBounds.factor[side]);
            }
            knapsack.slack += Math.abs(a) * Math.max(gap, 0);
            knapsack.slackNorm += gap > Tolerances.FEASIBILITY ? a * a : 0;
        }
        return true;
    }

    private boolean prefersUpper(int j, double a) {
        boolean variableUpper = usesVariableBound(j, true);
        return variableUpper == usesVariableBound(j, false) ? a < 0 : variableUpper;
    }

    @Inlinable
    private boolean usesVariableBound(int j, boolean isUpper) {
        double simple = isUpper ? point.upper[j] - point.value[j] : point.value[j] - point.lower[j];
        int side = Domain.side(j, isUpper);
        return j < point.columns
                && variableBounds.switchOf[side] >= 0
                && variableBounds.distance[side] <= simple + Tolerances.EPSILON;
    }

    /** The distance of a continuous variable from its tightest bound on one side. */
    @Inlinable
    double distance(int j, boolean isUpper) {
        if (usesVariableBound(j, isUpper)) {
            return variableBounds.distance[Domain.side(j, isUpper)];
        }
        return isUpper ? point.upper[j] - point.value[j] : point.value[j] - point.lower[j];
    }

    private boolean addInteger(int j, double a) {
        double lower = point.lower[j];
        double upper = point.upper[j];
        if (lower == upper) {
            knapsack.capacity -= a * lower;
            return true;
        }
        boolean fromUpper = upper - point.value[j] < point.value[j] - lower;
        double bound = fromUpper ? upper : lower;
        int k = knapsack.size++;
        knapsack.variable[k] = j;
        knapsack.fromUpper[k] = fromUpper;
        knapsack.weight[k] = fromUpper ? -a : a;
        knapsack.value[k] = Math.abs(point.value[j] - bound);
        knapsack.range[k] = upper - lower;
        knapsack.capacity -= a * bound;
        return Math.abs(bound) < Tolerances.HUGE;
    }

    /** Writes the knapsack's cut in the columns, into one of the two buffers, and returns its efficacy. */
    private double expand(int buffer) {
        SparseVector cut = cuts[buffer];
        cut.clear();
        double side = knapsack.cutSide + knapsack.slackFactor * (slackConstant + error);
        for (int k = 0; k < knapsack.size; k++) {
            int j = knapsack.variable[k];
            double g = knapsack.fromUpper[k] ? -knapsack.cutWeight[k] : knapsack.cutWeight[k];
            if (g != 0) {
                side += addTerm(cut, j, g);
                side += g * (knapsack.fromUpper[k] ? point.upper[j] : point.lower[j]);
            }
        }
        for (int k = 0; k < slackTerms.count; k++) {
            side += addTerm(cut, slackTerms.index[k], -knapsack.slackFactor * slackTerms.value[slackTerms.index[k]]);
        }
        sides[buffer] = side;
        double violation = -side;
        for (int k = 0; k < cut.count; k++) {
            violation += cut.value[cut.index[k]] * point.value[cut.index[k]];
        }
        return violation / Math.sqrt(cut.squaredNorm() + 1e-30);
    }

    /** Returns the rounding error that this brings. */
    private double addTerm(SparseVector cut, int variable, double coefficient) {
        if (variable < point.columns) {
            cut.add(variable, coefficient);
            budget.charge(5);
        } else {
            cut.add(point.rows, variable - point.columns, coefficient);
            budget.charge(4L * point.rows.length(variable - point.columns));
        }
        return Math.abs(coefficient) * Point.ROUNDING * point.size[variable];
    }
}
