package dev.afp.core;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One search's view of constraints that are known only by the rows with which they reject points. No step may assume that
 * a point which meets the problem is a solution, so presolve only fixes columns that all solutions agree on, and
 * nothing uses symmetry or independent parts.
 */
public final class LazyConstraints {
    /** Judges points of the unreduced problem. Any thread may call it. */
    public interface Oracle {
        /** Rows that all solutions meet and the point does not; none if it has no objection. */
        List<Cut> rowsAgainst(double[] point, Budget budget);
    }

    private final Oracle oracle;
    private final long capacity;
    private final Budget budget;
    private final RowPool pool;

    /** Both are null for the unreduced problem. */
    private @Nullable LazyConstraints parent;

    private @Nullable PoolCursor cursor;

    /** Its pool keeps about {@code capacity} entries. */
    public LazyConstraints(Oracle oracle, Problem problem, long capacity, Budget budget) {
        this.oracle = oracle;
        this.capacity = capacity;
        this.budget = budget;
        pool = new RowPool(problem.columnCount, capacity, budget);
    }

    /** The same constraints for another thread, which gathers rows of its own. */
    LazyConstraints fork(Problem problem, Budget own) {
        return new LazyConstraints(oracle, problem, capacity, own);
    }

    /** The same constraints on the given columns, the others being at their {@code fixed} values. */
    LazyConstraints restrictedTo(Problem reduced, int[] columns, double[] fixed) {
        if (columns.length == fixed.length) {
            return this;
        }
        LazyConstraints child = new LazyConstraints(oracle, reduced, capacity / 2, budget);
        child.parent = this;
        child.cursor = new PoolCursor(pool, reduced, columns, fixed, budget);
        return child;
    }

    private void catchUp() {
        if (parent != null && cursor != null) {
            parent.catchUp();
            pool.addAll(cursor.next());
        }
    }

    /** Whether the known rows rule a point out; or, if it {@code asks}, the oracle does. */
    boolean rejects(double[] point, boolean asks) {
        catchUp();
        if (pool.rulesOut(point)) {
            return true;
        }
        List<Cut> rows = asks ? oracle.rowsAgainst(point, budget) : List.of();
        pool.addAll(rows);
        return !rows.isEmpty();
    }

    /** Up to so many of the wanted rows that a relaxed point violates, the deepest first. */
    public List<Cut> separate(double[] point, int most, Predicate<Cut> wanted) {
        catchUp();
        return pool.violatedBy(point, most, wanted);
    }
}
