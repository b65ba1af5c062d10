package dev.afp.presolve;

import dev.afp.numerics.Tolerances;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Gauss–Jordan elimination modulo 2 on the equations over integers, where terms with an even coefficient vanish. It fixes the
 * columns with two values whose parity follows, and finds sums that are both even and odd. No relaxation sees either.
 */
final class Parities {
    /** The operations on words that the elimination may take. */
    private static final long MOST_WORK = 50_000_000;

    private final Workspace work;

    /** Each equation has its side's parity at bit 0, and its odd terms at their columns' places. */
    private final List<BitSet> equations = new ArrayList<>();

    /** The column at each place, from 1 on. */
    private final IntArrayList columns = new IntArrayList(new int[] {-1});

    Parities(Workspace work) {
        this.work = work;
    }

    void reduce() {
        IntArrayList rows = new IntArrayList();
        long terms = 0;
        for (int row = 0; row < work.rowGone.length; row++) {
            if (!work.rowGone[row] && work.isEquation(row) && losesTerms(row)) {
                rows.add(row);
                terms += work.rows.size[row];
            }
        }
        double effort = (double) rows.size() * rows.size() * (1 + Math.min(terms, work.cost.length) / 64.0);
        if (rows.isEmpty() || effort > MOST_WORK) {
            return;
        }
        int[] place = new int[work.cost.length];
        for (int k = 0; k < rows.size(); k++) {
            equations.add(oddTerms(rows.getInt(k), place));
        }
        eliminate();
        for (BitSet equation : equations) {
            conclude(equation);
        }
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1 / Tolerances.INTEGRALITY;
    }

    /** Whether all is whole, and a coefficient is even. Other equations say little that their relaxation does not. */
    private boolean losesTerms(int row) {
        boolean whole = work.sideError[row] == 0 && isWhole(work.rowLower[row]);
        boolean even = false;
        for (int k = 0; whole && k < work.rows.size[row]; k++) {
            int entry = work.rows.entries[row][k];
            whole = work.integer[work.columnOf(entry)] && isWhole(work.value[entry]);
            even |= !isOdd(work.value[entry]);
            work.budget.charge(3);
        }
        return whole && even;
    }

    private static boolean isOdd(double whole) {
        return ((long) whole & 1) == 1;
    }

    private BitSet oddTerms(int row, int[] place) {
        BitSet odd = new BitSet();
        odd.set(0, isOdd(work.rowLower[row]));
        for (int k = 0; k < work.rows.size[row]; k++) {
            int entry = work.rows.entries[row][k];
            int j = work.columnOf(entry);
            if (isOdd(work.value[entry])) {
                if (place[j] == 0) {
                    place[j] = columns.size();
                    columns.add(j);
                }
                odd.set(place[j]);
            }
        }
        return odd;
    }

    private void eliminate() {
        for (int k = 0; k < equations.size() && !work.budget.exhausted(); k++) {
            int pivot = equations.get(k).nextSetBit(1);
            if (pivot > 0) {
                clear(pivot, k);
            }
        }
    }

    private void clear(int pivot, int kept) {
        BitSet source = equations.get(kept);
        for (int k = 0; k < equations.size(); k++) {
            if (k != kept && equations.get(k).get(pivot)) {
                equations.get(k).xor(source);
                work.budget.charge(4 + source.size() / 64);
            }
        }
        work.budget.charge(2L * equations.size());
    }

    private void conclude(BitSet equation) {
        int first = equation.nextSetBit(1);
        work.infeasible |= first < 0 && equation.get(0);
        if (first > 0 && equation.nextSetBit(first + 1) < 0) {
            int j = columns.getInt(first);
            if (!work.columnGone[j] && work.upper[j] - work.lower[j] == 1 && isWhole(work.lower[j])) {
                work.fix(j, isOdd(work.lower[j]) == equation.get(0) ? work.lower[j] : work.upper[j]);
            }
        }
    }
}
