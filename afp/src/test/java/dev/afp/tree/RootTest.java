package dev.afp.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.core.RelaxedPoint;
import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class RootTest {
    @Property(seed = "1", tries = 1000)
    void whatItSharesWhileCuttingIsAnOptimumThatKeepsAllSolutions(@ForAll Random random) {
        Model model = StructuredMips.network(random);
        Problem problem = Problem.of(model);
        Search search = SmallMips.search(problem, random.nextLong());
        Root root = new Root(search, 60, Long.MAX_VALUE);
        root.shareProgress();
        boolean shared = false;
        while (!root.isFinished() && root.verdict() == Verdict.OPEN) {
            root.advance();
            RootSolution known = search.pool.root();
            if (!root.isFinished() && known != search.pool.firstRoot()) {
                shared = true;
                Simplex lp = new Simplex(known.problem(), Budget.unlimited());
                lp.setBasis(known.basis());
                assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
                assertThat(known.problem().satisfies(known.values())).isTrue();
                assertThat(problem.objective(known.values())).isCloseTo(known.bound(), within(1e-5));
                assertThat(SmallMips.feasiblePoints(model)).allMatch(known.problem()::satisfies);
            }
        }
        Statistics.label("shared")
                .collect(shared)
                .coverage(seen -> seen.check(true).percentage(share -> share > 1));
    }

    @Property(seed = "1", tries = 300)
    void itsCutsStayWithinTheirMemory(@ForAll Random random) {
        Problem problem = Problem.of(StructuredMips.network(random));
        long unlimited = mostCutBytes(problem, Long.MAX_VALUE);
        long limited = mostCutBytes(problem, unlimited / 2);
        assertThat(limited).isLessThanOrEqualTo(unlimited / 2);
        Statistics.label("still cuts")
                .collect(limited > 0)
                .coverage(seen -> seen.check(true).percentage(share -> share > 5));
    }

    private static long mostCutBytes(Problem problem, long limit) {
        Root root = new Root(SmallMips.search(problem, 0), 60, Long.MAX_VALUE);
        root.limitCuts(limit);
        long most = 0;
        while (!root.isFinished() && root.verdict() == Verdict.OPEN) {
            root.advance();
            most = Math.max(most, root.separation.bytes());
        }
        return most;
    }

    @Property(seed = "1", tries = 200)
    void itCrossesOverFromAFirstOrderPointToTheColdSolvesBound(@ForAll Random random) {
        Problem problem = Problem.of(StructuredMips.network(random));
        Search cold = SmallMips.search(problem, 0);
        new Root(cold).advance();

        Search search = SmallMips.search(problem, 0);
        FirstOrderLp rough = new FirstOrderLp(problem, Budget.unlimited());
        rough.solve(1e-3, 1000);
        search.pool.addApproximation(new RelaxedPoint(rough.values(), rough.reducedCosts(), rough.duals()));
        Root root = new Root(search);
        long previous = search.budget.narrow(0);
        root.advance();
        search.budget.restore(previous);
        assertThat(root.isCrossingOver() || root.verdict() == Verdict.CLOSED).isTrue();
        root.advance();

        assertThat(search.bound()).isCloseTo(cold.bound(), within(1e-6));
    }
}
