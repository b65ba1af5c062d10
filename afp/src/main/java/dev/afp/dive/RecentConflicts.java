package dev.afp.dive;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.sparse.Budget;
import dev.afp.structure.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Decides first on the columns that took part in the latest conflicts, by moving those to the front of a queue (Biere and
 * Fröhlich, 2015). Each goes towards its phase: the value that it last had, unless phases are held at a target.
 */
final class RecentConflicts implements Rule {
    /** The value that each column is steered to. */
    final double[] phase;

    /** The fixed values of the longest stretch without a conflict. */
    final double[] furthest;

    boolean savesPhases = true;

    private final Domain domain;
    private final Budget budget;
    private final boolean[] integer;
    private final int[] next;
    private final int[] previous;

    /** Rises towards the front of the queue. */
    private final double[] stamp;

    private long stamps;
    private int front = -1;

    /** Every column before this one is fixed. */
    private int cursor = -1;

    private int longest;
    private int consistent;

    RecentConflicts(Problem problem, Domain domain, Budget budget) {
        this.domain = domain;
        this.budget = budget;
        integer = problem.integer;
        phase = new double[problem.columnCount];
        furthest = new double[phase.length];
        next = new int[phase.length];
        previous = new int[phase.length];
        stamp = new double[phase.length];
    }

    /** Puts the queue into this order, and forgets the longest stretch. No decision may be in force. */
    void reorder(int[] order) {
        front = -1;
        for (int k = order.length - 1; k >= 0; k--) {
            pushFront(order[k]);
        }
        cursor = front;
        budget.charge(5L * order.length);
    }

    void forgetFurthest() {
        longest = 0;
        System.arraycopy(phase, 0, furthest, 0, phase.length);
    }

    private void pushFront(int j) {
        next[j] = front;
        if (front >= 0) {
            previous[front] = j;
        }
        front = j;
        stamp[j] = (double) ++stamps;
    }

    /** Moves a column to the front. */
    void promote(int j) {
        if (j != front) {
            cursor = cursor == j ? previous[j] : cursor;
            next[previous[j]] = next[j];
            if (next[j] >= 0) {
                previous[next[j]] = previous[j];
            }
            pushFront(j);
            cursor = domain.isFixed(j) ? cursor : j;
        }
    }

    @Override
    public Dive.State step(Dive dive) {
        int skipped = 0;
        for (; cursor >= 0 && domain.isFixed(cursor); skipped++) {
            cursor = next[cursor];
        }
        budget.charge(3L * skipped);
        consistent = domain.mark();
        return cursor < 0
                ? Dive.State.COMPLETE
                : dive.decideTowards(
                        cursor, Tolerances.clamp(phase[cursor], domain.lower[cursor], domain.upper[cursor]));
    }

    @Override
    public void learned(IntArrayList columns) {
        Ranking.sort(columns.elements(), columns.size(), stamp);
        for (int k = 0; k < columns.size(); k++) {
            promote(columns.getInt(k));
        }
        budget.charge(40L * columns.size());
        if (consistent > longest + longest / 50) {
            keepFurthest();
        }
    }

    private void keepFurthest() {
        longest = consistent;
        for (int place = 0; place < Math.min(consistent, domain.mark()); place++) {
            int j = domain.sideAt(place) >> 1;
            furthest[j] = Tolerances.clamp(phase[j], domain.lower[j], domain.upper[j]);
        }
        budget.charge(4L * consistent);
    }

    @Override
    public void leaving(int depth, int mark) {
        for (int place = mark; place < domain.mark(); place++) {
            int j = domain.sideAt(place) >> 1;
            if (integer[j]) {
                phase[j] = savesPhases && domain.isFixed(j) ? domain.lower[j] : phase[j];
                cursor = cursor < 0 || stamp[j] > stamp[cursor] ? j : cursor;
            }
        }
        budget.charge(5L * (domain.mark() - mark));
    }
}
