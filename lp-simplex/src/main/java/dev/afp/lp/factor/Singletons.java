package dev.afp.lp.factor;

import dev.afp.sparse.LinePool;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** The first phase of a factorisation: pivots on logicals, column singletons and row singletons, which cause no fill. */
final class Singletons {
    private final LinePool columns;
    private final Pivots pivots;
    private final int[] columnCount;
    private final int[] rowCount;
    private final int[] rowStart;
    private final int[] stack;
    private int[] rowSlots = new int[0];
    private int top;

    Singletons(LinePool columns, Pivots pivots) {
        int size = pivots.rowAt.length;
        this.columns = columns;
        this.pivots = pivots;
        columnCount = new int[size];
        rowCount = new int[size];
        rowStart = new int[size + 1];
        stack = new int[size];
    }

    /** Returns the number of structural nonzeros in the basis. */
    int eliminate(int[] head) {
        int size = rowCount.length;
        int structurals = columns.lines();
        int nonzeros = 0;
        Arrays.fill(rowCount, 0);
        for (int slot = 0; slot < size; slot++) {
            if (head[slot] >= structurals) {
                pivots.add(head[slot] - structurals, slot, 1);
            }
        }
        for (int slot = 0; slot < size; slot++) {
            if (head[slot] < structurals) {
                count(slot, head[slot]);
                nonzeros += columns.length(head[slot]);
            }
        }
        listRows(head);
        eliminateColumns(head);
        eliminateRows(head);
        return nonzeros;
    }

    private void count(int slot, int column) {
        int[] positionOfRow = pivots.positionOfRow;
        int active = 0;
        for (int k = columns.start[column], end = columns.end[column]; k < end; k++) {
            int row = columns.index[k];
            int open = positionOfRow[row] >>> 31;
            rowCount[row] += open;
            active += open;
        }
        columnCount[slot] = active;
    }

    private void listRows(int[] head) {
        int size = rowCount.length;
        int total = 0;
        for (int row = 0; row < size; row++) {
            total += rowCount[row];
            rowStart[row] = total;
        }
        rowStart[size] = total;
        rowSlots = IntArrays.grow(rowSlots, total, 0);
        top = 0;
        for (int slot = 0; slot < size; slot++) {
            if (pivots.positionOfSlot[slot] < 0) {
                list(slot, head[slot]);
            }
        }
    }

    private void list(int slot, int column) {
        for (int k = columns.start[column], end = columns.end[column]; k < end; k++) {
            int row = columns.index[k];
            if (pivots.positionOfRow[row] < 0) {
                rowSlots[--rowStart[row]] = slot;
            }
        }
        if (columnCount[slot] == 1) {
            stack[top++] = slot;
        }
    }

    private void eliminateColumns(int[] head) {
        for (int next = 0; next < top; next++) {
            int slot = stack[next];
            if (columnCount[slot] == 1) {
                eliminateColumn(slot, head[slot]);
            }
        }
    }

    private void eliminateColumn(int slot, int column) {
        int entry = columns.start[column];
        while (pivots.positionOfRow[columns.index[entry]] >= 0) {
            entry++;
        }
        if (Math.abs(columns.value[entry]) < Pivots.SMALLEST) {
            return;
        }
        int row = columns.index[entry];
        pivot(slot, column, entry);
        for (int k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
            if (--columnCount[rowSlots[k]] == 1) {
                stack[top++] = rowSlots[k];
            }
        }
    }

    private void eliminateRows(int[] head) {
        top = 0;
        for (int row = 0; row < rowCount.length; row++) {
            if (rowCount[row] == 1 && pivots.positionOfRow[row] < 0) {
                stack[top++] = row;
            }
        }
        for (int next = 0; next < top; next++) {
            if (rowCount[stack[next]] == 1) {
                eliminateRow(stack[next], head);
            }
        }
    }

    private void eliminateRow(int row, int[] head) {
        int at = rowStart[row];
        while (pivots.positionOfSlot[rowSlots[at]] >= 0) {
            at++;
        }
        int slot = rowSlots[at];
        int entry = columns.start[head[slot]];
        while (columns.index[entry] != row) {
            entry++;
        }
        if (Math.abs(columns.value[entry]) >= Pivots.SMALLEST) {
            pivot(slot, head[slot], entry);
        }
    }

    /** Entries in rows pivoted earlier go to U, the others to L. */
    private void pivot(int slot, int column, int entry) {
        double pivot = columns.value[entry];
        for (int k = columns.start[column], end = columns.end[column]; k < end; k++) {
            int row = columns.index[k];
            if (pivots.positionOfRow[row] >= 0) {
                pivots.upper.add(row, slot, columns.value[k]);
            } else if (k != entry) {
                pivots.lower.add(row, slot, columns.value[k] / pivot);
                if (--rowCount[row] == 1) {
                    stack[top++] = row;
                }
            }
        }
        pivots.add(columns.index[entry], slot, pivot);
    }
}
