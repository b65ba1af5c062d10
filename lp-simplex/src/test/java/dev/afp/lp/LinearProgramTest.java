package dev.afp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
    private final ModelBuilder builder = Model.builder();
    private final Variable doors = builder.continuous("doors", 0, 4);
    private final Variable windows = builder.continuous("windows", 0, Double.POSITIVE_INFINITY);
    private final Constraint glass = builder.constraint("glass").add(2, windows).atMost(12);
    private final Constraint frames =
            builder.constraint("frames").add(3, doors).add(2, windows).atMost(18);

    private LinearProgram program() {
        builder.maximize().add(3, doors).add(5, windows).addConstant(10);
        return LinearProgram.of(builder.build());
    }

    @Test
    void resultsAreInTheModelsOwnSense() {
        LinearProgram program = program();
        assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
        assertThat(program.objective()).isCloseTo(46, within(1e-9));
        assertThat(program.dual(glass.index())).isCloseTo(1.5, within(1e-9));
        assertThat(program.dual(frames.index())).isCloseTo(1, within(1e-9));
        assertThat(program.activity(frames.index())).isCloseTo(18, within(1e-9));
        assertThat(program.basis().isBasic(doors)).isTrue();
        assertThat(program.basis().isRowBasic(glass.index())).isFalse();
    }

    @Test
    void aRestoredOptimalBasisNeedsNoPivot() {
        LinearProgram program = program();
        program.solve();
        Basis optimal = program.basis();
        program.setCost(windows, -1);
        program.solve();
        program.setCost(windows, 5);
        program.setBasis(optimal);
        long before = program.iterations();
        assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
        assertThat(program.iterations()).isEqualTo(before);
    }

    @Test
    void aCancellationEndsOneSolve() {
        LinearProgram program = program();
        program.cancel();
        assertThat(program.solve()).isEqualTo(LpStatus.LIMIT);
        assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
    }

    @Test
    void resultsCannotBeReadAfterAChange() {
        LinearProgram program = program();
        program.solve();
        program.setBounds(doors, 0, 1);
        assertThatThrownBy(program::objective)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("no solve");
    }

    @Test
    void crossedBoundsAreInfeasibleUntilMended() {
        LinearProgram program = program();
        program.setBounds(doors, 2, 1);
        assertThat(program.solve()).isEqualTo(LpStatus.INFEASIBLE);
        program.setBounds(doors, 0, 0);
        assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
        assertThat(program.objective()).isCloseTo(40, within(1e-9));
    }

    @Test
    void aPenaltyDoesNotSwallowTheOtherCosts() {
        ModelBuilder diet = Model.builder();
        Variable expensive = diet.continuous("expensive", 0, 1e19);
        Variable cheap = diet.continuous("cheap", 0, 1e19);
        Variable tied = diet.continuous("tied", 0, 1e19);
        Variable missing = diet.continuous("missing", 0, 1e19);
        diet.constraint().sum(List.of(expensive, cheap, tied, missing)).atLeast(10);
        diet.minimize()
                .add(0.03, expensive)
                .add(0.02 + 1e-12, tied)
                .add(0.02, cheap)
                .add(1e16, missing);
        LinearProgram program = LinearProgram.of(diet.build());
        assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
        assertThat(program.value(cheap)).isEqualTo(10);
        assertThat(program.dual(0)).isEqualTo(0.02);
    }
}
