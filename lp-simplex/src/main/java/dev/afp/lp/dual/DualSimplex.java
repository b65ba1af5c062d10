package dev.afp.lp.dual;

import dev.afp.lp.state.DualBound;
import dev.afp.lp.state.FarkasProof;
import dev.afp.lp.state.Outcome;
import dev.afp.lp.state.Tableau;
import dev.afp.sparse.SparseVector;

/**
 * The bounded dual simplex (Koberstein, 2005; Huangfu and Hall, 2018). It ends with a primal feasible basis that is
 * optimal for the working costs, which may be perturbed or shifted.
 */
public final class DualSimplex {
    /** The pivot as computed from the row and from the column may differ by this share before the factors are blamed. */
    private static final double PIVOT_MISMATCH = 1e-7;

    /** Pivots in a row without progress after which the costs are perturbed. */
    private static final int STALL = 12;

    /** A reduced cost that is wrong by less is rounding noise, and needs no shift. */
    private static final double NOISE = 1e-12;

    /** A larger violation is no error of a nearly optimal point. */
    private static final double FAR_BEYOND = 1e-3;

    private final Tableau tableau;
    private final DualBound dualBound;
    private final FarkasProof farkas;
    private final DualEdgeNorms pricing;
    private final DualRatioTest ratioTest;
    private final DualFeasibility feasibility;
    private final SparseVector rho;
    private final SparseVector column;
    private double objective;
    private int stalled;
    private int stallLimit;
    private int passedOver;
    private int concessions;
    private boolean rebuildWanted;
    private boolean probing;

    public DualSimplex(Tableau tableau, DualBound bound, FarkasProof farkas) {
        this.tableau = tableau;
        this.dualBound = bound;
        this.farkas = farkas;
        pricing = new DualEdgeNorms(tableau);
        ratioTest = new DualRatioTest(tableau);
        feasibility = new DualFeasibility(tableau);
        rho = tableau.rho;
        column = tableau.column;
    }

    /** The squared norm of each row of B⁻¹, by slot. */
    public double[] edgeNorms() {
        return pricing.candidates.weight;
    }

    /** The working objective where the last run stopped: an estimate of a lower bound. */
    public double objective() {
        return objective;
    }

    public void perturbCosts() {
        feasibility.correct(false);
        feasibility.perturb();
    }

    /** Runs phase 1 if flips do not make the basis dual feasible. Returns false if a limit interrupted it. */
    public boolean seekDualFeasibility(long lastPivot) {
        if (feasibility.correct(false) == 0) {
            return true;
        }
        feasibility.enterBox();
        Outcome outcome = run(Double.POSITIVE_INFINITY, lastPivot);
        feasibility.leaveBox();
        return outcome != Outcome.LIMIT;
    }

    /** As {@link #run}, for a trial that will be undone: it moves no side. */
    public Outcome probe(double cutoff, long lastPivot) {
        probing = true;
        Outcome outcome = run(cutoff, lastPivot);
        probing = false;
        return outcome;
    }

    /** Runs until a verdict, or until the budget has counted {@code lastPivot} pivots. */
    public Outcome run(double cutoff, long lastPivot) {
        begin();
        long nextCutoffCheck = 0;
        long patience = 1;
        while (tableau.budget.pivots() < lastPivot && !tableau.budget.exhausted()) {
            if (objective > cutoff && tableau.budget.pivots() >= nextCutoffCheck) {
                if (dualBound.compute() > cutoff) {
                    return Outcome.CUTOFF;
                }
                nextCutoffCheck = tableau.budget.pivots() + patience;
                patience *= 2;
            }
            if (!keepFactors()) {
                break;
            }
            int slot = chooseLeaving();
            if (slot < 0) {
                return Outcome.OPTIMAL;
            }
            if (!iterate(slot)) {
                return Outcome.INFEASIBLE;
            }
            if (passedOver > 100) {
                return Outcome.FAILED;
            }
        }
        return Outcome.LIMIT;
    }

    void begin() {
        pricing.startRun(probing);
        stalled = 0;
        stallLimit = STALL;
        passedOver = 0;
        concessions = 0;
        rebuildWanted = false;
        restart();
    }

    /** Returns false if the budget has stopped a factorisation. */
    boolean keepFactors() {
        if (rebuildWanted || !tableau.factorised || tableau.isRefactorDue()) {
            rebuildWanted = false;
            if (!tableau.rebuild()) {
                return false;
            }
            restart();
        }
        return true;
    }

    /**
     * Adds to the working cost of a slot's variable, and keeps the basis dual feasible: if another reduced cost would change
     * its sign on the way, the two are exchanged.
     */
    void repay(int slot, double amount) {
        int variable = tableau.head[slot];
        tableau.factor.solveLeaving(slot, rho);
        pricing.confirm(slot, rho);
        tableau.pivotRow.compute(rho);
        boolean atUpper = amount < 0;
        double bound = atUpper ? tableau.upper[variable] : tableau.lower[variable];
        double beyond = (tableau.basicValue[slot] - bound) * (atUpper ? 1 : -1);
        // Beyond its bound, the objective gains by a step away from the new cost, which is an ordinary pivot.
        boolean away = beyond > FAR_BEYOND;
        double sign = away == atUpper ? 1 : -1;
        int entering = ratioTest.choose(sign, Double.MIN_NORMAL, 1e-6);
        if (entering < 0 && away) {
            away = false;
            sign = -sign;
            entering = ratioTest.choose(sign, Double.MIN_NORMAL, 1e-6);
        }
        if (entering < 0
                || (!away && Math.abs(tableau.reducedCost[entering]) >= Math.abs(amount) * ratioTest.pivotSize)) {
            tableau.updateReducedCosts(amount);
            tableau.cost[variable] += amount;
        } else if (solveColumn(slot, entering)) {
            stalled = 0;
            pivot(slot, sign > 0, atUpper, entering);
            feasibility.shiftTo(variable, tableau.reducedCost[variable] + amount);
        } else {
            rebuildWanted = true;
        }
    }

    private void restart() {
        feasibility.correct(true);
        tableau.applyPendingMoves();
        pricing.measureAll();
        objective = tableau.objective(tableau.cost);
    }

    private int chooseLeaving() {
        while (true) {
            int slot = pricing.candidates.best();
            if (slot < 0) {
                return slot;
            }
            tableau.factor.solveLeaving(slot, rho);
            if (pricing.confirm(slot, rho) || tableau.budget.stopped()) {
                return slot;
            }
        }
    }

    /** Tries one pivot on the row. Returns false if the row proves the LP infeasible. */
    private boolean iterate(int slot) {
        int leaving = tableau.head[slot];
        boolean above = tableau.basicValue[slot] > tableau.upper[leaving];
        double sign = above ? 1 : -1;
        double bound = above ? tableau.upper[leaving] : tableau.lower[leaving];
        double infeasibility = sign * (tableau.basicValue[slot] - bound);
        tableau.pivotRow.compute(rho);
        int updates = tableau.factor.updates();
        double slope = infeasibility - 0.5 * Math.min(infeasibility, tableau.lp.primalTolerance(leaving));
        int entering = ratioTest.choose(sign, slope, updates < 10 ? 1e-9 : updates < 20 ? 3e-8 : 1e-6);
        boolean noPivot = entering < 0 || ratioTest.pivotSize < 1e-7;
        if ((noPivot || ratioTest.exhausted) && !tableau.boundsModified) {
            if (farkas.provesInfeasible(rho, sign)) {
                return false;
            }
            if (noPivot && !probing && tableau.concessions.canAbsorb(rho, sign, infeasibility, false)) {
                concede(sign, infeasibility);
                return true;
            }
        }
        if (entering < 0 && updates == 0) {
            entering = ratioTest.choose(sign, slope, Double.MIN_NORMAL);
        }
        if (entering < 0 || !solveColumn(slot, entering)) {
            distrust(slot);
        } else {
            pivot(slot, above, above, entering);
        }
        return true;
    }

    /** The row is violated only by rounding. If that is the data's, and not that of the updates, sides give way. */
    private void concede(double sign, double infeasibility) {
        if (tableau.primalAge == 0) {
            tableau.concessions.absorb(rho, sign, infeasibility);
            tableau.computeDuals();
        }
        tableau.computePrimals();
        if (!tableau.coarse) {
            tableau.refinePrimals();
        }
        passedOver += ++concessions > tableau.head.length ? 1 : 0;
        restart();
    }

    /** Solves for the entering column, and tells whether its pivot agrees with the row's. */
    private boolean solveColumn(int slot, int entering) {
        column.clear();
        tableau.lp.addColumn(column, entering, 1);
        tableau.factor.solveEntering(column);
        double size = Math.abs(column.value[slot]);
        double allowed = tableau.factor.updates() > 0 ? PIVOT_MISMATCH : 1e-3;
        return Math.abs(size - ratioTest.pivotSize) <= allowed * size && size > 1e-11;
    }

    /** No safe pivot: blames the updates if there are any, else passes the row over until it next changes. */
    private void distrust(int slot) {
        if (tableau.factor.updates() > 0 || tableau.primalAge > 0) {
            rebuildWanted = true;
        } else {
            pricing.candidates.violation[slot] = 0;
            passedOver++;
        }
    }

    /** The prices move along the row if {@code forwards}, else against it. */
    private void pivot(int slot, boolean forwards, boolean atUpper, int entering) {
        double bound = atUpper ? tableau.upper[tableau.head[slot]] : tableau.lower[tableau.head[slot]];
        double before = objective;
        double pivot = column.value[slot];
        flip();
        double d = tableau.reducedCost[entering];
        if ((forwards ? d / pivot : -d / pivot) < 0) {
            if (Math.abs(d) > NOISE) {
                feasibility.shiftTo(entering, 0);
            }
            d = 0;
        }
        if (d != 0) {
            tableau.updateReducedCosts(d / pivot);
        }
        tableau.reducedCost[tableau.head[slot]] = -d / pivot;
        double step = (tableau.basicValue[slot] - bound) / pivot;
        objective += d * step;
        pricing.update(slot, rho, column);
        pricing.moveBasics(column, step);
        tableau.exchange(slot, atUpper, entering, tableau.value[entering] + step, pivot);
        pricing.measure(slot);
        pricing.candidates.changed(slot);
        watchProgress(objective - before);
    }

    private void flip() {
        for (int k = 0; k < ratioTest.flipCount; k++) {
            int j = ratioTest.variable[k];
            double before = tableau.value[j];
            tableau.moveTo(j, tableau.move[j] == Tableau.UP);
            objective += tableau.reducedCost[j] * (tableau.value[j] - before);
        }
        SparseVector moves = tableau.pendingMoves;
        if (moves.count > 0) {
            tableau.factor.solve(moves, moves);
            pricing.moveBasics(moves, 1);
            moves.clear();
        }
    }

    private void watchProgress(double gain) {
        stalled = gain > NOISE ? 0 : stalled + 1;
        if (stalled > stallLimit) {
            feasibility.perturb();
            objective = tableau.objective(tableau.cost);
            stalled = 0;
            stallLimit *= 4;
        }
    }
}
