package dev.afp.core;

import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.LinePool;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the new rows of a pool, and restates them for a problem that is left when some columns are fixed. */
final class PoolCursor {
    private final RowPool source;
    private final Problem reduced;
    private final int[] columns;
    private final Budget budget;
    private final IntArrayList fixedColumns = new IntArrayList();
    private final DoubleArrayList fixedValues = new DoubleArrayList();
    private final int sourceColumns;
    private int generation;
    private int read;

    /** {@code columns} are the source's columns that are left, ascending; {@code fixed} has the others' values, and zero for these. */
    PoolCursor(RowPool source, Problem reduced, int[] columns, double[] fixed, Budget budget) {
        this.source = source;
        this.reduced = reduced;
        this.columns = columns;
        this.budget = budget;
        sourceColumns = fixed.length;
        for (int j = 0; j < fixed.length; j++) {
            if (fixed[j] != 0) {
                fixedColumns.add(j);
                fixedValues.add(fixed[j]);
            }
        }
    }

    /** A point of the reduced problem, on the source's columns. */
    double[] expand(double[] point) {
        double[] whole = new double[sourceColumns];
        for (int k = 0; k < fixedColumns.size(); k++) {
            whole[fixedColumns.getInt(k)] = fixedValues.getDouble(k);
        }
        for (int j = 0; j < columns.length; j++) {
            whole[columns[j]] = point[j];
        }
        budget.charge(sourceColumns);
        return whole;
    }

    /** The rows since the last call, without those that the reduced problem's bounds already satisfy. */
    List<Cut> next() {
        read = generation == source.generation() ? read : 0;
        generation = source.generation();
        List<Cut> restated = new ArrayList<>();
        if (read < source.size()) {
            double[] sides = sides();
            SparseMatrix rows = newEntries().transpose();
            for (int i = 0; i < sides.length; i++) {
                if (greatestActivity(rows, i) > sides[i]) {
                    int from = rows.start[i];
                    int to = rows.start[i + 1];
                    restated.add(Cut.of(
                            Arrays.copyOfRange(rows.index, from, to),
                            Arrays.copyOfRange(rows.value, from, to),
                            sides[i]));
                }
            }
            budget.charge(10L * (rows.nonzeros() + sides.length) + 4L * (columns.length + fixedColumns.size()));
            read = source.size();
        }
        return restated;
    }

    /** Each is widened by the rounding of the terms that it takes in. */
    private double[] sides() {
        LinePool byColumn = source.byColumn();
        double[] sides = new double[source.size() - read];
        for (int i = 0; i < sides.length; i++) {
            sides[i] = source.get(read + i).side;
        }
        for (int k = 0; k < fixedColumns.size(); k++) {
            int j = fixedColumns.getInt(k);
            int at = byColumn.end[j] - 1;
            for (; at >= byColumn.start[j] && byColumn.index[at] >= read; at--) {
                int i = byColumn.index[at] - read;
                double term = byColumn.value[at] * fixedValues.getDouble(k);
                double error = Tolerances.productError(byColumn.value[at], fixedValues.getDouble(k))
                        + Math.abs(CompensatedSum.sumError(sides[i], -term));
                sides[i] = error == 0 ? sides[i] - term : Math.nextUp(sides[i] - term + error);
            }
            budget.charge(6L * (byColumn.end[j] - at));
        }
        return sides;
    }

    private SparseMatrix newEntries() {
        LinePool byColumn = source.byColumn();
        MatrixBuilder entries = new MatrixBuilder();
        for (int j : columns) {
            for (int at = byColumn.end[j] - 1; at >= byColumn.start[j] && byColumn.index[at] >= read; at--) {
                entries.add(byColumn.index[at] - read, byColumn.value[at]);
            }
            entries.endLine();
        }
        return entries.build(source.size() - read);
    }

    private double greatestActivity(SparseMatrix rows, int row) {
        double sum = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            sum += rows.value[k] * (rows.value[k] > 0 ? reduced.upper : reduced.lower)[rows.index[k]];
        }
        return sum;
    }
}
