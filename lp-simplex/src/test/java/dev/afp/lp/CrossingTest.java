package dev.afp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class CrossingTest {
    @Property(seed = "1", tries = 500)
    void anyPointAndAnyPricesLeadToTheOptimum(@ForAll Random random) {
        RandomLps.Planted planted = RandomLps.planted(random, 20);
        Problem problem = Problem.of(planted.lp().toModel());
        Simplex lp = new Simplex(problem, Budget.unlimited());
        lp.crossOver(
                random.doubles(problem.columnCount, -10, 10).toArray(),
                random.doubles(problem.rowCount, -10, 10).toArray());

        assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
        assertThat(lp.objective() + problem.offset)
                .isCloseTo(planted.optimum(), within(1e-6 * (1 + Math.abs(planted.optimum()))));
    }

    /** Planted optima are degenerate on both sides, so the point is mostly no vertex. */
    @Property(seed = "1", tries = 300)
    void anAccuratePointLeavesTheSimplexNothingToDo(@ForAll Random random) {
        Problem problem = Problem.of(RandomLps.planted(random, 20).lp().toModel());
        FirstOrderLp accurate = new FirstOrderLp(problem, Budget.unlimited());
        accurate.solve(1e-11, 20_000);
        Budget budget = Budget.unlimited();
        Simplex lp = new Simplex(problem, budget);
        lp.crossOver(accurate.values(), accurate.duals());
        // A solve without pivots of its own still makes those of the crossing.
        lp.solve(0, false);
        long crossed = budget.pivots();

        assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
        Statistics.label("done")
                .collect(budget.pivots() == crossed)
                .coverage(seen -> seen.check(true).percentage(share -> share > 80));
    }
}
