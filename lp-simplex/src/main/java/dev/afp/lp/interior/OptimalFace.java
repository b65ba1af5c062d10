package dev.afp.lp.interior;

import java.util.Arrays;

/** The face that an interior point is near: a bound holds if its slack is below its price. */
public final class OptimalFace {
    private static final double REGULARISATION = 1e-9;
    private static final int REFINEMENTS = 8;

    private final StandardForm form;
    private final NewtonSystem system;
    private final double[] value;
    private final double[] dual;

    /** For each variable, infinity if it is held at a bound, else zero. */
    private final double[] held;

    public OptimalFace(InteriorPoint method) {
        form = method.form;
        system = method.system;
        Iterate point = method.best;
        value = point.value.clone();
        dual = point.dual.clone();
        held = new double[form.size];
        double[] nearest = new double[form.size];
        Arrays.fill(nearest, 1);
        for (int k = 0; k < form.variable.length; k++) {
            int j = form.variable[k];
            if (point.slack[k] / point.price[k] < nearest[j]) {
                nearest[j] = point.slack[k] / point.price[k];
                held[j] = Double.POSITIVE_INFINITY;
                value[j] = form.bound[k];
            }
        }
        for (int j = form.columns; j < form.size; j++) {
            dual[j] = held[j] > 0 || form.isEquation(j) ? dual[j] : 0;
        }
    }

    /** The columns' values, exactly at the bounds that hold. */
    public double[] values() {
        return form.values(value);
    }

    /** The rows' prices, exactly zero where no side holds. */
    public double[] duals() {
        return form.duals(dual);
    }

    /**
     * Moves to the nearest optimum of the objective on the face, by proximal steps that ignore the other bounds. The method must
     * be between iterations. Returns false if the budget has ended first.
     */
    public boolean polish() {
        system.begin(held, REGULARISATION);
        if (!system.advance()) {
            return false;
        }
        int n = form.columns;
        double[] point = new double[form.size];
        double[] step = new double[form.size];
        for (int round = 0; round < REFINEMENTS; round++) {
            System.arraycopy(value, 0, point, 0, n);
            System.arraycopy(dual, n, point, n, form.size - n);
            for (int j = 0; j < form.size; j++) {
                double wanted = j < n ? form.cost[j] + form.curvature[j] * value[j] : value[j];
                step[j] = isUnknown(j) ? wanted - form.system.accurateDot(j, point) : 0;
            }
            system.solve(step);
            for (int j = 0; j < form.size; j++) {
                (j < n ? value : dual)[j] += isUnknown(j) ? step[j] : 0;
            }
        }
        return true;
    }

    /** On the face, the unknowns are the values of the free columns and the prices of the rows that hold. */
    private boolean isUnknown(int j) {
        return j < form.columns ? held[j] == 0 : held[j] > 0 || form.isEquation(j);
    }
}
