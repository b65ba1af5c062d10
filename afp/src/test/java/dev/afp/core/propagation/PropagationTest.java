package dev.afp.core.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.heuristics.routing.ContinuousValues;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PropagationTest {
    @Property(seed = "1")
    void removesNoFeasiblePoint(@ForAll Random random) {
        Model model = SmallMips.generate(random, 2);
        Problem problem = Problem.of(model);
        List<double[]> points = SmallMips.feasiblePoints(model);
        Domain domain = new Domain(problem, Budget.unlimited());
        boolean consistent = domain.propagate();
        for (int j : problem.integers) {
            if (!consistent) {
                assertThat(points).isEmpty();
                return;
            }
            points.forEach(point -> IntStream.range(0, point.length)
                    .forEach(k -> assertThat(point[k]).isBetween(domain.lower[k] - 1e-6, domain.upper[k] + 1e-6)));
            int mark = domain.mark();
            domain.fix(j, domain.upper[j]);
            domain.undo(mark);
            double value = random.nextBoolean() ? domain.lower[j] : domain.upper[j];
            points.removeIf(point -> point[j] != value);
            consistent = domain.fix(j, value);
        }
    }

    @Property(seed = "1", tries = 20)
    void aLongSumGetsItsExactValueWithoutAPassForEachTerm(@ForAll Random random) {
        int terms = 2000;
        int[] weights = random.ints(terms, 1, 10).toArray();
        ModelBuilder builder = Model.builder();
        var row = builder.constraint();
        for (int j = 0; j < terms; j++) {
            row.add(weights[j], builder.binary("x" + j));
        }
        row.add(-1, builder.integer("sum", 0, 100_000)).equalTo(0);
        Budget budget = Budget.unlimited();
        Domain domain = new Domain(Problem.of(builder.build()), budget);
        int sum = 0;
        for (int j = 0; j < terms; j++) {
            int value = random.nextInt(2);
            sum += value * weights[j];
            assertThat(domain.fix(j, value)).isTrue();
        }
        assertThat(new double[] {domain.lower[terms], domain.upper[terms]}).containsOnly(sum);
        assertThat(budget.work()).isLessThan((long) terms * terms / 2);
    }

    @Test
    void precedencesAreCompletedAtTheirEarliest() {
        ModelBuilder builder = Model.builder();
        Variable late = builder.continuous("late", 0, 100);
        Variable early = builder.continuous("early", 2, 100);
        Variable ordered = builder.binary("ordered");
        builder.constraint().add(late).add(-1, early).add(-105, ordered).atLeast(-100);
        double[] point = {0, 0, 1};
        new ContinuousValues(Problem.of(builder.build()), Budget.unlimited()).complete(point);
        assertThat(builder.build().solution(point).check().violations()).isEmpty();
        assertThat(point).containsExactly(7, 2, 1);
    }

    @Test
    void aDemandIsFilledFromTheCheapestSourceWithRoom() {
        ModelBuilder builder = Model.builder();
        List<Variable> sources = IntStream.range(0, 3)
                .mapToObj(k -> builder.continuous("source" + k, 0, 10))
                .toList();
        builder.constraint().sum(sources).equalTo(12);
        builder.constraint().add(sources.get(2)).add(-4, builder.binary("open")).atMost(0);
        builder.minimize().sum(sources, source -> 3 - source.index(), source -> source);
        double[] point = {0, 0, 0, 1};
        new ContinuousValues(Problem.of(builder.build()), Budget.unlimited()).complete(point);
        assertThat(builder.build().solution(point).check().violations()).isEmpty();
        assertThat(point).containsExactly(0, 8, 4, 1);
    }
}
