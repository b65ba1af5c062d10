package dev.afp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AddedRowsTest {
    /** The rows arrive in batches, between solves that may stop after a few pivots, trials of strong branching, and shelving. */
    @Property(seed = "1")
    void rowsThatArriveLateGiveThePlantedOptimum(@ForAll Random random) {
        RandomLps.Planted planted = RandomLps.planted(random, 70);
        Problem whole = Problem.of(planted.lp().toModel());
        Simplex lp = new Simplex(whole.withAllRows(new RowsBuilder().build(whole.columnCount)), Budget.unlimited());
        while (lp.rowCount() < whole.rowCount) {
            Problem.Rows before = lp.rows();
            double[] entries =
                    Arrays.copyOf(before.matrix().value, before.matrix().nonzeros());
            lp.addRows(next(whole, lp.rowCount(), 1 + random.nextInt(4)));
            assertThat(Arrays.copyOf(before.matrix().value, before.matrix().nonzeros()))
                    .isEqualTo(entries);
            Outcome outcome = lp.solve(random.nextBoolean() ? 2 : Long.MAX_VALUE, false);
            if (outcome == Outcome.OPTIMAL && whole.columnCount > 0) {
                int j = random.nextInt(whole.columnCount);
                lp.probe(j, lp.value(j) + 1, lp.upper(j), 5);
            }
            if (random.nextInt(30) == 0) {
                lp.shelve();
                lp.resume();
            }
        }
        assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
        assertThat(lp.objective() + whole.offset)
                .isCloseTo(planted.optimum(), within(1e-6 * (1 + Math.abs(planted.optimum()))));
    }

    /** The factors are used as they are, so a wrong entry in them would show in the tableau's rows. */
    @Property(seed = "2")
    void theFactorsTakeInARowWithoutBeingRebuilt(@ForAll Random random) {
        Problem problem = Problem.of(RandomLps.planted(random, 30).lp().toModel());
        Assume.that(problem.rowCount > 0);
        Simplex lp = new Simplex(problem, Budget.unlimited());

        lp.solve();
        Problem.Rows more = next(problem, random.nextInt(problem.rowCount), 5);

        Tableau tableau = new Tableau(
                ScaledLp.of(problem, Budget.unlimited()).withRows(problem.constraints(), 5), Budget.unlimited());
        tableau.resetToLogicals();
        for (int j = 0, slot = 0; j < problem.columnCount && slot < problem.rowCount; j++) {
            if (lp.isBasic(j)) {
                tableau.slotOf[tableau.head[slot]] = -1;
                tableau.place(tableau.head[slot], false);
                tableau.makeBasic(j, slot++);
            }
        }
        tableau.rebuild();
        tableau.addRows(more);
        for (int slot = 0; slot < tableau.head.length; slot++) {
            tableau.factor.solveLeaving(slot, tableau.rho);
            for (int other = 0; other < tableau.head.length; other++) {
                assertThat(tableau.lp.columnDot(tableau.head[other], tableau.rho.value))
                        .isCloseTo(slot == other ? 1 : 0, within(1e-6));
            }
        }
    }

    private static Problem.Rows next(Problem problem, int first, int count) {
        RowsBuilder rows = new RowsBuilder();
        for (int row = first; row < Math.min(problem.rowCount, first + count); row++) {
            rows.add(problem.constraints(), row);
        }
        return rows.build(problem.columnCount);
    }
}
