package dev.afp.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FreezingTest {
    /** These models have fewer dead ends than a run may back out of, so it is a complete search. */
    @Property(seed = "1")
    void aRunFindsASolutionIfThereIsOneAndGivesAllBoundsBack(@ForAll Random random) {
        Model model = SmallMips.generate(random, 2);
        Problem problem = Problem.of(model);
        Pump pump = new Pump(
                SmallMips.search(problem, random.nextLong()), PumpSettings.PAPER, PumpObserver.NONE, "test", true);
        Assume.that(pump.projection.solveRelaxation() == Outcome.OPTIMAL);
        double[] lower = pump.domain().lower.clone();
        double[] upper = pump.domain().upper.clone();

        pump.run(new Freezing(pump), pump.stage(0, pump.integers), Freezing.limits(pump.settings, 0.95));

        assertThat(pump.search.hasIncumbent()).isEqualTo(Double.isFinite(SmallMips.optimum(model)));
        assertThat(pump.domain().lower).isEqualTo(lower);
        assertThat(pump.domain().upper).isEqualTo(upper);
        for (int j : problem.integers) {
            assertThat(pump.projection.lp.lower(j)).isEqualTo(problem.lower[j]);
            assertThat(pump.projection.lp.upper(j)).isEqualTo(problem.upper[j]);
        }
    }
}
