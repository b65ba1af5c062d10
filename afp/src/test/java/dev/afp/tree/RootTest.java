package dev.afp.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.search.RootSolution;
import dev.afp.search.Search;
import dev.afp.search.Verdict;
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
}
