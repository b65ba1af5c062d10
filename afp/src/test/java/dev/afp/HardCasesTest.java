package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.io.ModelFiles;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import dev.afp.model.Violation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Models at the edges: empty, unbounded, infeasible and badly scaled. A tilde in a model stands for a line end. */
class HardCasesTest {
    private static Model read(String text) throws IOException {
        byte[] bytes = (text.replace('~', '\n') + "\nend\n").getBytes(StandardCharsets.UTF_8);
        return ModelFiles.read(new ByteArrayInputStream(bytes), "model", warning -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min~ 7                                                                                 | OPTIMAL    | 7
            min~ 0~st~ r: >= 1                                                                     | INFEASIBLE |
            max~ 2 x~bounds~ x <= 3.5~gen~ x                                                       | OPTIMAL    | 6
            min~st~ r: 3 x + 5 y = 14~gen~ x y                                                     | OPTIMAL    | 0
            min~ x~bounds~ 0.2 <= x <= 0.8~gen~ x                                                  | INFEASIBLE |
            min~ x~st~ r: 2 x - 2 y = 1~bounds~ y free~gen~ x y                                    | INFEASIBLE |
            min~ - 3 x~gen~ x                                                                      | UNBOUNDED  |
            max~ x + 0 b~bin~ b                                                                    | UNBOUNDED  |
            max~ x~st~ r: 2 a + 2 b = 1~bin~ a b                                                   | INFEASIBLE |
            min~ 1000 b - x~st~ r: x - 1e9 b <= 0~bounds~ x <= 10~bin~ b                           | OPTIMAL    | 0
            min~ b~st~ r: x - 1e9 b <= 0~ s: x >= 1~bin~ b                                         | OPTIMAL    | 1
            max~ x~st~ r: 3 x <= 3e12~bounds~ x <= 1e15~gen~ x                                     | OPTIMAL    | 1e12
            max~ x + y~st~ r: 1e9 x + 1e-9 y <= 2.5e9~bounds~ y <= 4~gen~ x y                      | OPTIMAL    | 6
            max~ y~st~ r: y - x <= 0~ s: 1.0001 x - y <= 0.01005~gen~ x y                          | OPTIMAL    | 100
            """)
    void theVerdictIsRightWithAndWithoutHelp(String text, Status status, Double objective) throws IOException {
        Options plain =
                Options.defaults().withGap(0).without(Component.LOCAL_SEARCH).without(Component.LNS);
        for (Options options : List.of(Options.defaults().withGap(0), plain)) {
            Result result = Solver.solve(read(text), options);
            assertThat(result.status()).isEqualTo(status);
            assertThat(result.objective())
                    .isEqualTo(objective == null ? OptionalDouble.empty() : OptionalDouble.of(objective));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyAlgorithmTellsAnUnboundedModelAndItsRay(Algorithm algorithm) throws IOException {
        Result result = Solver.solve(
                read("max~ x + z~st~ r: x - y <= 1~bounds~ z <= 1~gen~ x"),
                Options.defaults().withAlgorithm(algorithm));
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.ray()).extracting(term -> term.variable().name()).containsExactly("x", "y");
    }

    @Test
    void badScalingGetsAWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        Solver.solve(read("max~ x~st~ r: 1e9 x + 1e-9 y <= 1"), Options.defaults(), new Listener() {
            @Override
            public void warned(String message) {
                warnings.add(message);
            }
        });
        assertThat(warnings).anyMatch(message -> message.contains("scal"));
    }

    @Test
    void aConflictHoldsOnlyWhatIsNeeded() throws IOException {
        Model model = read("min~ x~st~ demand: x + y >= 10~ spare: x + z <= 50~ plant: x <= 4~bounds~ y <= 5");
        Conflict conflict = Solver.findConflict(model, Options.defaults()).orElseThrow();
        assertThat(conflict.constraints()).extracting(Constraint::name).containsExactly("demand", "plant");
        assertThat(conflict.upperBounds()).extracting(Variable::name).containsExactly("y");
        assertThat(conflict.lowerBounds()).isEmpty();
        assertThat(conflict.isIrreducible()).isTrue();
    }

    @Test
    void aConflictCanRestOnIntegrality() throws IOException {
        Conflict conflict = Solver.findConflict(
                        read("min~ a~st~ odd: 2 a + 2 b = 1~ spare: a + c <= 5~bin~ a b"), Options.defaults())
                .orElseThrow();
        assertThat(conflict.constraints()).extracting(Constraint::name).containsExactly("odd");
        assertThat(conflict.needsIntegrality()).isTrue();
    }

    @Test
    void withoutASolutionTheNearestPointNamesItsRows() throws IOException {
        Options options = Options.defaults()
                .withAlgorithm(Algorithm.AFP)
                .withPump(PumpOptions.defaults().withIterations(50));
        Result result = Solver.solve(read("min~ a~st~ odd: 2 a + 2 b = 1~bin~ a b"), options);
        assertThat(result.status()).isEqualTo(Status.NO_SOLUTION);
        assertThat(result.nearestPoint().orElseThrow().check().violations())
                .extracting(Violation::name)
                .containsExactly("odd");
    }
}
