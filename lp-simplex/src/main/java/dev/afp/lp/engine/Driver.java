package dev.afp.lp.engine;

import dev.afp.lp.dual.DualSimplex;
import dev.afp.lp.primal.PrimalSimplex;
import dev.afp.lp.state.DualBound;
import dev.afp.lp.state.FarkasProof;
import dev.afp.lp.state.Outcome;
import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Takes one tableau to a verdict that holds for the LP's own costs and bounds. The dual simplex may leave the costs
 * modified and the primal the bounds, so each cleans up after the other until neither has anything to do.
 */
final class Driver {
    /** Rounds of cleaning up before rounding errors are blamed. Two or three are usual. */
    private static final int ROUNDS = 12;

    /** Values that were updated through more pivots are recomputed before a verdict rests on them. */
    private static final int TRUSTED_AGE = 60;

    final Tableau tableau;
    final DualBound bound;
    final FarkasProof farkas;
    final DualSimplex dual;
    private @Nullable PrimalSimplex primal;
    private boolean exactPrimal = true;

    /** How a solve begins. */
    enum Start {
        /** The dual, on perturbed costs, after phase 1 if needed. */
        COLD,
        /** The dual, after phase 1 if needed. */
        NEW_COSTS_DUAL,
        /** The primal by steepest edge, once the dual has restored feasibility on shifted costs if needed. */
        NEW_COSTS_STEEPEST,
        /** The same with Devex pricing: more pivots, each cheaper. */
        NEW_COSTS_DEVEX,
        /** The dual: the basis was optimal for these costs. */
        NEW_BOUNDS
    }

    Driver(ScaledLp lp, Budget budget) {
        tableau = new Tableau(lp, budget);
        bound = new DualBound(tableau);
        farkas = new FarkasProof(tableau);
        dual = new DualSimplex(tableau, bound, farkas);
    }

    /** Built at the first call: many LPs never need it, and it takes much of the memory. */
    PrimalSimplex primal() {
        if (primal == null) {
            primal = new PrimalSimplex(tableau);
        }
        return primal;
    }

    void resetToLogicals() {
        tableau.resetToLogicals();
        Arrays.fill(dual.edgeNorms(), 1);
    }

    /** If {@code careful}, an optimum is refined. A ray always is, since only the true costs can confirm it. */
    Outcome solve(Start start, double cutoff, long lastPivot, boolean careful) {
        Outcome outcome = solvePlainly(start, cutoff, lastPivot);
        boolean refines = outcome == Outcome.UNBOUNDED || (outcome == Outcome.OPTIMAL && careful);
        return refines ? new Refinement(this).run(lastPivot) : outcome;
    }

    private Outcome solvePlainly(Start start, double cutoff, long lastPivot) {
        if (start == Start.COLD && !tableau.costsModified) {
            dual.perturbCosts();
        }
        boolean primalFirst = start == Start.NEW_COSTS_STEEPEST || start == Start.NEW_COSTS_DEVEX;
        exactPrimal = start != Start.NEW_COSTS_DEVEX;
        if (!primalFirst && !dual.seekDualFeasibility(lastPivot)) {
            return Outcome.LIMIT;
        }
        boolean primalNext = primalFirst && isPrimalFeasible();
        for (int round = 0; round < ROUNDS; round++) {
            Outcome outcome = primalNext ? runPrimal(lastPivot) : dual.run(cutoff, lastPivot);
            if (outcome != Outcome.OPTIMAL && outcome != Outcome.UNBOUNDED) {
                return outcome;
            }
            if (!refresh(round >= 4)) {
                return Outcome.LIMIT;
            }
            primalNext = isPrimalFeasible();
            if (primalNext && (outcome == Outcome.UNBOUNDED || tableau.isDualFeasible())) {
                return outcome;
            }
        }
        return Outcome.FAILED;
    }

    private boolean isPrimalFeasible() {
        tableau.applyPendingMoves();
        return tableau.isPrimalFeasible();
    }

    Outcome runPrimal(long lastPivot) {
        primal().priceExactly(exactPrimal);
        Outcome outcome = primal().run(lastPivot);
        if (tableau.boundsModified) {
            tableau.restoreBounds();
        }
        return outcome;
    }

    /** Brings the values up to date for the LP's own costs. Returns false if the budget stopped it. */
    private boolean refresh(boolean careful) {
        boolean newCosts = tableau.costsModified;
        if (newCosts) {
            tableau.restoreCosts();
        }
        if (careful) {
            if (!tableau.rebuild()) {
                return false;
            }
            tableau.refinePrimals();
            return true;
        }
        if (tableau.primalAge > (tableau.coarse ? 0 : TRUSTED_AGE)) {
            tableau.computePrimals();
        }
        if (newCosts || tableau.dualAge > TRUSTED_AGE) {
            tableau.computeDuals();
        }
        return true;
    }
}
