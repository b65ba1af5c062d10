package dev.afp.lp.primal;

import dev.afp.lp.state.Outcome;
import dev.afp.lp.state.Tableau;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/**
 * The bounded primal simplex, phase 2. It ends with a dual feasible basis that is optimal for the working bounds, which
 * may be perturbed or shifted.
 */
public final class PrimalSimplex {
    /** Pivots in a row without progress after which the bounds are perturbed. */
    private static final int STALL = 10;

    /** Relative size of a bound perturbation: enough above the primal tolerance to break ties. */
    private static final double PERTURBATION = 1e-6;

    /** A bound that is passed by less is met, but for rounding noise. */
    private static final double NOISE = 1e-12;

    /** After an unbounded run: the direction of each variable along the ray, scaled. */
    public double[] ray = {};

    /** After an unbounded run: the nonbasic variable that moves along the ray. */
    public int rayVariable;

    private final Tableau tableau;
    private final PrimalEdgeNorms pricing;
    private final PrimalRatioTest ratioTest;
    private final SparseVector rho;
    private final SparseVector column;
    private final Rng random = new Rng(2);
    private int stalled;
    private int passedOver;
    private boolean rebuildWanted;

    public PrimalSimplex(Tableau tableau) {
        this.tableau = tableau;
        pricing = new PrimalEdgeNorms(tableau);
        ratioTest = new PrimalRatioTest(tableau);
        rho = tableau.rho;
        column = tableau.column;
    }

    /** Chooses steepest edge or Devex. */
    public void priceExactly(boolean exact) {
        pricing.setExact(exact);
    }

    /** Runs until a verdict, or until the budget has counted {@code lastPivot} pivots. */
    public Outcome run(long lastPivot) {
        stalled = 0;
        passedOver = 0;
        rebuildWanted = false;
        restart();
        while (tableau.budget.pivots() < lastPivot && !tableau.budget.exhausted()) {
            if (rebuildWanted || tableau.isRefactorDue()) {
                rebuildWanted = false;
                if (!tableau.rebuild()) {
                    break;
                }
                restart();
            }
            int entering = pricing.candidates.best();
            if (entering < 0) {
                return Outcome.OPTIMAL;
            }
            if (!iterate(entering)) {
                return Outcome.UNBOUNDED;
            }
            if (passedOver > 100) {
                return Outcome.FAILED;
            }
        }
        return Outcome.LIMIT;
    }

    /** Widens the bounds that basic variables have passed, so that the basis is feasible. */
    private void restart() {
        for (int slot = 0; slot < tableau.head.length; slot++) {
            double x = tableau.basicValue[slot];
            if (x < tableau.basicLower[slot] || x > tableau.basicUpper[slot]) {
                int j = tableau.head[slot];
                double margin = PERTURBATION * (1 + random.nextDouble());
                widen(j, Math.min(tableau.lower[j], x - margin), Math.max(tableau.upper[j], x + margin));
            }
        }
        pricing.measureAll();
    }

    private void widen(int basic, double lower, double upper) {
        tableau.setBounds(basic, lower, upper);
        tableau.boundsModified = true;
    }

    /** Tries one move of the variable. Returns false if it can go on for ever. */
    private boolean iterate(int entering) {
        double direction = tableau.reducedCost[entering] < 0 ? 1 : -1;
        column.clear();
        tableau.lp.addColumn(column, entering, 1);
        tableau.factor.solveEntering(column);
        int updates = tableau.factor.updates();
        int slot = ratioTest.choose(column, direction, updates < 10 ? 1e-9 : updates < 20 ? 1e-8 : 1e-7);
        double range = tableau.upper[entering] - tableau.lower[entering];
        if (slot < 0 && range == Double.POSITIVE_INFINITY) {
            if (updates > 0 || tableau.dualAge > 0) {
                rebuildWanted = true;
                return true;
            }
            slot = ratioTest.choose(column, direction, 1e-11);
            if (slot < 0) {
                recordRay(entering, direction);
                return false;
            }
        }
        if (slot < 0 || range <= ratioTest.longestStep) {
            flip(entering, direction * range);
        } else if (solveRow(slot, entering)) {
            pivot(slot, entering, direction);
        } else if (updates > 0) {
            rebuildWanted = true;
        } else {
            pricing.candidates.violation[entering] = 0;
            passedOver++;
        }
        return true;
    }

    private void recordRay(int entering, double direction) {
        ray = DoubleArrays.ensureCapacity(ray, tableau.lp.variables);
        Arrays.fill(ray, 0);
        ray[entering] = direction;
        rayVariable = entering;
        for (int k = 0; k < column.count; k++) {
            ray[tableau.head[column.index[k]]] = -direction * column.value[column.index[k]];
        }
    }

    private void flip(int entering, double step) {
        moveBasics(step);
        tableau.place(entering, step > 0);
        tableau.primalAge++;
        pricing.measure(entering);
        tableau.budget.countPivot();
    }

    /** Solves for the leaving row, and tells whether its pivot agrees with the column's. */
    private boolean solveRow(int slot, int entering) {
        tableau.factor.solveLeaving(slot, rho);
        double pivot = column.value[slot];
        double allowed = tableau.factor.updates() > 0 ? 1e-7 : 1e-3;
        return Math.abs(tableau.lp.columnDot(entering, rho.value) - pivot) <= allowed * Math.abs(pivot);
    }

    private void pivot(int slot, int entering, double direction) {
        int leaving = tableau.head[slot];
        double pivot = column.value[slot];
        boolean toUpper = direction * pivot < 0;
        double x = tableau.basicValue[slot];
        double distance = x - (toUpper ? tableau.upper[leaving] : tableau.lower[leaving]);
        double step = distance / pivot;
        if (step * direction < 0) {
            step = 0;
            if (Math.abs(distance) > NOISE) {
                boolean fixed = tableau.lower[leaving] == tableau.upper[leaving];
                widen(
                        leaving,
                        toUpper && !fixed ? tableau.lower[leaving] : x,
                        toUpper || fixed ? x : tableau.upper[leaving]);
            }
        }
        moveBasics(step);
        tableau.pivotRow.compute(rho);
        double dualStep = tableau.reducedCost[entering] / pivot;
        tableau.updateReducedCosts(dualStep);
        tableau.reducedCost[leaving] = -dualStep;
        pricing.update(entering, slot, column);
        tableau.exchange(slot, toUpper, entering, tableau.value[entering] + step, pivot);
        pricing.pivoted(entering, leaving);
        stalled = Math.abs(step) > NOISE ? 0 : stalled + 1;
        if (stalled > STALL) {
            perturbBounds();
            stalled = 0;
        }
    }

    private void moveBasics(double step) {
        if (step != 0) {
            for (int k = 0; k < column.count; k++) {
                tableau.basicValue[column.index[k]] -= step * column.value[column.index[k]];
            }
            tableau.budget.charge(column.count);
        }
    }

    /** Moves away each bound that a basic variable sits on. A fixed one is left, since it leaves only once. */
    private void perturbBounds() {
        for (int slot = 0; slot < tableau.head.length; slot++) {
            int j = tableau.head[slot];
            double x = tableau.basicValue[slot];
            double lower = tableau.lower[j];
            double upper = tableau.upper[j];
            if (lower < upper && Math.min(x - lower, upper - x) < Tolerances.SIMPLEX) {
                double margin = PERTURBATION * (1 + Math.abs(x)) * (1 + random.nextDouble());
                widen(j, Math.min(lower, x - margin), Math.max(upper, x + margin));
            }
        }
        tableau.budget.charge(4L * tableau.head.length);
    }
}
