package dev.afp.conflict;

import dev.afp.portfolio.Plan;
import dev.afp.portfolio.Portfolio;
import dev.afp.presolve.Presolve;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import dev.afp.search.CheckingSink;
import dev.afp.search.Counters;
import dev.afp.search.Search;
import dev.afp.search.Verdict;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The deletion filter where only integrality makes the problem infeasible. Each test is a short solve, so rows are
 * dropped in blocks that halve in size. All bounds of the columns in the remaining rows are kept.
 */
final class IntegerFilter {
    private final Problem problem;
    private final Budget budget;

    IntegerFilter(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
    }

    ConflictSearch.@Nullable Found find() {
        BitSet rows = new BitSet();
        rows.set(0, problem.rowCount);
        long before = budget.work();
        if (!isInfeasible(rows, Long.MAX_VALUE)) {
            return null;
        }
        long allowance = 5_000_000 + 2 * (budget.work() - before);
        for (int block = Math.max(1, problem.rowCount / 2); block > 0; block /= 2) {
            int[] members = rows.stream().toArray();
            for (int from = 0; from < members.length && !budget.exhausted(); from += block) {
                BitSet fewer = (BitSet) rows.clone();
                fewer.clear(members[from], members[Math.min(members.length, from + block) - 1] + 1);
                rows = isInfeasible(fewer, allowance) ? fewer : rows;
            }
        }
        ConflictSearch.Found found = new ConflictSearch.Found(false, true);
        found.rows().or(rows);
        problem.columnsOf(rows).stream().forEach(j -> {
            found.lowerBounds().set(j, Double.isFinite(problem.lower[j]));
            found.upperBounds().set(j, Double.isFinite(problem.upper[j]));
        });
        return found;
    }

    private boolean isInfeasible(BitSet rows, long allowance) {
        RowsBuilder kept = new RowsBuilder();
        rows.stream().forEach(i -> kept.add(problem.constraints(), i));
        Problem part = new Problem(kept.build(problem.columnCount), problem.variables(), problem.cost, 0);
        Reduction reduction = Presolve.reduceAndProbe(part, budget);
        if (reduction == null) {
            return true;
        }
        Search search = new Search(part, budget, new Rng(0), new Counters(), 0, new CheckingSink(part));
        Plan plan =
                new Plan(Set.of(), 0, 1, Runtime.getRuntime().maxMemory() / 4, PumpSettings.PAPER, PumpObserver.NONE);
        long previous = budget.narrow(allowance);
        Verdict verdict = new Portfolio(plan).run(reduction.searchUnder(search, null));
        budget.restore(previous);
        return verdict == Verdict.CLOSED && !search.hasIncumbent();
    }
}
