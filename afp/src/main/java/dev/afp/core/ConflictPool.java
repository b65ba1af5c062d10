package dev.afp.core;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * The short clauses that all better solutions of a problem meet, global bounds among them, as a log that only grows. A clause is
 * an array of pairs, a side and its signed value, of which at least one holds. Each reader keeps its own cursor.
 */
public final class ConflictPool {
    /** A longer clause seldom helps another search. */
    private static final int LONGEST = 8;

    private static final int MOST_CLAUSES = 100_000;

    /** The first {@code size} clauses of a log. Those never change, so another thread may read them. */
    public record Snapshot(int[][] clauses, int size) {}

    private final Set<IntArrayList> known = new HashSet<>();

    /** For each thread, the number of its clauses that have been read. */
    private int[] cursors = IntArrays.EMPTY_ARRAY;

    private int[][] clauses = new int[16][];
    private int size;

    public int size() {
        return size;
    }

    /** The array must not be written. */
    public int[] get(int number) {
        return clauses[number];
    }

    /** Keeps a copy of a clause, unless it is long or known. */
    public void add(int[] clause) {
        if (clause.length <= 2 * LONGEST && size < MOST_CLAUSES && !known.contains(IntArrayList.wrap(clause))) {
            clauses = size < clauses.length ? clauses : Arrays.copyOf(clauses, 2 * size);
            clauses[size] = clause.clone();
            known.add(IntArrayList.wrap(clauses[size++]));
        }
    }

    /** Takes what is new in the snapshot of another thread's pool. */
    public void absorb(int member, Snapshot snapshot) {
        cursors = IntArrays.ensureCapacity(cursors, member + 1);
        while (cursors[member] < snapshot.size) {
            add(snapshot.clauses[cursors[member]++]);
        }
    }

    public Snapshot snapshot() {
        return new Snapshot(clauses, size);
    }
}
