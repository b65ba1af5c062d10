package dev.afp.lp.factor;

import java.util.Arrays;

/**
 * What an elimination produces: the pivot sequence and the off-diagonal entries of L and U. A <em>slot</em> is a column
 * of the basis; a <em>position</em> is a place in the pivot sequence.
 */
final class Pivots {
    /** A pivot below this, in the scaled matrix, makes the basis singular. */
    static final double SMALLEST = 1e-11;

    /** An entry below this is rounding noise. */
    static final double NOISE = 1e-14;

    final int[] rowAt;
    final int[] slotAt;
    final double[] inverse;
    final int[] positionOfRow;
    final int[] positionOfSlot;
    final Entries lower = new Entries();
    final Entries upper = new Entries();
    int count;

    /** {@code capacity} leaves room for the positions that updates append. */
    Pivots(int size, int capacity) {
        rowAt = new int[size];
        slotAt = new int[capacity];
        inverse = new double[capacity];
        positionOfRow = new int[size];
        positionOfSlot = new int[size];
    }

    void clear() {
        Arrays.fill(positionOfRow, -1);
        Arrays.fill(positionOfSlot, -1);
        lower.count = 0;
        upper.count = 0;
        count = 0;
    }

    void add(int row, int slot, double pivot) {
        rowAt[count] = row;
        slotAt[count] = slot;
        inverse[count] = 1 / pivot;
        positionOfRow[row] = count;
        positionOfSlot[slot] = count++;
    }
}
