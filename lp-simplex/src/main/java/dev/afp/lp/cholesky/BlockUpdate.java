package dev.afp.lp.cholesky;

import dev.afp.sparse.Inlinable;

/**
 * The dense kernel: subtracts L·D·Lᵀ for some rows of one block from another block. Tiles of four by four keep sixteen sums
 * in registers. Each entry is summed in the same order, in a tile or not.
 */
final class BlockUpdate {
    private static final int TILE = 4;

    /** Where each row of the product begins in the target, and where in such a row each of its columns is. */
    final int[] targetRow;

    final int[] targetColumn = new int[Supernodes.MOST_WIDTH];
    private final double[] factor;

    /** The rows of L·D that give the product's columns. */
    private final double[] scaled = new double[Supernodes.MOST_WIDTH * Supernodes.MOST_WIDTH];

    BlockUpdate(double[] factor, int mostHeight) {
        this.factor = factor;
        targetRow = new int[mostHeight];
    }

    /**
     * The product's columns belong to the first of its rows, and what lies above its diagonal may be left out.
     *
     * @param from where the first row of L begins
     * @param stride the distance between rows of L
     * @param depth the columns of L that count
     * @param firstPivot where their pivots begin in {@code pivots}
     */
    void subtract(int from, int stride, int depth, int rows, int columns, double[] pivots, int firstPivot) {
        if (depth == 1) {
            subtractOuterProduct(from, stride, rows, columns, pivots[firstPivot]);
            return;
        }
        for (int b = 0; b < columns; b++) {
            for (int k = 0; k < depth; k++) {
                scaled[b * depth + k] = factor[from + b * stride + k] * pivots[firstPivot + k];
            }
        }
        int a = 0;
        for (; a + TILE <= rows; a += TILE) {
            int end = Math.min(columns, a + TILE);
            int b = 0;
            for (; b + TILE <= end; b += TILE) {
                tile(from + a * stride, stride, depth, a, b);
            }
            for (; b < end; b++) {
                strip(from + a * stride, stride, depth, a, b);
            }
        }
        for (; a < rows; a++) {
            row(from + a * stride, depth, a, Math.min(columns, a + 1));
        }
    }

    private void subtractOuterProduct(int from, int stride, int rows, int columns, double pivot) {
        for (int b = 0; b < columns; b++) {
            double multiple = factor[from + b * stride] * pivot;
            int column = targetColumn[b];
            for (int a = b; a < rows; a++) {
                factor[targetRow[a] + column] -= factor[from + a * stride] * multiple;
            }
        }
    }

    private void tile(int from, int stride, int depth, int a, int b) {
        double[] left = factor;
        double[] right = scaled;
        int at = b * depth;
        double s00 = 0;
        double s01 = 0;
        double s02 = 0;
        double s03 = 0;
        double s10 = 0;
        double s11 = 0;
        double s12 = 0;
        double s13 = 0;
        double s20 = 0;
        double s21 = 0;
        double s22 = 0;
        double s23 = 0;
        double s30 = 0;
        double s31 = 0;
        double s32 = 0;
        double s33 = 0;
        for (int k = 0; k < depth; k++) {
            double r0 = right[at + k];
            double r1 = right[at + depth + k];
            double r2 = right[at + 2 * depth + k];
            double r3 = right[at + 3 * depth + k];
            double l0 = left[from + k];
            s00 += l0 * r0;
            s01 += l0 * r1;
            s02 += l0 * r2;
            s03 += l0 * r3;
            double l1 = left[from + stride + k];
            s10 += l1 * r0;
            s11 += l1 * r1;
            s12 += l1 * r2;
            s13 += l1 * r3;
            double l2 = left[from + 2 * stride + k];
            s20 += l2 * r0;
            s21 += l2 * r1;
            s22 += l2 * r2;
            s23 += l2 * r3;
            double l3 = left[from + 3 * stride + k];
            s30 += l3 * r0;
            s31 += l3 * r1;
            s32 += l3 * r2;
            s33 += l3 * r3;
        }
        store(targetRow[a], b, s00, s01, s02, s03);
        store(targetRow[a + 1], b, s10, s11, s12, s13);
        store(targetRow[a + 2], b, s20, s21, s22, s23);
        store(targetRow[a + 3], b, s30, s31, s32, s33);
    }

    @Inlinable
    private void store(int row, int b, double first, double second, double third, double fourth) {
        factor[row + targetColumn[b]] -= first;
        factor[row + targetColumn[b + 1]] -= second;
        factor[row + targetColumn[b + 2]] -= third;
        factor[row + targetColumn[b + 3]] -= fourth;
    }

    /** Four rows of one column. */
    private void strip(int from, int stride, int depth, int a, int b) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int k = 0; k < depth; k++) {
            double right = scaled[b * depth + k];
            s0 += factor[from + k] * right;
            s1 += factor[from + stride + k] * right;
            s2 += factor[from + 2 * stride + k] * right;
            s3 += factor[from + 3 * stride + k] * right;
        }
        int column = targetColumn[b];
        factor[targetRow[a] + column] -= s0;
        factor[targetRow[a + 1] + column] -= s1;
        factor[targetRow[a + 2] + column] -= s2;
        factor[targetRow[a + 3] + column] -= s3;
    }

    private void row(int from, int depth, int a, int columns) {
        for (int b = 0; b < columns; b++) {
            double sum = 0;
            for (int k = 0; k < depth; k++) {
                sum += factor[from + k] * scaled[b * depth + k];
            }
            factor[targetRow[a] + targetColumn[b]] -= sum;
        }
    }
}
