package dev.afp.quadratic;

import dev.afp.core.Cut;

/** The term (x − centre)ᵀ·matrix·(x − centre) of some columns: what a dense block leaves beside its diagonal and its largest squares. */
record Remainder(int column, int[] columns, double[][] matrix, double[] centre) implements Epigraph {
    /** Half the gradient. */
    private double[] slopesAt(double[] point) {
        double[] slopes = new double[columns.length];
        for (int i = 0; i < columns.length; i++) {
            double distance = point[columns[i]] - centre[i];
            for (int k = 0; distance != 0 && k < slopes.length; k++) {
                slopes[k] += distance * matrix[i][k];
            }
        }
        return slopes;
    }

    private double along(double[] slopes, double[] point) {
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            sum += slopes[i] * (point[columns[i]] - centre[i]);
        }
        return sum;
    }

    @Override
    public double valueAt(double[] point) {
        return Math.max(0, along(slopesAt(point), point));
    }

    @Override
    public Cut tangentAt(double[] point) {
        double[] slopes = slopesAt(point);
        double side = along(slopes, point);
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] *= 2;
            side += slopes[i] * centre[i];
        }
        return cut(columns, slopes, side);
    }
}
