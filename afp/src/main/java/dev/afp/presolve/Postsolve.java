package dev.afp.presolve;

import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** The reductions of one pass of presolve. Once finished it is only read, so threads may share it. */
final class Postsolve {
    private final Problem original;
    private final boolean linear;
    private final List<Step> steps = new ArrayList<>();
    private final double[] startValues;
    private int[] keptColumns = new int[0];
    private int[] keptRows = new int[0];

    Postsolve(Problem original, boolean linear) {
        this.original = original;
        this.linear = linear;
        startValues = new double[original.columnCount];
    }

    void fixedFromTheStart(int column, double value) {
        startValues[column] = value;
    }

    void push(Step step) {
        steps.add(step);
    }

    void finish(int[] columns, int[] rows) {
        keptColumns = columns;
        keptRows = rows;
    }

    double[] values(double[] reduced) {
        double[] x = startValues.clone();
        spread(reduced, keptColumns, x);
        for (int k = steps.size() - 1; k >= 0; k--) {
            steps.get(k).restoreValue(x);
        }
        return x;
    }

    double[] duals(double[] reducedDuals, double[] reducedCosts) {
        if (!linear) {
            throw new IllegalStateException("only a continuous problem has duals");
        }
        double[] y = new double[original.rowCount];
        double[] d = new double[original.columnCount];
        spread(reducedDuals, keptRows, y);
        spread(reducedCosts, keptColumns, d);
        for (int k = steps.size() - 1; k >= 0; k--) {
            steps.get(k).restoreDuals(y, d);
        }
        return y;
    }

    private static void spread(double[] source, int[] places, double[] target) {
        for (int k = 0; k < places.length; k++) {
            target[places[k]] = source[k];
        }
    }

    RowMapping rowMapping() {
        return new RowMapping(keptColumns, startValues, steps);
    }
}
