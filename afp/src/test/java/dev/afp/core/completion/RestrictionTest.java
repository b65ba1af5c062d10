package dev.afp.core.completion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.memory.Room;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RestrictionTest {
    @Property(seed = "1")
    void aCompactCompletionHasTheOptimumOfTheWholeLp(@ForAll Random random) {
        Model model = SmallMips.generate(random, 5);
        Problem problem = Problem.of(model);
        for (double[] best : SmallMips.feasiblePoints(model)) {
            double[] point =
                    new Completion(problem, Budget.unlimited(), new Room(), true).solve(best, Double.POSITIVE_INFINITY);
            assertThat(point).isNotNull();
            assertThat(model.solution(point).check().violations()).isEmpty();
            assertThat(problem.objective(point)).isCloseTo(problem.objective(best), within(1e-6));
        }
    }

    @Test
    void closingAnArcRemovesTheFlowsBehindItsTotal() {
        ModelBuilder builder = Model.builder();
        Variable open = builder.binary("open");
        List<Variable> flows = List.of(builder.continuous("a", 0, 9), builder.continuous("b", 0, 9));
        Variable total = builder.continuous("total", 0, 18);
        builder.constraint().sum(flows).add(-1, total).equalTo(0);
        builder.constraint().add(total).add(-18, open).atMost(0);
        Problem problem = Problem.of(builder.build());

        Problem rest = Restriction.toContinuous(problem, problem.continuous(), new double[4], Budget.unlimited());

        assertThat(rest.rowCount).isZero();
        assertThat(rest.upper).containsOnly(0.0);
    }
}
