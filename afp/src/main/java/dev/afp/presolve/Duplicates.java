package dev.afp.presolve;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Rng;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;

/** Finds rows that are multiples of each other, and columns that are, by hashing. */
final class Duplicates {
    private final Workspace work;
    private final double[] scattered;
    private final BitSet examined = new BitSet();
    private final BitSet nonNegative = new BitSet();

    Duplicates(Workspace work) {
        this.work = work;
        scattered = new double[Math.max(work.rowGone.length, work.columnGone.length)];
    }

    void reduce() {
        scan(work.rows, work.columns, true);
        scan(work.columns, work.rows, false);
    }

    private void scan(Lines lines, Lines across, boolean byRow) {
        Long2IntOpenHashMap firstWithHash = new Long2IntOpenHashMap(candidates(lines));
        firstWithHash.defaultReturnValue(-1);
        for (int line = 0; line < lines.size.length && !work.budget.exhausted(); line++) {
            if (lines.size[line] >= (byRow ? 2 : 1)) {
                long hash = hash(lines, line, across);
                int kept = firstWithHash.putIfAbsent(hash, line);
                double factor = kept < 0 ? 0 : factor(lines, kept, line, across);
                if (factor != 0 && byRow) {
                    mergeRows(kept, line, factor);
                } else if (factor != 0 && replaces(line, kept, factor)) {
                    firstWithHash.put(hash, line);
                }
            }
        }
    }

    /** The number of lines that are left, estimated from a sample, so that the table seldom has to grow. */
    private static int candidates(Lines lines) {
        int stride = 1 + lines.size.length / 64;
        int count = 0;
        for (int line = 0; line < lines.size.length; line += stride) {
            count += lines.size[line] > 0 ? stride : 0;
        }
        return count;
    }

    /** Takes one of two parallel columns out if it can, and tells whether that was the earlier. */
    private boolean replaces(int later, int earlier, double factor) {
        if ((factor == 1 && dominate(earlier, later)) || ParallelIntegers.merge(work, earlier, later, factor)) {
            return false;
        }
        return (factor == 1 && dominate(later, earlier)) || ParallelIntegers.merge(work, later, earlier, 1 / factor);
    }

    /** The same for all multiples of a line, in whatever order their entries are. */
    private long hash(Lines lines, int line, Lines across) {
        int[] entries = lines.entries[line];
        int lead = entries[0];
        for (int k = 1; k < lines.size[line]; k++) {
            lead = across.owner[entries[k]] < across.owner[lead] ? entries[k] : lead;
        }
        long hash = 0;
        for (int k = 0; k < lines.size[line]; k++) {
            long ratio = Float.floatToIntBits((float) (work.value[entries[k]] / work.value[lead]));
            hash += Rng.mix((ratio << 32) + across.owner[entries[k]]);
        }
        work.budget.charge(30 + 6L * lines.size[line]);
        return hash;
    }

    /** The factor that takes one line to another, or 0. */
    private double factor(Lines lines, int from, int to, Lines across) {
        if (lines.size[from] != lines.size[to]) {
            return 0;
        }
        for (int k = 0; k < lines.size[from]; k++) {
            scattered[across.owner[lines.entries[from][k]]] = work.value[lines.entries[from][k]];
        }
        double factor = work.value[lines.entries[to][0]] / scattered[across.owner[lines.entries[to][0]]];
        boolean parallel = Math.abs(factor) > 1e-3 && Math.abs(factor) < 1e3;
        for (int k = 0; k < lines.size[to] && parallel; k++) {
            double a = work.value[lines.entries[to][k]];
            parallel = Math.abs(a - factor * scattered[across.owner[lines.entries[to][k]]]) <= 1e-15 * Math.abs(a);
        }
        for (int k = 0; k < lines.size[from]; k++) {
            scattered[across.owner[lines.entries[from][k]]] = 0;
        }
        return parallel ? factor : 0;
    }

    private void mergeRows(int kept, int row, double factor) {
        double lower = (factor > 0 ? work.rowLower[row] : work.rowUpper[row]) / factor;
        double upper = (factor > 0 ? work.rowUpper[row] : work.rowLower[row]) / factor;
        double mergedLower = Math.max(lower, work.rowLower[kept]);
        double mergedUpper = Math.min(upper, work.rowUpper[kept]);
        double side = Math.max(Bounds.finiteSize(lower), Bounds.finiteSize(upper));
        double error = work.sideError[row] / Math.abs(factor) + Tolerances.productError(side, 1);
        if (mergedLower > mergedUpper + Tolerances.EPSILON || error > Tolerances.EPSILON) {
            return;
        }
        work.sideError[kept] = Math.max(work.sideError[kept], error + Math.max(0, mergedLower - mergedUpper));
        work.postsolve.push(
                new Step.ParallelRow(row, kept, factor, lower > work.rowLower[kept], upper < work.rowUpper[kept]));
        work.setSides(kept, Math.min(mergedLower, mergedUpper), mergedUpper);
        work.removeRow(row);
    }

    /**
     * Of two equal columns, the costlier can rest at its lower bound if the cheaper can always take its share: because it
     * has no upper bound, or because both are binary and a row forbids choosing both.
     */
    private boolean dominate(int cheaper, int costlier) {
        boolean compatible = (work.integer[costlier] || !work.integer[cheaper])
                && !work.switches.involves(cheaper)
                && !work.switches.involves(costlier);
        if (work.cost[cheaper] > work.cost[costlier]
                || !compatible
                || Math.abs(work.lower[costlier]) >= Tolerances.HUGE) {
            return false;
        }
        if (work.upper[cheaper] == Double.POSITIVE_INFINITY
                || (work.isBinary(cheaper) && work.isBinary(costlier) && excludesBoth(cheaper))) {
            work.fix(costlier, work.lower[costlier]);
            return true;
        }
        return false;
    }

    private boolean excludesBoth(int j) {
        for (int k = 0; k < work.columns.size[j]; k++) {
            int entry = work.columns.entries[j][k];
            int row = work.rowOf(entry);
            double a = work.value[entry];
            if (a > 0
                    && 2 * a > work.rowUpper[row] + Tolerances.FEASIBILITY + work.sideError[row]
                    && isNonNegative(row)) {
                return true;
            }
        }
        return false;
    }

    /** Whether no term of the row can be negative. Fixing columns keeps that true, so the answer is remembered. */
    private boolean isNonNegative(int row) {
        if (!examined.get(row)) {
            examined.set(row);
            nonNegative.set(row);
            for (int k = 0; k < work.rows.size[row]; k++) {
                int entry = work.rows.entries[row][k];
                if (work.value[entry] < 0 || work.lower[work.columnOf(entry)] < 0) {
                    nonNegative.clear(row);
                }
            }
        }
        return nonNegative.get(row);
    }
}
