package dev.afp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.core.Cut;
import dev.afp.core.Search;
import dev.afp.core.propagation.Domain;
import dev.afp.model.Model;
import dev.afp.presolve.PresolveTask;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.tree.Root;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** Postsolve is the oracle: what is carried over must say of a reduced point what the original says of its expansion. */
class RestartTest {
    @Property(seed = "1", tries = 1500)
    void cutsAndClausesKeepTheirMeaning(@ForAll Random random) {
        Model model = SmallMips.generate(random, 3);
        Problem problem = Problem.of(model);
        Search old = SmallMips.search(problem, 0);
        Reduction reduction = new PresolveTask(problem, old).finish();
        if (reduction == null) {
            return;
        }
        int[] index = IntStream.range(0, problem.columnCount).toArray();
        Cut cut = Cut.of(index, random.doubles(index.length, 1, 5).toArray(), 3);
        int[] clause = {Domain.side(0, false), 1, Domain.side(problem.integers.length - 1, true), 0};
        old.pool.rootCuts = List.of(cut);
        old.pool.conflicts.add(clause);

        Search next = Restart.of(old, reduction);

        for (double[] original : SmallMips.feasiblePoints(model)) {
            double[] reduced = reduction.select(original);
            if (next.problem.satisfies(reduced)) {
                double[] whole = problem.rounded(reduction.expand(reduced));
                for (Cut stated : next.pool.rootCuts) {
                    assertThat(stated.dot(reduced) - stated.side).isCloseTo(cut.dot(whole) - cut.side, within(1e-5));
                }
                if (next.pool.conflicts.size() > 0) {
                    assertThat(SmallMips.meets(reduced, next.pool.conflicts.get(0)))
                            .isEqualTo(SmallMips.meets(whole, clause));
                }
            }
        }
        boolean shrunk = next.problem.columnCount < problem.columnCount;
        expectOften("a cut", shrunk && !next.pool.rootCuts.isEmpty());
        expectOften("a clause", shrunk && next.pool.conflicts.size() > 0);
    }

    private static void expectOften(String what, boolean carried) {
        Statistics.label(what)
                .collect(carried)
                .coverage(seen -> seen.check(true).percentage(share -> share > 10));
    }

    @Test
    void theBasisAndTheSolutionsOutliveTheFixingOfColumnsAtTheirBounds() {
        Problem problem = Problem.of(SmallMips.hardKnapsack(60));
        Search old = SmallMips.search(problem, 0);
        new Root(old).advance();
        double[] upper = problem.upper.clone();
        double[] rounded = new double[60];
        for (int j = 0; j < 60; j++) {
            double value = old.pool.root().values()[j];
            upper[j] = value == 0 && j % 2 == 0 ? 0 : 1;
            rounded[j] = value == 1 ? 1 : 0;
            old.offer(rounded, "start");
        }
        Search next = Restart.of(old, new PresolveTask(problem.withBounds(problem.lower, upper), old).finish());
        long pivots = old.budget.pivots();

        new Root(next).advance();

        assertThat(next.problem.columnCount).isLessThan(50);
        assertThat(old.budget.pivots()).isEqualTo(pivots);
        assertThat(next.pool.root().bound()).isCloseTo(old.pool.root().bound(), within(1e-6));
        assertThat(next.pool.solutions()).hasSameSizeAs(old.pool.solutions()).hasSizeGreaterThan(2);
    }
}
