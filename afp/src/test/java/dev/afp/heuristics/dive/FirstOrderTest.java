package dev.afp.heuristics.dive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.lp.LinearProgram;
import dev.afp.lp.LpStatus;
import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.lp.firstorder.LagrangianBound;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class FirstOrderTest {
    /** It stalls on about one of these models in five hundred, and must then not claim to have converged. */
    @Property(seed = "1", tries = 300)
    void approachesTheOptimumThatTheSimplexFinds(@ForAll Random random) {
        Model model = SmallMips.generate(random, 4);
        LinearProgram exact = LinearProgram.of(model);
        Assume.that(exact.solve() == LpStatus.OPTIMAL);
        Problem problem = Problem.of(model);
        FirstOrderLp lp = new FirstOrderLp(problem, Budget.unlimited());
        boolean converged = lp.solve(1e-9, 1_000_000);
        Statistics.collect(converged);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 98));
        if (!converged) {
            return;
        }
        assertThat(problem.objective(lp.values())).isCloseTo(Problem.sign(model) * exact.objective(), within(1e-4));
        assertThat(problem.satisfies(lp.values(), 1e-3)).isTrue();
    }

    @Property(seed = "3", tries = 100)
    void itGoesOnFromItsPointAfterItWasShelved(@ForAll Random random) {
        Problem problem = Problem.of(StructuredMips.network(random));
        ApproximateRelaxation relaxation = new ApproximateRelaxation(SmallMips.search(problem, 0), false);
        Assume.that(relaxation.lp().solve(1e-7, 100_000));
        double optimum = problem.objective(relaxation.lp().values());
        long iterations = relaxation.lp().iterations();
        relaxation.shelve();
        relaxation.shelve();
        assertThat(relaxation.lp().iterations()).isEqualTo(iterations);
        relaxation.lp().solve(0, iterations + 5);
        assertThat(problem.objective(relaxation.lp().values())).isCloseTo(optimum, within(1e-3));
    }

    /** Many of these models have a column without a bound, where it proves nothing. */
    @Property(seed = "2", tries = 300)
    void itsBoundHoldsAtEveryStepAndComesClose(@ForAll Random random) {
        Model model = SmallMips.generate(random, 4);
        LinearProgram exact = LinearProgram.of(model);
        Assume.that(exact.solve() == LpStatus.OPTIMAL);
        double optimum = Problem.sign(model) * exact.objective();
        Problem problem = Problem.of(model);
        FirstOrderLp lp = new FirstOrderLp(problem, Budget.unlimited());
        double bound = Double.NEGATIVE_INFINITY;
        for (int iterations = 1; iterations < 10_000; iterations *= 2) {
            lp.solve(0, iterations);
            bound = Math.max(bound, LagrangianBound.of(problem, lp.duals(), problem.lower, problem.upper));
        }
        assertThat(bound).isLessThanOrEqualTo(optimum + 1e-7);
        Statistics.collect(bound > optimum - 1e-3);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 25));
    }
}
