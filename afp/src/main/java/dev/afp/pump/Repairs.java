package dev.afp.pump;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Inlinable;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;

/**
 * Adds to a move the best of a few sampled changes that ease a hinge. A change makes the hinge tight if it can (Lin, Zou and Cai,
 * 2024). Chains of them give the switches within a group and the swaps across two (Davies, Didier and Perron, 2024).
 */
final class Repairs {
    /** Two hinges with more columns than this between them are not searched for common ones. */
    private static final int MOST_CROSSED = 400;

    private final ChainState state;
    private final Hinges hinges;
    private final CompoundMove move;
    private final Rng random;

    /** The last search for common columns that has marked each one. */
    private final long[] crossed;

    private long clock;
    private int column;
    private double step;
    private double least;

    Repairs(ChainState state, CompoundMove move, Rng random) {
        this.state = state;
        this.move = move;
        this.random = random;
        hinges = state.hinges;

        crossed = new long[state.x.length];
    }

    /** Returns false if it finds no change. Columns that also ease the {@code other} hinge are sought out, unless that is -1. */
    boolean ease(int h, int other, int samples) {
        column = -1;
        least = Double.POSITIVE_INFINITY;
        int first = hinges.start[h];
        int count = state.usable[h];
        double excess = state.term[2 * h];
        boolean all = count <= samples;
        int at = all && count > 1 ? random.nextInt(count) : 0;
        for (int left = all ? count : samples; left > 0; left--) {
            at = !all ? random.nextInt(count) : at + 1 < count ? at + 1 : 0;
            consider(state.entries[first + at], excess);
        }
        if (!all && hinges.payer[h] >= 0) {
            consider(hinges.payer[h], excess);
        }
        if (!all && other >= 0 && count + state.usable[other] < MOST_CROSSED) {
            considerCommon(h, other, samples);
        }
        move.work += 15;
        if (column >= 0) {
            move.add(column, step);
        }
        return column >= 0;
    }

    private void considerCommon(int h, int other, int samples) {
        int[] entries = state.entries;
        clock++;
        for (int k = hinges.start[other], end = k + state.usable[other]; k < end; k++) {
            crossed[hinges.owner[entries[k]]] = clock;
        }
        int left = samples;
        for (int k = hinges.start[h], end = k + state.usable[h]; k < end && left > 0; k++) {
            if (crossed[hinges.owner[entries[k]]] == clock) {
                consider(entries[k], state.term[2 * h]);
                left--;
            }
        }
        move.work += state.usable[h] + state.usable[other];
    }

    private void consider(int entry, double excess) {
        int j = hinges.owner[entry];
        double a = hinges.columns.value[entry];
        if (move.isMoved[j]) {
            return;
        }
        double size = state.room(j, a < 0);
        boolean integer = hinges.problem.integer[j];
        if (size != 1 || !integer) {
            double needed = integer ? Math.ceil(excess / Math.abs(a)) : (excess + Hinges.TOLERANCE) / Math.abs(a);
            size = needed < size ? needed : size;
            if (!(size > 0 && size + Math.abs(state.x[j]) < Tolerances.HUGE)) {
                return;
            }
        }
        double own = estimate(j, a > 0 ? -size : size);
        if (own < least) {
            least = own;
            column = j;
            step = a > 0 ? -size : size;
        }
    }

    /** What a step adds to the energy, but for the jumps. Since 2·max(0, e) = e + |e|, the loop has no branch to mispredict. */
    @Inlinable
    private double estimate(int j, double by) {
        SparseMatrix columns = hinges.columns;
        double[] term = state.term;
        double sum = 0;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int at = 2 * columns.index[k];
            double shift = by * columns.value[k];
            sum += term[at + 1] * (shift + Math.abs(term[at] + shift) - Math.abs(term[at]));
        }
        move.work += 12 + columns.length(j);
        return 0.5 * sum + by * hinges.problem.cost[j];
    }
}
