package dev.afp.anneal;

import dev.afp.search.Search;
import dev.afp.search.Task;
import dev.afp.search.Verdict;
import dev.afp.tree.Root;

/** Solves the relaxation in turns, for a pump that has no tree. */
final class RootTask implements Task {
    private static final int CUT_ROUNDS = 40;

    /** No round of cuts starts after this work. */
    private static final long CUTTING_WORK = 300_000_000;

    private final Search search;
    private final Root root;

    RootTask(Search search, boolean withCuts) {
        this.search = search;
        root = new Root(search, withCuts ? CUT_ROUNDS : 0, CUTTING_WORK);
    }

    Verdict verdict() {
        return root.verdict();
    }

    @Override
    public boolean isReady() {
        return !root.isFinished() && root.verdict() == Verdict.OPEN;
    }

    @Override
    public void run(long allowance) {
        long previous = search.budget.narrow(allowance);
        root.advance();
        search.budget.restore(previous);
        if (root.isFinished()) {
            // The pumps build their own LPs from the pool's optimum.
            root.shelve();
        }
    }
}
