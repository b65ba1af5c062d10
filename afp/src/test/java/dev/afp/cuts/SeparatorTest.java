package dev.afp.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class SeparatorTest {
    @Property(seed = "1")
    void noCutRemovesAFeasiblePoint(@ForAll Random random) {
        Model model = SmallMips.generate(random, 3);
        Problem problem = Problem.of(model);
        List<double[]> points = SmallMips.feasiblePoints(model);
        Budget budget = Budget.unlimited();
        Domain domain = new Domain(problem, budget);
        Simplex lp = new Simplex(problem, budget);
        Separator separator = new Separator(problem, domain, lp, budget, new Rng(random.nextLong()));
        int found = 0;
        for (int round = 0; round < 6 && domain.propagate(); round++) {
            domain.flushTo(lp);
            if (lp.solve() == Outcome.OPTIMAL) {
                found += separator.separate();
                Problem withCuts = problem.withRows(separator.cuts());
                assertThat(points).allMatch(point -> withCuts.satisfies(point));
                // Other costs lead to other vertices, and so to other cuts.
                lp.setCosts(random.doubles(problem.columnCount, -1, 1).toArray());
            }
        }
        Statistics.label("cuts found")
                .collect(found > 0)
                .coverage(seen -> seen.check(true).percentage(share -> share > 40));
    }
}
