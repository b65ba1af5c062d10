package dev.afp.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.core.RootSolution;
import dev.afp.core.propagation.Domain;
import dev.afp.cuts.LpCuts;
import dev.afp.cuts.Separator;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class ReducedCostBoundsTest {
    @Property(seed = "1", tries = 400)
    void theyKeepEveryPointWithinTheCutoff(@ForAll Random random) {
        Model model = random.nextBoolean() ? StructuredMips.network(random) : StructuredMips.sparseSums(random);
        Problem problem = Problem.of(model);
        Budget budget = Budget.unlimited();
        Simplex lp = new Simplex(problem, budget);
        Domain domain = new Domain(problem, budget);
        Separator separator = new Separator(problem, domain, new LpCuts(lp, budget), budget, new Rng(0));
        ReducedCostBounds costBounds = new ReducedCostBounds(problem);
        for (int round = 0; round < 4 && lp.solveAndProve(false) == Outcome.OPTIMAL; round++) {
            costBounds.learn(RootSolution.of(problem, lp, lp.bound(), 0, 0));
            separator.separate();
        }
        double cutoff = SmallMips.optimum(model) + random.nextInt(4) + 1e-6;
        costBounds.apply(domain, cutoff);
        Statistics.label("tightened")
                .collect(domain.mark() > 0)
                .coverage(seen -> seen.check(true).percentage(share -> share > 20));
        assertThat(SmallMips.feasiblePoints(model))
                .allMatch(point -> problem.objective(point) > cutoff
                        || Arrays.stream(problem.integers)
                                .allMatch(j -> domain.lower[j] <= point[j] && point[j] <= domain.upper[j]));
    }
}
