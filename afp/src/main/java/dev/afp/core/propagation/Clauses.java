package dev.afp.core.propagation;

import dev.afp.core.structure.Ranking;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Learned clauses, each saying that at least one of some integer bounds holds, with two watched literals (Moskewicz and
 * others, 2001). A clause is an array of pairs, a side and its signed value. The first two pairs are watched.
 */
final class Clauses {
    private static final int FIRST_CAPACITY = 1000;
    private static final long MOST_LITERALS = 1_000_000;

    private final Domain domain;
    private final double[] bound;

    /** For each side, triples of a clause that its change may make unit, and a literal whose truth would satisfy it. */
    private final int[][] watchers;

    private final int[] watcherCount;
    private List<int[]> clauses = new ArrayList<>();

    /** The number of decision levels in each clause when it was learned; fewer is better (Audemard and Simon, 2009). */
    private DoubleArrayList glue = new DoubleArrayList();

    private int capacity = FIRST_CAPACITY;
    private long literals;

    Clauses(Domain domain) {
        this.domain = domain;
        bound = domain.trail.bound;
        watchers = new int[bound.length][];
        watcherCount = new int[bound.length];
        Arrays.fill(watchers, IntArrays.EMPTY_ARRAY);
    }

    int[] get(int number) {
        return clauses.get(number);
    }

    /** Returns the clause's number. */
    int add(int[] clause, double levels) {
        int number = clauses.size();
        clauses.add(clause);
        glue.add(levels);
        literals += clause.length / 2;
        if (clause.length > 2) {
            watch(number, clause, 0);
            watch(number, clause, 2);
        }
        return number;
    }

    /** Takes in a clause from elsewhere, without its false literals. No decision may be in force. */
    void adopt(int[] clause) {
        IntArrayList open = new IntArrayList();
        domain.budget.charge(20 + 4L * clause.length);
        for (int at = 0; at < clause.length; at += 2) {
            if (bound[clause[at]] >= clause[at + 1]) {
                return;
            }
            if (!isFalse(clause, at)) {
                open.add(clause[at]);
                open.add(clause[at + 1]);
            }
        }
        if (open.size() > 2) {
            add(open.toIntArray(), open.size() / 2.0);
        } else {
            int[] unit = open.isEmpty() ? clause : open.elements();
            domain.imply(unit[0], unit[1], Trail.DECISION);
        }
    }

    private void watch(int number, int[] clause, int at) {
        int side = clause[at] ^ 1;
        int count = watcherCount[side];
        if (count == watchers[side].length) {
            watchers[side] = Arrays.copyOf(watchers[side], 2 * count + 6);
        }
        watchers[side][count] = number;
        watchers[side][count + 1] = clause[2 - at];
        watchers[side][count + 2] = clause[3 - at];
        watcherCount[side] = count + 3;
    }

    private boolean isFalse(int[] clause, int at) {
        return -bound[clause[at] ^ 1] < clause[at + 1];
    }

    /** Visits the clauses that watch a literal against this side. No clause has two literals on one side. */
    void propagate(int side) {
        int[] list = watchers[side];
        int count = watcherCount[side];
        int kept = 0;
        for (int k = 0; k < count; k += 3) {
            if (bound[list[k + 1]] >= list[k + 2] || domain.hasConflict() || keepsWatching(list[k], side ^ 1)) {
                list[kept++] = list[k];
                list[kept++] = list[k + 1];
                list[kept++] = list[k + 2];
            }
        }
        watcherCount[side] = kept;
        domain.budget.charge(2 + count);
    }

    private boolean keepsWatching(int number, int watched) {
        int[] clause = clauses.get(number);
        if (clause[0] == watched) {
            swap(clause, 0, 2);
        }
        domain.budget.charge(12);
        if (!isFalse(clause, 2) || bound[clause[0]] >= clause[1]) {
            return true;
        }
        int other = 4;
        while (other < clause.length && isFalse(clause, other)) {
            other += 2;
        }
        domain.budget.charge(other);
        if (other == clause.length) {
            domain.imply(clause[0], clause[1], Trail.reason(Trail.CLAUSE, number));
            return true;
        }
        swap(clause, 2, other);
        watch(number, clause, 2);
        return false;
    }

    private static void swap(int[] clause, int a, int b) {
        int side = clause[a];
        int value = clause[a + 1];
        clause[a] = clause[b];
        clause[a + 1] = clause[b + 1];
        clause[b] = side;
        clause[b + 1] = value;
    }

    /** Drops the worse half if there are too many. Numbers change, so no change on the trail may need its reason again. */
    void thin() {
        if (!isFull()) {
            return;
        }
        List<int[]> old = clauses;
        double[] oldGlue = glue.toDoubleArray();
        int[] order = new int[old.size()];
        for (int k = 0; k < order.length; k++) {
            order[k] = order.length - 1 - k;
        }
        Ranking.sort(order, order.length, oldGlue);
        domain.budget.charge(100L * order.length + watcherCount.length);
        clauses = new ArrayList<>();
        glue = new DoubleArrayList();
        literals = 0;
        Arrays.fill(watcherCount, 0);
        for (int k = 0; k < order.length / 2 && literals < MOST_LITERALS / 2; k++) {
            add(old.get(order[k]), oldGlue[order[k]]);
        }
        capacity += FIRST_CAPACITY / 4;
    }

    boolean isFull() {
        return clauses.size() >= capacity || literals >= MOST_LITERALS;
    }

    /** Propagates one clause without its watches. */
    void revisit(int number) {
        int[] clause = clauses.get(number);
        int open = -1;
        int at = 0;
        for (; at < clause.length && (open < 0 || isFalse(clause, at)); at += 2) {
            open = isFalse(clause, at) ? open : at;
        }
        domain.budget.charge(4 + at);
        if (at == clause.length) {
            open = Math.max(open, 0);
            domain.imply(clause[open], clause[open + 1], Trail.reason(Trail.CLAUSE, number));
        }
    }
}
