package dev.afp.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogicTest {
    private final ModelBuilder builder = Model.builder();
    private final Variable on = builder.binary("on");
    private final Variable order = builder.semiContinuous("order", 20, Double.POSITIVE_INFINITY);
    private final Variable a = builder.continuous("a", -9, 9);
    private final Variable b = builder.continuous("b", -9, 9);
    private final Variable c = builder.continuous("c", -9, 9);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 |  0   | 0 | 1    |  1   |
            1 | 20   | 3 | 1    |  0   |
            0 | 1e30 | 0 | 5e-7 | -4   |
            1 |  0   | 1 | 0    |  0   | when 2.0
            0 |  0   | 1 | 0    |  0   | unless 1.0
            0 |  3   | 0 | 0    |  0   | order 3.0
            0 | 18   | 0 | 0    |  0   | order 2.0
            1 |  0   | 3 | 0    | -0.5 | curve 0.5
            """)
    void eachRequirementIsCheckedByItsDefinition(double v, double w, double x, double y, double z, String violation) {
        builder.constraint("when").onlyIf(on).add(a).atLeast(3);
        builder.constraint("unless").onlyIfNot(on).add(a).atMost(0);
        builder.sos2("curve", List.of(a, b, c));
        Solution point = builder.build().solution(new double[] {v, w, x, y, z});
        assertThat(point.check().violations().stream().map(each -> each.name() + " " + each.amount()))
                .isEqualTo(violation == null ? List.of() : List.of(violation));
        assertThat(point.checkRelaxation().isFeasible()).isTrue();
    }

    @Test
    void anSos1AllowsOneMember() {
        builder.sos1("pick", List.of(a, b, order));
        Model model = builder.build();
        assertThat(model.solution(new double[] {0, 0, 0, 7, 1}).check().isFeasible())
                .isTrue();
        assertThat(model.solution(new double[] {0, 0, 2, 7, 1}).check().violations())
                .containsExactly(new Violation(Violation.Kind.ROW, "pick", 2));
    }

    @Test
    void theBuilderRefusesWhatMakesNoSense() {
        assertThatThrownBy(() -> builder.constraint("r").onlyIf(a))
                .hasMessageContaining("'a' of constraint 'r' is not binary");
        assertThatThrownBy(() -> builder.constraint("s").onlyIf(on).onlyIfNot(on))
                .hasMessageContaining("already");
        assertThatThrownBy(() -> builder.sos1("t", List.of(a, a))).hasMessageContaining("twice");
        assertThatThrownBy(() -> builder.sos2("u", List.of(Model.builder().binary("z"))))
                .hasMessageContaining("another model");
    }
}
