package dev.afp.lp.dual;

import dev.afp.lp.state.Tableau;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Rng;

/** The means to make a basis dual feasible and keep it from stalling: flips, shifts, perturbation, the phase 1 box. */
final class DualFeasibility {
    /** Relative size of a cost perturbation: enough above the dual tolerance to break ties. */
    private static final double PERTURBATION = 5e-7;

    /** In phase 1, wide bounds make free variables enter the basis early. */
    private static final double FREE_BOX = 1000;

    private final Tableau tableau;
    private final Rng random = new Rng(1);

    DualFeasibility(Tableau tableau) {
        this.tableau = tableau;
    }

    /**
     * Flips each boxed variable whose reduced cost has the wrong sign. The cost of any other is shifted if
     * {@code shift}. Returns how many remain infeasible. The flips are left pending.
     */
    int correct(boolean shift) {
        int remaining = 0;
        for (int j = 0; j < tableau.move.length; j++) {
            if (tableau.dualInfeasibility(j) > Tolerances.SIMPLEX) {
                if (tableau.isBoxed(j)) {
                    tableau.moveTo(j, tableau.move[j] == Tableau.UP);
                } else if (shift) {
                    double margin = (1 + random.nextDouble()) * Tolerances.SIMPLEX;
                    shiftTo(j, tableau.move[j] == Tableau.EITHER ? 0 : tableau.move[j] * margin);
                } else {
                    remaining++;
                }
            }
        }
        tableau.budget.charge(tableau.move.length);
        return remaining;
    }

    /** Changes the cost of a nonbasic variable so that its reduced cost becomes the one given. */
    void shiftTo(int j, double reducedCost) {
        tableau.cost[j] += reducedCost - tableau.reducedCost[j];
        tableau.reducedCost[j] = reducedCost;
        tableau.costsModified = true;
    }

    /** Moves the reduced cost of every active variable a random bit further to its right side. */
    void perturb() {
        double largest = 0;
        for (double cost : tableau.lp.cost) {
            largest = Math.abs(cost) > largest ? Math.abs(cost) : largest;
        }
        double base = PERTURBATION * Math.max(1, Math.sqrt(Math.sqrt(largest)));
        for (int j = 0; j < tableau.move.length; j++) {
            int direction = tableau.move[j];
            if (direction == Tableau.UP || direction == Tableau.DOWN) {
                double size = base * (1 + Math.abs(tableau.lp.cost[j])) * (1 + random.nextDouble());
                shiftTo(j, tableau.reducedCost[j] + direction * size);
            }
        }
        tableau.budget.charge(5L * tableau.move.length);
    }

    /**
     * Replaces the bounds by a box around zero. Every basis is dual feasible in it, and the objective is minus the sum of
     * the dual infeasibilities under the true bounds, so its optimum removes them all if that can be done.
     */
    void enterBox() {
        for (int j = 0; j < tableau.move.length; j++) {
            boolean noLower = tableau.lower[j] == Double.NEGATIVE_INFINITY;
            boolean noUpper = tableau.upper[j] == Double.POSITIVE_INFINITY;
            double width = noLower && noUpper ? FREE_BOX : 1;
            rebound(j, noLower ? -width : 0, noUpper ? width : 0);
        }
        tableau.boundsModified = true;
        tableau.computePrimals();
    }

    void leaveBox() {
        for (int j = 0; j < tableau.move.length; j++) {
            rebound(j, tableau.lp.lower[j], tableau.lp.upper[j]);
        }
        tableau.boundsModified = false;
        if (tableau.factorised) {
            tableau.computePrimals();
            tableau.computeDuals();
        }
    }

    private void rebound(int j, double lower, double upper) {
        tableau.lower[j] = lower;
        tableau.upper[j] = upper;
        if (tableau.slotOf[j] >= 0) {
            tableau.loadBounds(tableau.slotOf[j]);
        } else {
            tableau.place(j, tableau.reducedCost[j] < 0);
        }
    }
}
