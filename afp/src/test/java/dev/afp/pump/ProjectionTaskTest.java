package dev.afp.pump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.core.Search;
import dev.afp.engine.Engine;
import dev.afp.engine.Plan;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.problem.Problem;
import dev.afp.sparse.Rng;
import dev.afp.tree.Root;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class ProjectionTaskTest {
    /** Short turns interrupt its projections. */
    @Property(seed = "1", tries = 150)
    void withTheRootAloneItFindsMostOptima(@ForAll Random random) {
        Model model = random.nextBoolean() ? StructuredMips.network(random) : SmallMips.generate(random, 3);
        double optimum = SmallMips.optimum(model);
        Assume.that(Double.isFinite(optimum));
        Search search = SmallMips.search(Problem.of(model), random.nextLong());
        Root root = new Root(search);
        while (search.pool.root() == null && !root.isFinished()) {
            root.advance();
        }
        ProjectionTask pump = new ProjectionTask(
                new AnnealedPump(search, PumpPlan.USUAL),
                new Rounding(search),
                Engine.subMips(search, Plan.usual(1 << 24)));
        for (int turn = 0; turn < 60 && pump.isReady() && !search.isClosed(); turn++) {
            pump.run(turn % 2 == 0 ? 300 : 100_000);
        }
        assertThat(model.solution(search.incumbent()).check().violations()).isEmpty();
        assertThat(search.objective()).isGreaterThan(optimum - 1e-5);
        Statistics.label("optimal")
                .collect(search.objective() < optimum + 1e-5)
                .coverage(seen -> seen.check(true).percentage(share -> share > 90));
    }

    @Test
    void aResistedPullTurnsASmallFractionUp() {
        ModelBuilder builder = Model.builder();
        builder.binary("open");
        Pulls pulls = new Pulls(Problem.of(builder.build()), new int[] {0}, new Rng(1));
        double[] x = {0.1};
        pulls.reset(0);
        List<Double> targets = new ArrayList<>();
        for (int iteration = 0; iteration < 5; iteration++) {
            pulls.round(x);
            targets.add(pulls.target[0]);
            pulls.stiffen(x, 1, 0);
        }
        // Down costs 0.1, 0.2, 0.4, 0.8 and 1.6, against 0.9 for up.
        assertThat(targets).containsExactly(0.0, 0.0, 0.0, 0.0, 1.0);
    }
}
