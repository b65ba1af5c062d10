package dev.afp.heuristics.dive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.search.Search;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CoveringTest {
    @Property(seed = "1")
    void succeedsOnlyAtAFeasiblePointAndLeavesNoDecision(@ForAll Random random) {
        Model model = SmallMips.generate(random, 0);
        Problem problem = Problem.of(model);
        Search search = SmallMips.search(problem, 0);
        Domain domain = new Domain(problem, search.budget);
        Dive dive = new Dive(domain, search.budget);
        Assume.that(dive.settle());
        double[] point = domain.lower.clone();
        search.budget.narrow(300_000);

        boolean mended = new Covering(search, dive).mend(point);

        assertThat(mended).isEqualTo(model.solution(point).check().isFeasible());
        assertThat(mended).isEqualTo(!SmallMips.feasiblePoints(model).isEmpty());
        assertThat(dive.depth()).isZero();
    }
}
