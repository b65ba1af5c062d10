package dev.afp.core;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One search's view of the {@link ConstraintHandler}s, and the pool of their rows. No step may assume that a point which
 * meets the problem is a solution, so presolve only fixes columns that all solutions agree on, and nothing uses symmetry
 * or independent parts.
 */
public final class LazyConstraints {
    private final List<ConstraintHandler> handlers;
    private final long capacity;
    private final Budget budget;
    public final RowPool pool;

    /** Both are null for the unreduced problem. */
    private @Nullable LazyConstraints parent;

    private @Nullable PoolCursor cursor;

    /** Its pool keeps about {@code capacity} entries. */
    public LazyConstraints(List<ConstraintHandler> handlers, Problem problem, long capacity, Budget budget) {
        this.handlers = handlers;
        this.capacity = capacity;
        this.budget = budget;
        pool = new RowPool(problem.columnCount, capacity, budget);
    }

    /** The same constraints for another thread, with a pool of its own. */
    LazyConstraints fork(Problem problem, Budget own) {
        return new LazyConstraints(
                handlers.stream().map(ConstraintHandler::forThread).toList(), problem, capacity, own);
    }

    /** The same constraints on the given columns, the others being at their {@code fixed} values. */
    LazyConstraints restrictedTo(Problem reduced, int[] columns, double[] fixed) {
        if (columns.length == fixed.length) {
            return this;
        }
        LazyConstraints child = new LazyConstraints(handlers, reduced, capacity / 2, budget);
        child.parent = this;
        child.cursor = new PoolCursor(pool, reduced, columns, fixed, budget);
        return child;
    }

    private void catchUp() {
        if (parent != null && cursor != null) {
            parent.catchUp();
            pool.addAll(cursor.next());
        } else {
            pool.addAll(List.of());
        }
    }

    /** Whether the known rows rule a point out, and no handler could correct it. */
    boolean rulesOut(double[] point) {
        catchUp();
        return handlers.stream().noneMatch(ConstraintHandler::corrects) && pool.rulesOut(point);
    }

    /** Whether a handler objects to a point of the unreduced problem. */
    boolean rejects(double[] point, Consumer<double[]> corrected) {
        for (ConstraintHandler handler : handlers) {
            List<Cut> rows = handler.check(point, corrected, budget);
            if (!rows.isEmpty()) {
                pool.addAll(rows);
                return true;
            }
        }
        return false;
    }

    /** Adds to the pool what the handlers have against a relaxed point. */
    public void separate(double[] point, boolean inSubMip) {
        if (parent != null && cursor != null) {
            parent.separate(cursor.expand(point), inSubMip);
        } else {
            for (ConstraintHandler handler : handlers) {
                pool.addAll(handler.separate(point, inSubMip, budget));
            }
        }
    }

    /** A round of the wanted rows in the pool that a relaxed point violates, the deepest first. */
    public List<Cut> violatedBy(double[] point, Predicate<Cut> wanted) {
        catchUp();
        return pool.violatedBy(
                point,
                handlers.stream().mapToInt(ConstraintHandler::rowsPerRound).sum(),
                wanted);
    }
}
