package dev.afp.lp.interior;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseMatrix;

/** How far an iterate is from meeting the conditions of optimality. */
final class Residuals {
    /** The gap of a scaled objective near zero is measured against this. */
    private static final double LEAST_OBJECTIVE = 1e-3;

    /** For each variable, what its barriers' prices leave of its reduced cost. */
    final double[] dual;

    /** For each row, its activity variable less Ax. */
    final double[] row;

    /** For each barrier, its slack less the distance from its bound. */
    final double[] barrier;

    /** The largest residuals, and the sizes of the values and the prices that they count against. */
    double primalNorm;

    double dualNorm;
    double primalSize;
    double dualSize;

    /** The mean product of slack and price. */
    double complementarity;

    /** The most that the objective may yet change, relative to its size. */
    double gap;

    private final StandardForm form;
    private final double[] point;

    Residuals(StandardForm form) {
        this.form = form;
        dual = new double[form.size];
        row = new double[form.size];
        barrier = new double[form.variable.length];
        point = new double[form.size];
    }

    void measure(Iterate at) {
        int n = form.columns;
        System.arraycopy(at.value, 0, point, 0, n);
        System.arraycopy(at.dual, n, point, n, form.size - n);
        double objective = 0;
        double drift = 0;
        primalNorm = 0;
        primalSize = 1;
        dualSize = 1;
        for (int j = 0; j < form.size; j++) {
            double product = form.system.dot(j, point);
            if (j < n) {
                dual[j] = product - form.cost[j] - form.curvature[j] * point[j];
                objective += point[j] * (form.cost[j] + (form.isQuadratic ? curvatureAt(j) / 2 : 0));
                dualSize = larger(dualSize, product);
            } else {
                row[j] = at.value[j] - product;
                dual[j] = form.isEquation(j) ? 0 : -point[j];
                drift += row[j] * point[j];
                primalNorm = larger(primalNorm, row[j]);
            }
            primalSize = larger(primalSize, at.value[j]);
        }
        double products = 0;
        for (int k = 0; k < barrier.length; k++) {
            int j = form.variable[k];
            dual[j] += form.sign[k] * at.price[k];
            barrier[k] = at.slack[k] - form.sign[k] * (at.value[j] - form.bound[k]);
            barrier[k] = Math.abs(barrier[k]) < Tolerances.SUM_ROUNDING * at.slack[k] ? 0 : barrier[k];
            primalNorm = larger(primalNorm, barrier[k]);
            products += at.slack[k] * at.price[k];
            drift += barrier[k] * at.price[k];
        }
        dualNorm = 0;
        double dualDrift = 0;
        for (int j = 0; j < form.size; j++) {
            dualNorm = larger(dualNorm, dual[j]);
            dualDrift += dual[j] * at.value[j];
        }
        complementarity = products / Math.max(1, barrier.length);
        gap = (products + Math.abs(drift) + Math.abs(dualDrift)) / (LEAST_OBJECTIVE + Math.abs(objective));
    }

    /** An entry of Qx. */
    private double curvatureAt(int j) {
        SparseMatrix system = form.system;
        double sum = form.curvature[j] * point[j];
        for (int k = system.start[j]; k < system.start[j + 1] && system.index[k] < form.columns; k++) {
            sum -= system.value[k] * point[system.index[k]];
        }
        return sum;
    }

    @Inlinable
    private static double larger(double size, double value) {
        return value > size ? value : -value > size ? -value : size;
    }

    /** The largest relative error; NaN if the iterate has broken down. */
    double error() {
        return Math.max(gap, Math.max(primalNorm / primalSize, dualNorm / dualSize));
    }
}
