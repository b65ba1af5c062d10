package dev.afp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ShelvedSolveTest {
    @Property(seed = "1")
    void aSolveThatIsShelvedEveryFewPivotsReachesTheOptimum(@ForAll Random random) {
        RandomLps.Planted planted = RandomLps.planted(random, 20);
        Problem problem = Problem.of(planted.lp().toModel());
        Budget budget = Budget.unlimited();
        Simplex lp = new Simplex(problem, budget);
        for (int pivots = 1; lp.solve(pivots, false) == Outcome.LIMIT; pivots++) {
            lp.shelve();
            lp.resume();
        }
        assertThat(lp.objective() + problem.offset)
                .isCloseTo(planted.optimum(), within(1e-6 * (1 + Math.abs(planted.optimum()))));

        long pivots = budget.pivots();
        lp.shelve();
        lp.resume();
        assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
        assertThat(budget.pivots()).isEqualTo(pivots);
    }
}
