package dev.afp.heuristics.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class ReroutingTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Property(seed = "1", tries = 400)
    void aSolutionStaysOneAndGainsWhatIsClaimed(@ForAll Random random) {
        Model model = random.nextBoolean() ? SmallMips.generate(random, 4) : StructuredMips.network(random);
        List<double[]> solutions = SmallMips.feasiblePoints(model);
        Assume.that(!solutions.isEmpty());
        Problem problem = Problem.of(model).withWholeBounds(1e-6);
        double[] point = solutions.get(random.nextInt(solutions.size())).clone();
        double before = problem.objective(point);

        double fall = new Rerouting(problem, point, Budget.unlimited(), new Rng(random.nextLong())).run();

        Statistics.collect(fall > 1e-3);
        Statistics.coverage(it -> it.check(true).percentage(share -> share > 30));
        assertThat(model.solution(point).check().violations()).isEmpty();
        assertThat(fall).isNotNegative().isCloseTo(before - problem.objective(point), within(1e-6));
    }

    /** Three set-ups of 100 give way to one, and stocks of 20 and 10. No move of one or two columns gains. */
    @Test
    void lotsAreMerged() {
        ModelBuilder builder = Model.builder();
        Variable carried = null;
        for (int period = 0; period < 3; period++) {
            Variable setUp = builder.binary("setUp" + period);
            Variable make = builder.continuous("make" + period, 0, NONE);
            Variable stock = builder.continuous("stock" + period, 0, NONE);
            builder.minimize().add(100, setUp).add(stock);
            builder.constraint().add(make).add(-30, setUp).atMost(0);
            ConstraintBuilder balance = builder.constraint().add(make).add(-1, stock);
            (carried == null ? balance : balance.add(carried)).equalTo(10);
            carried = stock;
        }
        double[] point = {1, 10, 0, 1, 10, 0, 1, 10, 0};

        reroute(builder.build(), point);

        assertThat(point).containsExactly(new double[] {1, 30, 20, 0, 0, 10, 0, 0, 0}, within(1e-9));
    }

    /** Each column makes room for the other without end. */
    @Test
    void itEndsOnAnUnboundedProblem() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.continuous("x", 0, NONE);
        Variable y = builder.continuous("y", 0, NONE);
        builder.maximize().add(x).add(y);
        builder.constraint().add(x).add(-1, y).between(-1, 1);
        Model model = builder.build();
        double[] point = new double[2];

        reroute(model, point);

        assertThat(point[0]).isBetween(1.0, 1e10);
        assertThat(model.solution(point).check().violations()).isEmpty();
    }

    private static void reroute(Model model, double[] point) {
        Rng random = new Rng(0);
        for (int turn = 0; turn < 20; turn++) {
            new Rerouting(Problem.of(model), point, Budget.unlimited(), random).run();
        }
    }
}
