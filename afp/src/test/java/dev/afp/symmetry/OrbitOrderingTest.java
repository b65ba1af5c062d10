package dev.afp.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class OrbitOrderingTest {
    @Property(seed = "1", tries = 200)
    void aSolutionOfEveryValueMeetsTheRows(@ForAll Random random) {
        Model model = StructuredMips.symmetric(random);
        Problem problem = Problem.of(model);
        Problem ordered =
                problem.withRows(OrbitOrdering.rows(problem, Budget.unlimited()).build(problem.columnCount));
        List<double[]> all = SmallMips.feasiblePoints(model);
        List<double[]> kept = all.stream().filter(ordered::satisfies).toList();
        Statistics.label("cuts")
                .collect(kept.size() < all.size())
                .coverage(seen -> seen.check(true).percentage(share -> share > 40));
        assertThat(kept.stream().map(problem::objective).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        all.stream().map(problem::objective).distinct().toList());
    }
}
