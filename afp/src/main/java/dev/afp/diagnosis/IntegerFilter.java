package dev.afp.diagnosis;

import dev.afp.core.CheckingSink;
import dev.afp.core.Counters;
import dev.afp.core.Gap;
import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.engine.Plan;
import dev.afp.engine.Workers;
import dev.afp.formulation.Formulation;
import dev.afp.model.Model;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The deletion filter where only integrality or logic makes the model infeasible. Each test is a short solve, so rows and sets are
 * dropped in blocks that halve in size. All bounds of the columns in the remaining rows are kept.
 */
final class IntegerFilter {
    private final Model model;
    private final Formulation formulation;
    private final Problem problem;
    private final int members;
    private final Budget budget;
    private final long heap;

    IntegerFilter(Model model, Formulation formulation, Budget budget, long heap) {
        this.heap = heap;
        this.model = model;
        this.formulation = formulation;
        problem = formulation.plain();
        members = problem.rowCount + model.orderedSets().size();
        this.budget = budget;
    }

    ConflictSearch.@Nullable Found find() {
        BitSet rows = new BitSet();
        rows.set(0, members);
        long before = budget.work();
        if (!isInfeasible(rows, Long.MAX_VALUE)) {
            return null;
        }
        long allowance = 5_000_000 + 2 * (budget.work() - before);
        for (int block = Math.max(1, members / 2); block > 0; block /= 2) {
            int[] left = rows.stream().toArray();
            for (int from = 0; from < left.length && !budget.exhausted(); from += block) {
                BitSet fewer = (BitSet) rows.clone();
                fewer.clear(left[from], left[Math.min(left.length, from + block) - 1] + 1);
                rows = isInfeasible(fewer, allowance) ? fewer : rows;
            }
        }
        ConflictSearch.Found found = new ConflictSearch.Found(false, true);
        found.rows().or(rows);
        BitSet columns = problem.columnsOf(rows.get(0, problem.rowCount));
        rows.get(problem.rowCount, members).stream()
                .forEach(k -> model.orderedSets().get(k).members().forEach(member -> columns.set(member.index())));
        rows.get(0, problem.rowCount).stream()
                .forEach(i -> model.constraints()
                        .get(i)
                        .indicator()
                        .ifPresent(condition -> columns.set(condition.variable().index())));
        columns.stream().mapToObj(model.variables()::get).forEach(variable -> {
            found.lowerBounds().set(variable.index(), Double.isFinite(variable.lower()));
            found.upperBounds().set(variable.index(), Double.isFinite(variable.upper()));
        });
        return found;
    }

    private boolean isInfeasible(BitSet rows, long allowance) {
        BitSet without = new BitSet();
        without.set(0, members);
        without.andNot(rows);
        Problem widened = formulation.widened(Tolerances.FEASIBILITY, without).problem;
        Problem part = widened.withObjective(new double[widened.columnCount], 0);

        part = part.withWholeBounds(Tolerances.INTEGRALITY);
        if (part.hasCrossedBounds()) {
            return true;
        }
        Search search = new Search(part, budget, new Rng(0), new Counters(), Gap.NONE, new CheckingSink(part));
        long previous = budget.narrow(allowance);
        Verdict verdict = Workers.run(search, Plan.usual(heap), 1);
        budget.restore(previous);
        return verdict == Verdict.CLOSED && !search.hasIncumbent();
    }
}
