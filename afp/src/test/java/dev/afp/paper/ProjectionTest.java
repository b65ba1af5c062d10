package dev.afp.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.core.structure.Dependents;
import dev.afp.lp.LinearProgram;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProjectionTest {
    private static Pump pump(Problem problem) {
        return new Pump(SmallMips.search(problem, 0), PumpSettings.PAPER, PumpObserver.NONE, "test");
    }

    /** The oracle states |x − x̃| with a variable and two rows of its own, and solves from scratch. */
    @Property(seed = "1", tries = 300)
    void minimisesThePapersBlend(@ForAll Random random) {
        Model model = SmallMips.generate(random, 3);
        Problem problem = Problem.of(model);
        Pump pump = pump(problem);
        Assume.that(pump.projection.solveRelaxation() == Outcome.OPTIMAL);
        double size = Math.abs(problem.objective(pump.projection.optimum));
        Assume.that(size > 0.01);
        Stage stage = pump.stage(0, pump.integers);
        DistanceBound bound = new DistanceBound(problem, Budget.unlimited());
        for (double alpha = 0.9; alpha > 0.1; alpha *= 0.6) {
            Arrays.stream(stage.held()).forEach(j -> pump.pair.target[j] = stage.anyValue(j, 0, pump.search.random));
            assertThat(pump.projection.project(pump.pair, stage, alpha)).isTrue();
            double weight = (1 - alpha) / Math.sqrt(stage.held().length);
            double reached = weight * pump.pair.distance
                    + alpha * (problem.objective(pump.pair.relaxed) - problem.offset) / size;
            assertThat(reached).isCloseTo(oracle(model, pump, weight, alpha / size), within(1e-5));
            assertThat(bound.of(pump.pair.target, stage.held(), Double.POSITIVE_INFINITY))
                    .isLessThanOrEqualTo(pump.pair.distance + 1e-6);
        }
    }

    private static double oracle(Model model, Pump pump, double distanceWeight, double qualityWeight) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = model.variables().stream()
                .map(old -> builder.continuous(old.name(), old.lower(), old.upper()))
                .toList();
        StructuredMips.copyRows(model, builder, x);
        builder.minimize().sum(x, each -> qualityWeight * pump.search.problem.cost[each.index()], each -> each);
        for (int j : pump.integers) {
            Variable gap = builder.continuous("gap" + j, 0, Double.POSITIVE_INFINITY);
            builder.minimize().add(distanceWeight, gap);
            builder.constraint().add(x.get(j)).add(-1, gap).atMost(pump.pair.target[j]);
            builder.constraint().add(x.get(j)).add(gap).atLeast(pump.pair.target[j]);
        }
        LinearProgram lp = LinearProgram.of(builder.build());
        lp.solve();
        return lp.objective();
    }

    @Test
    void anOptimumOfZeroFallsBackOnTheNormOfTheCosts() {
        ModelBuilder builder = Model.builder();
        builder.minimize().add(3, builder.binary("x")).add(4, builder.binary("y"));
        Pump pump = pump(Problem.of(builder.build()));
        pump.projection.solveRelaxation();
        assertThat(pump.projection.qualityScale()).isEqualTo(0.2);
    }

    @Test
    void aWholeSlackIsNotRounded() {
        ModelBuilder builder = Model.builder();
        builder.constraint()
                .add(6, builder.binary("x"))
                .add(9, builder.binary("y"))
                .add(-1, builder.integer("slack", 0, 99))
                .equalTo(4);
        Problem problem = Problem.of(builder.build());
        assertThat(pump(problem).integers).containsExactly(0, 1);
        double[] point = {1, 1, 0};
        new Dependents(problem).fill(point);
        assertThat(point[2]).isEqualTo(11);
    }
}
