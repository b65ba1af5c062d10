package dev.afp.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CrossoverTest {
    @Property(seed = "1", tries = 1000)
    void anyFirstOrderPointLeadsToTheColdSolvesVerdictHoweverOftenTheWayIsInterrupted(@ForAll Random random) {
        Problem problem = Problem.of(SmallMips.generate(random, 4)).relaxed();
        Simplex cold = new Simplex(problem, Budget.unlimited());
        Outcome outcome = cold.solveCarefully();

        FirstOrderLp rough = new FirstOrderLp(problem, Budget.unlimited());
        rough.solve(1e-6, 1 + random.nextInt(500));
        Budget budget = Budget.unlimited();
        Simplex warm = new Simplex(problem, budget);
        warm.solve(random.nextInt(4), false);
        warm.crossOver(rough.values(), rough.duals());
        for (int turn = random.nextInt(6); turn > 0; turn--) {
            long previous = budget.narrow(1 + random.nextInt(300));
            warm.solve();
            budget.restore(previous);
            if (random.nextInt(8) == 0) {
                warm.shelve();
                warm.resume();
            }
        }

        assertThat(warm.solveCarefully()).isEqualTo(outcome);
        if (outcome == Outcome.OPTIMAL) {
            assertThat(warm.objective()).isCloseTo(cold.objective(), within(1e-7));
        }
    }
}
