package dev.afp.engine;

import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.completion.Completion;
import dev.afp.problem.Problem;
import dev.afp.tree.Root;

/** One try at the relaxation before presolve. In a fresh JVM, a small LP is solved sooner than presolve's code is loaded. */
final class EarlyRoot implements Task {
    /** With more rows than this, three tries in four are wasted. */
    private static final int MOST_ROWS = 1600;

    private final Search search;
    private final long work;
    private boolean tried;

    EarlyRoot(Search search) {
        this.search = search;
        work = 6_000_000 + 100 * search.problem.size();
    }

    /** A cold solve takes about two pivots for each row, and on a large model each may read the matrix. */
    @Override
    public boolean isReady() {
        Problem problem = search.problem;
        return !tried
                && ((problem.size() <= Completion.LARGE && problem.rowCount <= MOST_ROWS)
                        || 2L * problem.rowCount * problem.size() <= work);
    }

    @Override
    public void run(long allowance) {
        tried = true;
        long previous = search.budget.narrow(work);
        new Root(search).advance();
        search.budget.restore(previous);
    }
}
