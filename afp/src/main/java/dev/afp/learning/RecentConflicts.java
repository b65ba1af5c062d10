package dev.afp.learning;

import dev.afp.core.propagation.Domain;
import dev.afp.core.structure.Ranking;
import dev.afp.heuristics.dive.Dive;
import dev.afp.heuristics.dive.Rule;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Decides first on the columns that took part in the latest conflicts, by moving those to the front of a queue (Biere and
 * Fröhlich, 2015). Each goes towards its phase: the value that it last had, unless phases are held at a target.
 *
 * <p>Integers with wide ranges, such as times, stay at the back and go to their cheap bound. Deciding on them first would
 * learn their values one at a time, and the other columns mostly leave them no trouble.
 */
final class RecentConflicts implements Rule {
    /** A range beyond this is wide, unless more than this share of the integer columns have one. */
    private static final double WIDE = 20;

    private static final double MOST_WIDE = 0.8;

    /** A bound this large stands for none. */
    private static final double FAR = 1e6;

    /** The value that each column is steered to. */
    final double[] phase;

    /** The fixed values of the longest stretch without a conflict. */
    final double[] furthest;

    boolean savesPhases = true;

    /** Whether columns go towards {@link #furthest} instead (Biere and Fleury, 2020). */
    boolean seeksFurthest;

    private final Problem problem;
    private final Domain domain;
    private final Budget budget;
    private final boolean[] wide;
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
        this.problem = problem;
        wide = wideColumns(problem);
        phase = new double[problem.columnCount];
        furthest = new double[phase.length];
        next = new int[phase.length];
        previous = new int[phase.length];
        stamp = new double[phase.length];
    }

    private static boolean[] wideColumns(Problem problem) {
        boolean[] wide = new boolean[problem.columnCount];
        int count = 0;
        for (int j : problem.integers) {
            wide[j] = problem.upper[j] - problem.lower[j] > WIDE;
            count += wide[j] ? 1 : 0;
        }
        return count > MOST_WIDE * problem.integers.length ? new boolean[wide.length] : wide;
    }

    /** The bound that the objective prefers, or the lower one; {@code otherwise} if there is no such bound. */
    static double cheapValue(double cost, double lower, double upper, double otherwise) {
        double cheap = cost < 0 ? upper : lower;
        return Math.abs(cheap) < FAR ? cheap : otherwise;
    }

    /** Puts the queue into this order, and forgets the longest stretch. No decision may be in force. */
    void reorder(int[] order) {
        front = -1;
        pushAll(order, true);
        pushAll(order, false);
        cursor = front;
        budget.charge(5L * order.length);
    }

    private void pushAll(int[] order, boolean wideOnes) {
        for (int k = order.length - 1; k >= 0; k--) {
            if (wide[order[k]] == wideOnes) {
                pushFront(order[k]);
            }
        }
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

    /** Moves a column to the front, unless it is wide. */
    void promote(int j) {
        if (j != front && !wide[j]) {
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
        return cursor < 0 ? Dive.State.COMPLETE : decide(dive, cursor);
    }

    private Dive.State decide(Dive dive, int j) {
        double[] wanted = seeksFurthest && savesPhases ? furthest : phase;
        double aim = wide[j] ? cheapValue(problem.cost[j], domain.lower[j], domain.upper[j], wanted[j]) : wanted[j];
        return dive.decideTowards(j, Tolerances.clamp(aim, domain.lower[j], domain.upper[j]));
    }

    @Override
    public void learned(IntArrayList columns) {
        Ranking.sort(columns.elements(), columns.size(), stamp);
        for (int k = 0; k < columns.size(); k++) {
            promote(columns.getInt(k));
        }
        budget.charge(40L * columns.size());
        if (consistent > longest + (seeksFurthest ? 0 : longest / 50)) {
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
            if (problem.integer[j]) {
                phase[j] = savesPhases && domain.isFixed(j) ? domain.lower[j] : phase[j];
                cursor = cursor < 0 || stamp[j] > stamp[cursor] ? j : cursor;
            }
        }
        budget.charge(5L * (domain.mark() - mark));
    }
}
