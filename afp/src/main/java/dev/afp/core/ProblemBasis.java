package dev.afp.core;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.problem.Problem;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/** A basis with the rows that it belongs to, so that it can be fitted to a similar problem. A row is known by its terms in the columns that both have. */
public final class ProblemBasis {
    private final SparseMatrix rows;
    private final int columnCount;
    private final BasisSnapshot basis;

    public ProblemBasis(Problem problem, BasisSnapshot basis) {
        this.basis = basis;
        rows = problem.rows;
        columnCount = problem.columnCount;
    }

    /**
     * {@code columns} has the old number of each of the problem's columns, or -1. New columns rest at a bound, and new rows are
     * slack. The simplex mends what does not add up to a basis.
     */
    public BasisSnapshot fitTo(Problem problem, int[] columns) {
        int[] common = new int[columnCount];
        Arrays.fill(common, -1);
        for (int j : columns) {
            if (j >= 0) {
                common[j] = j;
            }
        }
        Long2IntOpenHashMap logicalOf = new Long2IntOpenHashMap(rows.lines());
        for (int row = 0; row < rows.lines(); row++) {
            long key = fingerprint(rows, row, common);
            // Of rows that have become alike, presolve keeps the one that binds.
            if (!basis.isBasic(columnCount + row) || !logicalOf.containsKey(key)) {
                logicalOf.put(key, columnCount + row);
            }
        }
        logicalOf.defaultReturnValue(-1);
        BasisSnapshot fitted = new BasisSnapshot(problem.columnCount + problem.rowCount);
        for (int j = 0; j < fitted.variables(); j++) {
            boolean isRow = j >= columns.length;
            int before = isRow ? logicalOf.remove(fingerprint(problem.rows, j - columns.length, columns)) : columns[j];
            fitted.set(j, before < 0 ? isRow : basis.isBasic(before), before >= 0 && basis.isAtUpper(before));
        }
        return fitted;
    }

    private static long fingerprint(SparseMatrix matrix, int row, int[] numbers) {
        long hash = 0;
        for (int k = matrix.start[row]; k < matrix.start[row + 1]; k++) {
            long number = numbers[matrix.index[k]];
            hash += number < 0 ? 0 : Rng.mix((number << 32) + Float.floatToIntBits((float) matrix.value[k]));
        }
        return hash;
    }
}
