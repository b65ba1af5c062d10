package dev.afp.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.problem.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelBuilderTest {
    private final ModelBuilder builder = Model.builder();
    private final Variable x = builder.integer("x", 0, 5);
    private final Variable y = builder.continuous("y", -1, 1);

    @Test
    void repeatedTermsAreSummedAndConstantsMoveToTheSides() {
        Constraint row = builder.constraint("row")
                .add(2, x)
                .add(y)
                .add(3, x)
                .add(-1, y)
                .addConstant(4)
                .between(5, 9);
        assertThat(builder.build().terms(row)).containsExactly(new Term(5, x));
        assertThat(List.of(row.lower(), row.upper())).containsExactly(1.0, 5.0);
    }

    @Test
    void nanIsRefusedAtTheCallThatPassesIt() {
        assertThatIllegalArgumentException().isThrownBy(() -> builder.continuous("z", Double.NaN, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.minimize().add(Double.NaN, x));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.minimize().addConstant(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.constraint().add(x).atMost(Double.NaN));
    }

    @Test
    void aVariableOfAnotherModelIsRefused() {
        Variable stranger = Model.builder().binary("x");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.minimize().add(stranger))
                .withMessageContaining("another model");
    }

    @Test
    void aRowWithoutSidesIsNotDroppedSilently() {
        builder.constraint("forgotten").add(x);
        assertThatThrownBy(builder::build).hasMessageContaining("forgotten");
    }

    /** Near 1e10 doubles lie 1.9e-6 apart, and the row is allowed 1e-6 + 4.4e-6. */
    @ParameterizedTest
    @CsvSource({"2, true", "3, false"})
    void aRowMayMissByTheRoundingOfItsTerms(int places, boolean feasible) {
        builder.constraint().add(builder.continuous("z", 0, 1e11)).atMost(1e10);
        Model model = builder.build();
        double[] point = {0, 0, 1e10 + places * Math.ulp(1e10)};
        assertThat(model.solution(point).check().isFeasible()).isEqualTo(feasible);
        assertThat(Problem.of(model).satisfies(point)).isEqualTo(feasible);
    }

    @Test
    void aCheckNamesEachKindOfViolation() {
        builder.constraint("sum").add(x).add(y).atMost(2);
        Model model = builder.build();
        assertThat(model.solution(new double[] {2.25, 1.5}).check().violations())
                .extracting(Violation::name)
                .containsExactlyInAnyOrder("x", "y", "sum");
        assertThat(model.solution(new double[] {1 + 5e-7, 1}).check().isFeasible())
                .isTrue();
    }
}
