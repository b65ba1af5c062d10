package dev.afp.dive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.search.Search;
import org.junit.jupiter.api.Test;

class SlopeScalingTest {
    /** The relaxation sees a hundredth of each charge and opens the dear site; 10 units cost 60 there, and 30 at the other. */
    @Test
    void movesFlowOffAChargeThatTheRelaxationUnderratesAndGivesTheLpBack() {
        ModelBuilder builder = Model.builder();
        ConstraintBuilder demand = builder.constraint();
        for (double[] site : new double[][] {{50, 1}, {10, 2}}) {
            Variable open = builder.binary("open" + site[0]);
            Variable flow = builder.continuous("flow" + site[0], 0, 1000);
            builder.constraint().add(flow).add(-1000, open).atMost(0);
            builder.minimize().add(site[0], open).add(site[1], flow);
            demand.add(flow);
        }
        demand.atLeast(10);
        Problem problem = Problem.of(builder.build());
        Search search = SmallMips.search(problem, 0);
        Simplex lp = new Simplex(problem, search.budget);
        lp.solve();
        double[] start = new double[4];
        lp.values(start);

        SlopeScaling scaling = new SlopeScaling(search, lp);

        assertThat(scaling.suits(start)).isTrue();
        scaling.run(start, new Rounding(search), 1_000_000);

        assertThat(search.objective()).isCloseTo(30, within(1e-6));
        assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
        assertThat(lp.objective()).isCloseTo(10.5, within(1e-6));
    }
}
