package dev.afp.portfolio;

import dev.afp.lns.FixingSearch;
import dev.afp.lns.RelaxationSearch;
import dev.afp.lns.SubMips;
import dev.afp.lns.SubSolver;
import dev.afp.lns.WindowSearch;
import dev.afp.local.FixAndPropagate;
import dev.afp.local.LocalSearch;
import dev.afp.presolve.Presolve;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.search.Fixings;
import dev.afp.search.Scheduler;
import dev.afp.search.Search;
import dev.afp.search.Verdict;
import org.jspecify.annotations.Nullable;

/** One thread's default solver on a presolved problem. Sub-MIPs are solved by a lighter portfolio. */
public final class Portfolio implements SubSolver {
    private static final int MOST_RESTARTS = 6;

    private final Plan plan;

    public Portfolio(Plan plan) {
        this.plan = plan;
    }

    /** The sub-MIPs of a search, solved by a lighter portfolio. */
    public SubMips subMips(Search search) {
        return new SubMips(search, new Portfolio(plan.forSubMip()));
    }

    @Override
    public boolean solve(Search sub) {
        return run(sub) != Verdict.OPEN;
    }

    /** Searches until the gap is closed or the budget ends. */
    public Verdict run(Search search) {
        Search current = search;
        for (int restarts = 0; ; restarts++) {
            boolean mayRestart = plan.uses(Part.RESTARTS) && plan.depth() == 0 && restarts < MOST_RESTARTS;
            Prover prover = new Prover(current, plan, mayRestart);
            Problem smaller = runUntilRestart(current, prover);
            if (prover.isUnbounded()) {
                return Verdict.UNBOUNDED_RELAXATION;
            }
            Reduction reduction = smaller == null ? null : Presolve.reduceAndProbe(smaller, search.budget);
            if (reduction == null) {
                current.raiseBound(smaller == null ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
                return search.isClosed() ? Verdict.CLOSED : Verdict.OPEN;
            }
            double bound = current.bound();
            current = reduction.searchUnder(current, null);
            current.raiseBound(bound);
        }
    }

    private @Nullable Problem runUntilRestart(Search search, Prover prover) {
        Scheduler scheduler = new Scheduler(search);
        if (search.problem.integers.length > 0) {
            addHeuristics(scheduler, search, prover);
        }
        scheduler.addSteady(prover, plan.treeWeight(), prover::claim);
        while (!search.isClosed() && !prover.isUnbounded() && !prover.isExhausted() && !search.budget.exhausted()) {
            if (prover.restart() != null || !scheduler.turn()) {
                return prover.restart();
            }
        }
        return null;
    }

    private void addHeuristics(Scheduler scheduler, Search search, Prover prover) {
        boolean top = plan.depth() == 0;
        if (plan.uses(Part.LOCAL_SEARCH) && top) {
            FixAndPropagate fixing = new FixAndPropagate(search, search.hasIncumbent());
            scheduler.add(fixing, 1, 0.5);
            scheduler.add(new LocalSearch(search, fixing), 1, 0.5);
        }
        if (plan.uses(Part.DIVES)) {
            scheduler.add(new LpHeuristics.Diving(prover, plan.affords(1, search.problem)), 1, 1);
        }
        if (plan.uses(Part.LNS) && top) {
            SubMips subMips = subMips(search);
            scheduler.add(new WindowSearch(subMips, false), 1.5, 3);
            scheduler.add(new WindowSearch(subMips, true), 0.7, 3);
            if (plan.affords(1, search.problem)) {
                scheduler.add(new RelaxationSearch(subMips, prover), 1, 10);
                for (Fixings.Kind kind : Fixings.Kind.values()) {
                    scheduler.add(new FixingSearch(subMips, kind, prover), kind == Fixings.Kind.RINS ? 1.5 : 0.7, 6);
                }
            }
        }
        if (plan.uses(Part.PUMP) && plan.affords(2, search.problem)) {
            scheduler.add(new LpHeuristics.Annealed(search, prover, plan), 0.7, 1);
        }
    }
}
