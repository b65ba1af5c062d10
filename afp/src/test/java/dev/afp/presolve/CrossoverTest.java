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
    @Property(seed = "1", tries = 300)
    void theBasisOfAnyFirstOrderPointLeadsToTheColdSolvesVerdict(@ForAll Random random) {
        Problem problem = Problem.of(SmallMips.generate(random, 4)).relaxed();
        Simplex cold = new Simplex(problem, Budget.unlimited());
        Outcome outcome = cold.solveCarefully();

        FirstOrderLp rough = new FirstOrderLp(problem, Budget.unlimited());
        rough.solve(1e-6, 1 + random.nextInt(500));
        Simplex warm = new Simplex(problem, Budget.unlimited());
        warm.setBasis(Crossover.guessBasis(problem, rough.values(), rough.duals(), rough.reducedCosts(), 1e-6));

        assertThat(warm.solveCarefully()).isEqualTo(outcome);
        if (outcome == Outcome.OPTIMAL) {
            assertThat(warm.objective()).isCloseTo(cold.objective(), within(1e-7));
        }
    }
}
