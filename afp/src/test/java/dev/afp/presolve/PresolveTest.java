package dev.afp.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.model.Model;
import dev.afp.portfolio.Part;
import dev.afp.portfolio.Plan;
import dev.afp.portfolio.Portfolio;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import dev.afp.search.Search;
import dev.afp.sparse.Budget;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PresolveTest {
    @Property(seed = "1")
    void keepsTheOptimumAndPostsolvesToAFeasiblePoint(@ForAll Random random) {
        Model model = SmallMips.generate(random, 4);
        double optimum = SmallMips.optimum(model);
        Problem problem = Problem.of(model);
        Reduction reduction = Presolve.reduceAndProbe(problem, Budget.unlimited());
        if (reduction == null) {
            assertThat(optimum).isInfinite();
            return;
        }
        Search search = SmallMips.search(reduction.problem, 0);
        Set<Part> off = EnumSet.complementOf(EnumSet.of(Part.TREE));
        new Portfolio(new Plan(off, 0, 1, 1 << 24, PumpSettings.PAPER, PumpObserver.NONE)).run(search);
        assertThat(search.hasIncumbent()).isEqualTo(Double.isFinite(optimum));
        for (double[] point : search.pool()) {
            double[] original = reduction.expand(point);
            assertThat(model.solution(original).check().violations()).isEmpty();
            assertThat(problem.objective(original)).isCloseTo(reduction.problem.objective(point), within(1e-5));
            assertThat(search.objective()).isCloseTo(optimum, within(1e-5));
        }
    }
}
