package dev.afp.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.engine.Part;
import dev.afp.engine.Plan;
import dev.afp.engine.Workers;
import dev.afp.model.Model;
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
        Reduction reduction = new Presolving(problem, Budget.unlimited()).finish();
        if (reduction == null) {
            assertThat(optimum).isInfinite();
            return;
        }
        Search search = SmallMips.search(reduction.problem, 0);
        Set<Part> off = EnumSet.complementOf(EnumSet.of(Part.TREE));
        Workers.run(search, new Plan(off, false, 1 << 24, PumpSettings.PAPER, PumpObserver.NONE, null), 1);
        assertThat(search.hasIncumbent()).isEqualTo(Double.isFinite(optimum));
        for (double[] point : search.pool.solutions()) {
            double[] original = reduction.expand(point);
            assertThat(model.solution(original).check().violations()).isEmpty();
            assertThat(problem.objective(original)).isCloseTo(reduction.problem.objective(point), within(1e-5));
            assertThat(search.objective()).isCloseTo(optimum, within(1e-5));
        }
    }
}
