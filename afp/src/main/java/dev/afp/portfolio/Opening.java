package dev.afp.portfolio;

import dev.afp.lns.WindowSearch;
import dev.afp.local.FixAndPropagate;
import dev.afp.local.LocalSearch;
import dev.afp.problem.Problem;
import dev.afp.search.Completion;
import dev.afp.search.Scheduler;
import dev.afp.search.Search;
import dev.afp.tree.Dive;
import dev.afp.tree.PseudoCosts;
import dev.afp.tree.Root;

/**
 * The search before presolve. In a fresh JVM each part costs more to load and compile than to run on a small model, so
 * the parts that need least code go first: local search, then the relaxation as it stands with a dive. A large model
 * takes seconds to presolve, so it goes on with windows instead, for as long as they gain quickly.
 */
public final class Opening {
    private static final long LOCAL_WORK = 50_000_000;
    private static final int LOCAL_TURNS = 3;
    private static final int MOST_DIVES = 5;

    /** Presolve is put off while the work of about one presolve gains this share of the objective. */
    private static final double QUICK_GAIN = 0.02;

    private final Search search;
    private final Problem problem;
    private final Plan plan;
    private final long allowance;

    public Opening(Search search, Plan plan) {
        this.search = search;
        this.plan = plan;
        problem = search.problem;
        allowance = 20_000 + 10 * problem.size();
    }

    public void run() {
        if (plan.uses(Part.LOCAL_SEARCH) && !search.hasIncumbent() && canGoOn()) {
            searchLocally();
        }
        long lpWork = 6_000_000 + 100 * problem.size();
        boolean large = problem.size() > Completion.LARGE;
        // A cold solve takes about two pivots for each row, and on a large model each may read the matrix.
        boolean quickLp = !large || 2L * problem.rowCount * problem.size() <= lpWork;
        if (plan.uses(Part.DIVES) && quickLp && plan.affords(1, problem) && canGoOn()) {
            dive(lpWork);
        } else if (plan.uses(Part.LNS) && large && search.hasIncumbent() && canGoOn()) {
            improveByWindows();
        }
    }

    private boolean canGoOn() {
        return !search.isClosed() && !search.budget.exhausted();
    }

    private void searchLocally() {
        long end = search.budget.work() + LOCAL_WORK;
        FixAndPropagate fixing = new FixAndPropagate(search, true);
        build(fixing);
        if (!search.hasIncumbent() || problem.integers.length == problem.columnCount) {
            build(fixing);
        }
        LocalSearch local = new LocalSearch(search, fixing);
        for (int turn = 0; turn < LOCAL_TURNS && local.isReady() && canGoOn(); turn++) {
            double before = search.objective();
            local.run(allowance);
            if (search.budget.work() > end || (search.hasIncumbent() && search.objective() == before)) {
                return;
            }
            if (!search.hasIncumbent()) {
                build(fixing);
            }
        }
    }

    private void build(FixAndPropagate fixing) {
        if (fixing.isReady() && canGoOn()) {
            fixing.run(allowance);
        }
    }

    private void dive(long lpWork) {
        Root root = new Root(search, 0);
        long previous = search.budget.narrow(lpWork);
        root.advance();
        search.budget.restore(previous);
        if (root.first() == null) {
            return;
        }
        Dive dive = new Dive(root, new PseudoCosts(problem.columnCount), true);
        for (int turn = 0;
                turn < MOST_DIVES && dive.isReady() && canGoOn() && (turn == 0 || !search.hasIncumbent());
                turn++) {
            dive.run(Scheduler.usualTurn(problem));
        }
    }

    private void improveByWindows() {
        WindowSearch windows = new WindowSearch(new Portfolio(plan).subMips(search), false);
        double before;
        do {
            before = search.objective();
            windows.run(5_000_000 + 30 * problem.size());
        } while (before - search.objective() > QUICK_GAIN * Math.abs(before) && windows.isReady() && canGoOn());
    }
}
