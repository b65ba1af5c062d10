package dev.afp.lp.factor;

import dev.afp.sparse.Budget;
import dev.afp.sparse.LinePool;
import java.util.Arrays;

/** Left-looking dense LU with partial pivoting, for the last part of the nucleus. Dependent columns are passed over. */
final class DenseNucleus {
    private final Pivots pivots;
    private final Budget budget;
    private final int[] rowOf;
    private final int[] placeOfRow;
    private double[][] eliminated = new double[0][];

    DenseNucleus(int size, Pivots pivots, Budget budget) {
        this.pivots = pivots;
        this.budget = budget;
        rowOf = new int[size];
        placeOfRow = new int[size];
    }

    void eliminate(LinePool columns) {
        int size = 0;
        for (int row = 0; row < rowOf.length; row++) {
            if (pivots.positionOfRow[row] < 0) {
                placeOfRow[row] = size;
                rowOf[size++] = row;
            }
        }
        if (eliminated.length < size) {
            int room = Math.min(rowOf.length, size + Math.min(size / 4, 100) + 8);
            eliminated = new double[room][room];
        }
        int rank = 0;
        for (int slot = 0; slot < rowOf.length && !budget.stopped(); slot++) {
            if (pivots.positionOfSlot[slot] < 0) {
                double[] column = eliminated[rank];
                Arrays.fill(column, 0, size, 0);
                for (int k = columns.start[slot]; k < columns.end[slot]; k++) {
                    column[placeOfRow[columns.index[k]]] = columns.value[k];
                }
                applyEarlier(column, slot, rank, size);
                rank += pivot(column, slot, rank, size) ? 1 : 0;
            }
        }
    }

    private void applyEarlier(double[] column, int slot, int rank, int size) {
        long operations = 0;
        for (int t = 0; t < rank; t++) {
            double factor = column[t];
            if (Math.abs(factor) > Pivots.NOISE) {
                pivots.upper.add(rowOf[t], slot, factor);
                subtract(column, factor, eliminated[t], t + 1, size);
                operations += size - t + 40;
            }
        }
        budget.charge(operations / 6 + 4L * size);
    }

    /** Both arrays share one index, which is the shape that the JIT vectorises. */
    private static void subtract(double[] target, double factor, double[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] -= factor * source[i];
        }
    }

    private boolean pivot(double[] column, int slot, int rank, int size) {
        int best = rank;
        for (int i = rank + 1; i < size; i++) {
            if (Math.abs(column[i]) > Math.abs(column[best])) {
                best = i;
            }
        }
        double pivot = column[best];
        if (!(Math.abs(pivot) >= Pivots.SMALLEST)) {
            return false;
        }
        swapRows(rank, best);
        for (int i = rank + 1; i < size; i++) {
            if (Math.abs(column[i]) > Pivots.NOISE) {
                column[i] /= pivot;
                pivots.lower.add(rowOf[i], slot, column[i]);
            } else {
                column[i] = 0;
            }
        }
        pivots.add(rowOf[rank], slot, pivot);
        return true;
    }

    private void swapRows(int rank, int other) {
        for (int t = 0; t <= rank; t++) {
            double[] column = eliminated[t];
            double value = column[rank];
            column[rank] = column[other];
            column[other] = value;
        }
        int row = rowOf[rank];
        rowOf[rank] = rowOf[other];
        rowOf[other] = row;
        placeOfRow[rowOf[rank]] = rank;
        placeOfRow[row] = other;
    }
}
