package dev.afp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.lp.engine.SiftedStart;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class SiftedStartTest {
    /** Short turns interrupt it. They grow, as those of a schedule do. */
    private static Simplex sifted(Problem problem, Budget budget, int firstPivots) {
        Simplex lp = new Simplex(problem, budget);
        lp.solve(firstPivots, false);
        SiftedStart sifting = new SiftedStart(problem, lp, budget);
        boolean ended = false;
        for (long turn = 20_000; !ended; turn += turn / 10) {
            long previous = budget.narrow(turn);
            ended = sifting.advance();
            budget.restore(previous);
        }
        return lp;
    }

    /** Most columns are expensive and rest at a bound. The others have any bounds and costs, so the LP may have no optimum. */
    @Property(seed = "1", tries = 150)
    void theSimplexGoesOnToTheVerdictOfAColdSolve(@ForAll Random random) {
        DenseLp dense = new DenseLp(2500);
        for (int j = 0; j < dense.columns(); j++) {
            double[] bounds = j < 12 ? RandomLps.around(random.nextInt(-3, 4), random) : new double[] {0, 1};
            dense.lower[j] = bounds[0];
            dense.upper[j] = bounds[1];
            dense.cost[j] = random.nextInt(j < 12 ? -3 : -1, 20);
        }
        for (int i = random.nextInt(1, 10); i > 0; i--) {
            double[] sides = RandomLps.around(random.nextInt(-40, 40) * (random.nextInt(20) == 0 ? 1000 : 1), random);
            dense.rows.add(new DenseLp.Row(RandomLps.coefficients(dense, 0.5, random), sides[0], sides[1]));
        }
        Problem problem = Problem.of(dense.toModel());
        Simplex cold = new Simplex(problem, Budget.unlimited());
        Outcome expected = cold.solve();

        Simplex lp = sifted(problem, Budget.unlimited(), random.nextInt(4));

        assertThat(lp.solve()).isEqualTo(expected);
        if (expected == Outcome.OPTIMAL) {
            assertThat(lp.objective()).isCloseTo(cold.objective(), within(1e-6 * (1 + Math.abs(cold.objective()))));
        }
        Statistics.label("verdict").collect(expected).coverage(seen -> {
            seen.check(Outcome.OPTIMAL).count(count -> count > 20);
            seen.check(Outcome.UNBOUNDED).count(count -> count > 0);
        });
    }

    @Property(seed = "1", tries = 20)
    void onAWidePartitioningItLeavesTheSimplexNothingToDo(@ForAll Random random) {
        DenseLp dense = new DenseLp(5000);
        for (int j = 0; j < dense.columns(); j++) {
            dense.lower[j] = 0;
            dense.upper[j] = 1;
            dense.cost[j] = random.nextInt(100, 1000);
        }
        for (int i = 0; i < 25; i++) {
            double[] members = random.doubles(dense.columns())
                    .map(draw -> draw < 0.2 ? 1 : 0)
                    .toArray();
            dense.rows.add(new DenseLp.Row(members, 1, 1));
        }
        Budget budget = Budget.unlimited();
        Simplex lp = sifted(Problem.of(dense.toModel()), budget, 3);
        long pivots = budget.pivots();

        assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
        assertThat(budget.pivots()).isEqualTo(pivots);
    }
}
