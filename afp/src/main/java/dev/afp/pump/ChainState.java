package dev.afp.pump;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The chain's point, with the hinges that it violates and, for each hinge, the columns that could ease it. */
final class ChainState {
    final Hinges hinges;
    final double[] x;
    /** For hinge h, its excess a·x − b at 2h and its weight at 2h + 1. They are read together. */
    final double[] term;
    /** The first {@link #usable}[h] of hinge h's entries are those whose column can move so that its excess falls. */
    final int[] entries;

    final int[] usable;
    /** The hard hinges with a positive excess, and the soft ones. */
    final IndexSet violated;

    final IndexSet strained;
    /** The columns that are not fixed. */
    final IntArrayList movable = new IntArrayList();

    double[] lower;
    double[] upper;

    private final SparseMatrix columns;
    /** The place of each entry in {@link #entries}. */
    private final int[] place;
    /** What each soft hinge adds to the objective. */
    private final double[] paid;

    private double softCost;

    ChainState(Hinges hinges) {
        this.hinges = hinges;
        columns = hinges.columns;
        int count = hinges.cost + 1;
        lower = hinges.problem.lower;
        upper = hinges.problem.upper;
        x = new double[lower.length];
        term = new double[2 * count];
        entries = new int[columns.nonzeros()];
        place = new int[entries.length];
        usable = new int[count];
        paid = new double[count];
        violated = new IndexSet(count);
        strained = new IndexSet(count);
        for (int k = 0; k < entries.length; k++) {
            int h = columns.index[k];
            place[k] = hinges.start[h] + usable[h]++;
            entries[place[k]] = k;
        }
    }

    double objective() {
        return term[term.length - 2] + softCost;
    }

    /** Moves to the nearest point that is within the bounds and whole where it must be. */
    void load(double[] point, double[] newLower, double[] newUpper) {
        lower = newLower;
        upper = newUpper;
        for (int h = 0; h <= hinges.cost; h++) {
            term[2 * h] = -hinges.side[h];
        }
        movable.clear();
        for (int j = 0; j < x.length; j++) {
            put(j, point[j]);
        }
        softCost = 0;
        Arrays.fill(paid, 0);
        for (int h = 0; h < hinges.cost; h++) {
            classify(h);
        }
    }

    private void put(int j, double value) {
        x[j] = Tolerances.clamp(hinges.problem.integer[j] ? Math.rint(value) : value, lower[j], upper[j]);
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            term[2 * columns.index[k]] += x[j] * columns.value[k];
            sort(k, columns.value[k] > 0 ? x[j] > lower[j] : x[j] < upper[j]);
        }
        if (lower[j] < upper[j] && columns.length(j) > 0) {
            movable.add(j);
        }
    }

    /** Brings the lists up to date with a column that has moved. */
    void settle(int j) {
        x[j] = Tolerances.clamp(x[j], lower[j], upper[j]);
        boolean canFall = x[j] > lower[j];
        boolean canRise = x[j] < upper[j];
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            sort(k, columns.value[k] > 0 ? canFall : canRise);
            if (columns.index[k] != hinges.cost) {
                classify(columns.index[k]);
            }
        }
    }

    @Inlinable
    private void sort(int entry, boolean isUsable) {
        int h = columns.index[entry];
        int border = hinges.start[h] + usable[h];
        int at = place[entry];
        if (isUsable != (at < border)) {
            int to = isUsable ? border : border - 1;
            usable[h] += isUsable ? 1 : -1;
            int other = entries[to];
            entries[at] = other;
            place[other] = at;
            entries[to] = entry;
            place[entry] = to;
        }
    }

    @Inlinable
    private void classify(int h) {
        double excess = term[2 * h];
        if (hinges.price[h] == 0) {
            violated.set(h, excess > 0);
        } else {
            double cost = excess > 0 ? excess * hinges.price[h] : 0;
            softCost += cost - paid[h];
            paid[h] = cost;
            strained.set(h, excess > Hinges.TOLERANCE);
        }
    }

    /** The objective plus the weighted violations. */
    double energy() {
        double energy = objective();
        for (int k = 0; k < violated.size; k++) {
            int h = violated.members[k];
            energy += term[2 * h + 1] * (term[2 * h] + hinges.jump[h]);
        }
        return energy;
    }

    /** How far a column can move up, or down. */
    @Inlinable
    double room(int j, boolean up) {
        return up ? upper[j] - x[j] : x[j] - lower[j];
    }
}
