package dev.afp.quadratic;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a correlation matrix into a diagonal, a few squares and a small semidefinite rest. The diagonal is made as large as it can
 * be, since only its terms get perspective cuts (Frangioni and Gentile, 2007). For a factor model the squares are then its factors.
 */
final class DenseSplit {
    /** The barrier's weight falls by this factor in each of so many sweeps. */
    private static final double BARRIER_FALL = 0.8;

    private static final int SWEEPS = 40;

    /** The diagonal is taken a little smaller, so that rounding leaves the rest semidefinite. */
    private static final double SAFE_SHARE = 0.9995;

    /** Squares are taken until the rest has this share of the trace. */
    private static final double REST_SHARE = 0.003;

    final double[] diagonal;
    final List<double[]> squares = new ArrayList<>();

    /** Null if there is none. */
    final double @Nullable [][] rest;

    /** With {@code mostSquares} at least the size, there is no rest. */
    DenseSplit(SparseMatrix correlations, int mostSquares, Budget budget) {
        int n = correlations.lines();
        double[] extracted = largestDiagonal(dense(correlations, new double[n]), budget);
        diagonal = inverse(dense(correlations, extracted), budget) == null ? new double[n] : extracted;
        double[][] left = dense(correlations, diagonal);
        double enough = n * (mostSquares < n ? REST_SHARE : Block.NOISE);
        while (squares.size() < mostSquares && trace(left) > enough) {
            squares.add(takeSquare(left));
            budget.charge((long) n * n / 4);
        }
        rest = trace(left) > n * Block.NOISE ? left : null;
    }

    private static double[][] dense(SparseMatrix correlations, double[] less) {
        double[][] matrix = new double[less.length][less.length];
        for (int i = 0; i < less.length; i++) {
            correlations.addTo(matrix[i], i, 1);
            matrix[i][i] = 1 - less[i];
        }
        return matrix;
    }

    private static double trace(double[][] matrix) {
        return IntStream.range(0, matrix.length).mapToDouble(i -> matrix[i][i]).sum();
    }

    /** One step of Cholesky's method, on the largest pivot. */
    private static double[] takeSquare(double[][] matrix) {
        int pivot = 0;
        for (int i = 1; i < matrix.length; i++) {
            pivot = matrix[i][i] > matrix[pivot][pivot] ? i : pivot;
        }
        double root = Math.sqrt(matrix[pivot][pivot]);
        double[] square =
                Arrays.stream(matrix[pivot]).map(entry -> entry / root).toArray();
        addOuterProduct(matrix, -1, square);
        Arrays.fill(matrix[pivot], 0);
        for (double[] row : matrix) {
            row[pivot] = 0;
        }
        return square;
    }

    private static void addOuterProduct(double[][] matrix, double factor, double[] vector) {
        for (int i = 0; i < matrix.length; i++) {
            add(matrix[i], factor * vector[i], vector);
        }
    }

    private static void add(double[] target, double factor, double[] vector) {
        for (int k = 0; k < target.length; k++) {
            target[k] += factor * vector[k];
        }
    }

    /** Inverts in place, by Gauss and Jordan. Null unless the matrix is clearly definite. */
    private static double @Nullable [][] inverse(double[][] matrix, Budget budget) {
        for (int p = 0; p < matrix.length; p++) {
            double pivot = matrix[p][p];
            if (!(pivot > Tolerances.EPSILON)) {
                return null;
            }
            matrix[p][p] = 1;
            for (int k = 0; k < matrix.length; k++) {
                matrix[p][k] /= pivot;
            }
            for (int i = 0; i < matrix.length; i++) {
                if (i != p) {
                    double factor = matrix[i][p];
                    matrix[i][p] = 0;
                    add(matrix[i], -factor, matrix[p]);
                }
            }
            budget.charge((long) matrix.length * matrix.length / 4);
        }
        return matrix;
    }

    /**
     * Maximises Σd + μ·log det(C − D) over d ≥ 0 for a falling μ, one entry at a time (Dong, 2016). With V = (C − D)⁻¹, the best step
     * for entry i is 1/Vᵢᵢ − μ, and it changes V by rank one.
     */
    private static double[] largestDiagonal(double[][] matrix, Budget budget) {
        int n = matrix.length;
        double[] extracted = new double[n];
        double[][] inverse = inverse(matrix, budget);
        double weight = inverse == null
                ? 0
                : IntStream.range(0, n)
                        .mapToDouble(i -> 1 / inverse[i][i])
                        .max()
                        .orElse(0);
        for (int sweep = 0; inverse != null && sweep < SWEEPS && !budget.stopped(); sweep++) {
            weight *= BARRIER_FALL;
            for (int i = 0; i < n; i++) {
                double step = Math.max(1 / inverse[i][i] - weight, -extracted[i]);
                if (step != 0) {
                    extracted[i] += step;
                    addOuterProduct(inverse, step / (1 - step * inverse[i][i]), inverse[i].clone());
                    budget.charge((long) n * n / 8);
                }
            }
        }
        return Arrays.stream(extracted).map(entry -> SAFE_SHARE * entry).toArray();
    }
}
