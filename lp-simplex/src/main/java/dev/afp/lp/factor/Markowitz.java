package dev.afp.lp.factor;

import dev.afp.sparse.Budget;
import dev.afp.sparse.LinePool;
import java.util.Arrays;

/**
 * Eliminates the nucleus, which is what the singletons leave. Each pivot has a small product (r − 1)(c − 1) of row and
 * column counts among the entries that pass a threshold test in their column (Suhl and Suhl, 1990). Once the active part
 * is dense it goes to {@link DenseNucleus}.
 */
final class Markowitz {
    /** Lines to look at once a pivot is known; more buys little sparsity. */
    private static final int SEARCH_LINES = 4;

    /** From this density on, vectorised dense loops beat the sparse bookkeeping. */
    private static final double DENSE = 0.4;

    private final Pivots pivots;
    private final Budget budget;
    private final LinePool columns;
    private final LinePool rows;
    private final CountLists columnsByCount;
    private final CountLists rowsByCount;
    private final DenseNucleus dense;
    private final double[] columnMax;
    private final double[] multiplier;
    private final int[] rowLength;
    private final int[] touchedBy;
    private final int size;
    private long nonzeros;
    private double threshold;
    private int pivotRow;
    private int pivotSlot;
    private long pivotCost;

    Markowitz(int size, Pivots pivots, Budget budget) {
        this.size = size;
        this.pivots = pivots;
        this.budget = budget;
        columns = new LinePool(size);
        rows = LinePool.pattern(size);
        columnsByCount = new CountLists(size);
        rowsByCount = new CountLists(size);
        dense = new DenseNucleus(size, pivots, budget);
        columnMax = new double[size];
        multiplier = new double[size];
        rowLength = new int[size];
        touchedBy = new int[size];
    }

    /** Pivots until the rest is singular or the budget stops. */
    void eliminate(LinePool matrix, int[] head, double pivotThreshold) {
        threshold = pivotThreshold;
        load(matrix, head);
        while (pivots.count < size && !budget.stopped()) {
            int remaining = size - pivots.count;
            if (nonzeros >= DENSE * remaining * remaining) {
                dense.eliminate(columns);
                return;
            }
            if (!search(remaining)) {
                return;
            }
            pivot();
        }
    }

    private void load(LinePool matrix, int[] head) {
        columns.clear();
        rows.clear();
        columnsByCount.clear(size - pivots.count);
        rowsByCount.clear(size - pivots.count);
        Arrays.fill(rowLength, 0);
        nonzeros = 0;
        for (int slot = 0; slot < size; slot++) {
            if (pivots.positionOfSlot[slot] < 0) {
                loadColumn(matrix, slot, head[slot]);
            }
        }
        for (int row = 0; row < size; row++) {
            if (pivots.positionOfRow[row] < 0) {
                rows.open(row, 2 * rowLength[row]);
                rowsByCount.insert(row, rowLength[row]);
            }
        }
        for (int slot = 0; slot < size; slot++) {
            if (pivots.positionOfSlot[slot] < 0) {
                for (int k = columns.start[slot]; k < columns.end[slot]; k++) {
                    rows.append(columns.index[k], slot);
                }
            }
        }
        budget.charge(6 * nonzeros + 3L * size);
    }

    private void loadColumn(LinePool matrix, int slot, int column) {
        columns.open(slot, matrix.length(column) + Math.min(matrix.length(column), 4));
        for (int k = matrix.start[column], end = matrix.end[column]; k < end; k++) {
            int row = matrix.index[k];
            if (pivots.positionOfRow[row] >= 0) {
                pivots.upper.add(row, slot, matrix.value[k]);
            } else {
                columns.append(slot, row, matrix.value[k]);
                rowLength[row]++;
            }
        }
        columnMax[slot] = -1;
        columnsByCount.insert(slot, columns.length(slot));
        nonzeros += columns.length(slot);
    }

    private boolean search(int remaining) {
        pivotCost = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= remaining; count++) {
            long unbeatable = (long) (count - 1) * (count - 1);
            for (int slot = columnsByCount.first[count]; slot >= 0; slot = columnsByCount.next[slot]) {
                searchColumn(slot, count);
                if (pivotCost <= unbeatable || (pivotCost < Long.MAX_VALUE && ++searched >= SEARCH_LINES)) {
                    return true;
                }
            }
            for (int row = rowsByCount.first[count], next; row >= 0; row = next) {
                next = rowsByCount.next[row];
                if (!searchRow(row, count) && count < remaining) {
                    // It waits until it changes, or every search would read its columns again.
                    rowsByCount.remove(row);
                    rowsByCount.insert(row, remaining);
                }
                if (pivotCost <= unbeatable + count - 1 || (pivotCost < Long.MAX_VALUE && ++searched >= SEARCH_LINES)) {
                    return true;
                }
            }
        }
        return pivotCost < Long.MAX_VALUE;
    }

    private void searchColumn(int slot, int count) {
        double smallest = smallestPivot(slot);
        for (int k = columns.start[slot], end = columns.end[slot]; k < end; k++) {
            int row = columns.index[k];
            long cost = (long) (count - 1) * (rows.length(row) - 1);
            if (cost < pivotCost && Math.abs(columns.value[k]) >= smallest) {
                choose(row, slot, cost);
            }
        }
        budget.charge(2L * count + 4);
    }

    /** Returns false if all its entries are too small. */
    private boolean searchRow(int row, int count) {
        int small = 0;
        for (int k = rows.start[row], end = rows.end[row]; k < end; k++) {
            int slot = rows.index[k];
            long cost = (long) (count - 1) * (columns.length(slot) - 1);
            if (cost < pivotCost) {
                if (Math.abs(columns.value[columns.find(slot, row)]) >= smallestPivot(slot)) {
                    choose(row, slot, cost);
                } else {
                    small++;
                }
            }
        }
        budget.charge(6L * count + 4);
        return small < rows.length(row);
    }

    private void choose(int row, int slot, long cost) {
        pivotRow = row;
        pivotSlot = slot;
        pivotCost = cost;
    }

    private double smallestPivot(int slot) {
        if (columnMax[slot] < 0) {
            double largest = 0;
            for (int k = columns.start[slot], end = columns.end[slot]; k < end; k++) {
                double magnitude = Math.abs(columns.value[k]);
                largest = magnitude > largest ? magnitude : largest;
            }
            columnMax[slot] = Math.max(threshold * largest, Pivots.SMALLEST);
        }
        return columnMax[slot];
    }

    private void pivot() {
        int at = columns.find(pivotSlot, pivotRow);
        double pivot = columns.value[at];
        columns.removeAt(pivotSlot, at);
        rows.remove(pivotRow, pivotSlot);
        columnsByCount.remove(pivotSlot);
        rowsByCount.remove(pivotRow);
        nonzeros -= 1 + columns.length(pivotSlot) + rows.length(pivotRow);
        int from = columns.start[pivotSlot];
        int to = columns.end[pivotSlot];
        for (int k = from; k < to; k++) {
            int row = columns.index[k];
            multiplier[row] = columns.value[k] / pivot;
            touchedBy[row] = -1;
            pivots.lower.add(row, pivotSlot, multiplier[row]);
            rows.remove(row, pivotSlot);
        }
        for (int k = rows.start[pivotRow], end = rows.end[pivotRow]; k < end; k++) {
            updateColumn(rows.index[k], from, to);
        }
        for (int k = from; k < to; k++) {
            int row = columns.index[k];
            multiplier[row] = 0;
            rowsByCount.remove(row);
            rowsByCount.insert(row, rows.length(row));
        }
        pivots.add(pivotRow, pivotSlot, pivot);
        budget.charge(30 + 12L * (to - from));
    }

    /** Subtracts the pivot column, stored at {@code from} to {@code to}, from one column of the pivot row. */
    private void updateColumn(int slot, int from, int to) {
        int at = columns.find(slot, pivotRow);
        double factor = columns.value[at];
        columns.removeAt(slot, at);
        pivots.upper.add(pivotRow, slot, factor);
        int before = columns.length(slot);
        if (from < to && subtract(slot, factor) < to - from) {
            for (int k = from; k < to; k++) {
                int row = columns.index[k];
                if (touchedBy[row] != slot) {
                    columns.append(slot, row, -factor * multiplier[row]);
                    rows.append(row, slot);
                }
            }
        }
        nonzeros += columns.length(slot) - before;
        columnMax[slot] = -1;
        columnsByCount.remove(slot);
        columnsByCount.insert(slot, columns.length(slot));
        budget.charge(15 + 2L * (before + to - from));
    }

    /** Updates the entries that the column already has, and returns how many. */
    private int subtract(int slot, double factor) {
        int[] index = columns.index;
        double[] value = columns.value;
        int updated = 0;
        for (int k = columns.end[slot] - 1, first = columns.start[slot]; k >= first; k--) {
            int row = index[k];
            if (multiplier[row] != 0) {
                updated++;
                touchedBy[row] = slot;
                value[k] -= factor * multiplier[row];
                if (Math.abs(value[k]) < Pivots.NOISE) {
                    columns.removeAt(slot, k);
                    rows.remove(row, slot);
                }
            }
        }
        return updated;
    }
}
