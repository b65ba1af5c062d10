package dev.afp.heuristics.dive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.core.propagation.Domain;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import org.junit.jupiter.api.Test;

class DiveTest {
    /** The supply row bounds each flow, and the demand row's conflict rests on all those bounds. */
    @Test
    void aConflictThatReadsALongRowForEachOfItsTermsTakesOnlyLinearWork() {
        int flows = 3000;
        ModelBuilder builder = Model.builder();
        Variable closed = builder.binary("closed");
        Variable excused = builder.binary("excused");
        ConstraintBuilder supply = builder.constraint().add(10, closed);
        ConstraintBuilder demand = builder.constraint().add(flows, excused);
        for (int k = 0; k < flows; k++) {
            Variable flow = builder.continuous("flow" + k, 0, 10);
            supply.add(flow);
            demand.add(flow);
        }
        supply.atMost(10.5);
        demand.atLeast(0.5 * flows + 1);
        builder.constraint().add(closed).add(excused).atMost(1);
        Problem problem = Problem.of(builder.build());
        Budget budget = Budget.unlimited();
        Dive dive = new Dive(new Domain(problem, budget), budget);
        dive.settle();
        dive.recoverBy(Dive.Recovery.LEARN, 1);

        assertThat(dive.decideTowards(0, 1)).isEqualTo(Dive.State.DEAD_END);
        assertThat(dive.recover(own -> Dive.State.COMPLETE)).isTrue();
        assertThat(dive.domain.upper[0]).isZero();
        assertThat(budget.work()).isLessThan(200 * problem.size());
    }
}
