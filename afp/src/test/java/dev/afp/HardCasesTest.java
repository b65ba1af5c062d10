package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.io.ModelFiles;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.OrderedSet;
import dev.afp.model.Variable;
import dev.afp.model.Violation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
            max~ 1e15 a + 3 b + 2 c + 2 d~st~ r: a + 5 b + 3 c + 3 d <= 7~bin~ a b c d             | OPTIMAL    | 1000000000000004
            max~ 1e14 a + 1e11 b + 3.75 c + 9.5 d~st~ r: 84 a + 85 b + 60 c + 94 d <= 239.99~bin~ a b c d | OPTIMAL | 100100000000003.75
            min~ 1e16 p + x + y~st~ r: x + y + p >= 0.3~bounds~ x <= 0.1~ y <= 0.2                 | OPTIMAL    | 0.3
            min~ 1e12 p~st~ r: x + y + p >= 9000000000000.3~bounds~ x <= 4e12~ y <= 5000000000000.3 | OPTIMAL   | 0
            min~ x~st~ r: x + y >= 900000000000.31~bounds~ x <= 4e11~ y <= 500000000000.3          | INFEASIBLE |
            min~ 0 x~st~ r: x - y >= 1~ s: x - y <= 0~bounds~ x <= 1e19~ y <= 1e19                 | INFEASIBLE |
            max~ 1e-12 x - 1e6 y~st~ r: x + y >= 1                                                 | UNBOUNDED  |
            max~ 1e-12 x - 1e6 y~st~ r: x + y >= 1~bounds~ x <= 1e18                               | OPTIMAL    | 1e6
            max~ x + y~st~ r: b = 1 -> x + y <= 4~ s: b = 0 -> x + 2 y <= 7~bin~ b                 | OPTIMAL    | 7
            max~ x + y~st~ r: b = 1 -> x + y <= 4~ s: b = 0 -> x - y <= 7~bin~ b                   | UNBOUNDED  |
            max~ x~st~ r: b = 1 -> y >= 4~ s: b = 0 -> y <= -1~bounds~ y <= 3~bin~ b               | INFEASIBLE |
            min~ x~st~ r: y >= 1~bounds~ x free~sos~ S1:: x:1 y:2                                  | OPTIMAL    | 0
            min~ x~st~ r: x >= 1~bounds~ x >= 2e12~semi~ x                                         | OPTIMAL    | 2e12
            max~ x~st~ r: x <= -1~bounds~ -inf <= x <= -2.5~gen~ x~semi~ x                         | OPTIMAL    | -3
            """)
    void theVerdictIsRightWithAndWithoutHelp(String text, Status status, Double objective) throws IOException {
        Options plain =
                Options.defaults().withGap(0).without(Component.LOCAL_SEARCH).without(Component.LNS);
        for (Options options : List.of(Options.defaults().withGap(0), plain)) {
            Result result = Solver.solve(read(text), options);
            assertThat(result.status()).isEqualTo(status);
            assertThat(result.objective().isPresent()).isEqualTo(objective != null);
            result.objective().ifPresent(value -> assertThat(value).isCloseTo(objective, within(Math.ulp(objective))));
        }
    }

    @Test
    void aRayDoesNotPassARowWithATinyCoefficient() throws IOException {
        Model model = read("""
    max~ - 15 x + 0 a - 0.5 b - 0.25 c + 0 d + 15 z + 0 e~st
     r1: 1900 c + d + 15 z + 50000 e >= -1~ r2: 15 x + 17 a + 10 b + 8 d <= 13.25
     r3: -1 <= - 1e9 b - 1e9 c <= 0~ r4: x + 2 a + 2 b + 2 c + z >= -1.75
     blocker: 2e-8 x - 1e9 a >= -0.999999995~ r6: 0.000013 a - z - 3 e <= 0
     r7: 2 c + 1e6 d - 2 z + e <= 1000002.5~ r8: x + 10000 a + b + c + d + 0.0001 z >= -0.75
    bounds~ x free~bin~ a b c d e""");
        Result result = Solver.solve(model, Options.defaults());
        assertThat(result.status()).isIn(Status.UNBOUNDED, Status.FEASIBLE);
        assertThat(result.ray()).noneMatch(term -> term.variable().index() == 0);
    }

    @Test
    void aVertexNearAShortDecimalStaysWhereTheObjectiveCanTell() throws IOException {
        Model model = read(
                "max~ 10000000.05 x + 10000009.14 y~st~ r: 6.8 x + 4.7 y <= 3168110.1~ s: 2.3 x + 7 y <= 4693122.37");
        assertThat(Solver.solve(model, Options.defaults()).objective().orElseThrow())
                .isCloseTo(6726201945172.215, within(0.01));
    }

    @Test
    void valuesThatStandForInfinityHideNoMiss() throws IOException {
        Model model = read("min~ b~st~ r: x - 1e11 y >= 0~ s: x - z = 0.5~bounds~ y >= 1e10~bin~ b");
        assertThat(Solver.solve(model, Options.defaults().withWorkLimit(0.01)).status())
                .isEqualTo(Status.NO_SOLUTION);
    }

    @Test
    void hugeCostsTurnNoNoiseInTheRowsIntoAGain() throws IOException {
        Model model = read("""
    min~ 1000000000000.92 a + 1000000000007.87 b + 1000000000008.9 u + 1000000000008.14 c
     + 1000000000008.48 d + 1000000000000460 v + 1000000000007.02 e + 1000000000008.28 f~st
     r1: u = 0 -> b <= 0~ r2: v = 0 -> d <= 0~ r3: a + b = 142.02~ r4: c + d = 74.91~ r5: e + f = 103.61
     r6: a + c + e = 170.9~ r7: b + d + f = 149.64~bounds~ a >= 43.59~bin~ u v~semi~ a""");
        assertThat(Solver.solve(model, Options.defaults().withGap(0))
                        .objective()
                        .orElseThrow())
                .isCloseTo(321540000001927.1, within(0.2));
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
        Conflict conflict =
                Solver.diagnose(model, Options.defaults()).conflict().orElseThrow();
        assertThat(conflict.constraints()).extracting(Constraint::name).containsExactly("demand", "plant");
        assertThat(conflict.upperBounds()).extracting(Variable::name).containsExactly("y");
        assertThat(conflict.lowerBounds()).isEmpty();
        assertThat(conflict.isIrreducible()).isTrue();
    }

    @Test
    void aConflictCanRestOnIntegrality() throws IOException {
        Conflict conflict = Solver.diagnose(
                        read("min~ a~st~ odd: 2 a + 2 b = 1~ spare: a + c <= 5~bin~ a b"), Options.defaults())
                .conflict()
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min~ x~st~ r: x >= 1~ s: x <= 0.9999985                            | 0.9999992
            min~ x~bounds~ 1 <= x <= 0.9999999                                 | 1
            min~ x~st~ r: 1e6 x >= 0.5~bounds~ x = 0                           | 5e-7
            min~ x~st~ r: 1e-7 x >= 3.0000007e-7~bounds~ x <= 3~gen~ x        | 3
            min~ x~st~ r: 0.001 x - 0.001 y = 5.007e-7~bounds~ x <= 0.0005~bin~ y | 0.0005
            """)
    void aModelWithAPointThatCheckAcceptsIsNotInfeasible(String text, double first) throws IOException {
        Model model = read(text);
        assertThat(model.solution(Arrays.copyOf(
                                new double[] {first}, model.variables().size()))
                        .check()
                        .isFeasible())
                .isTrue();
        for (boolean presolve : List.of(true, false)) {
            assertThat(Solver.solve(model, Options.defaults().withPresolve(presolve))
                            .solution())
                    .isPresent();
        }
        assertThat(Solver.diagnose(model, Options.defaults()).conflict()).isEmpty();
    }

    @Test
    void whatCannotBeDecidedIsSaidToBeSo() throws IOException {
        Result result = Solver.solve(read("min~ x~st~ r: x + y >= 1~ s: x + y <= 0.99999799"));
        assertThat(result.status()).isIn(Status.NO_SOLUTION, Status.INFEASIBLE);
        assertThat(result.doubt().isPresent()).isEqualTo(result.status() == Status.NO_SOLUTION);
    }

    @Test
    void aConflictNamesLogicInTheModelsOwnTerms() throws IOException {
        Model model = read(
                "min~ x~st~ on: b = 1 -> x >= 2~ off: b = 0 -> x >= 3~ need: y >= 1~ spare: z <= 4~bin~ b~sos~ pick: S1:: x:1 y:2~ idle: S1:: z:1 w:2");
        Conflict conflict =
                Solver.diagnose(model, Options.defaults()).conflict().orElseThrow();
        assertThat(conflict.constraints()).extracting(Constraint::name).containsExactly("on", "off", "need");
        assertThat(conflict.orderedSets()).extracting(OrderedSet::name).containsExactly("pick");
    }

    @Test
    void aStartIsTakenThoughItKnowsNoHelpers() throws IOException {
        Model model =
                read("min~ x + y + z~st~ r: b = 1 -> x - y >= 2~bounds~ x >= 5~bin~ b~semi~ x~sos~ S2:: z:1 y:2 x:3");
        Result result = Solver.solve(model, Options.defaults().withStart(model.solution(new double[] {9, 1, 0, 1})));
        assertThat(result.improvements().get(0))
                .extracting(Improvement::source, Improvement::objective)
                .containsExactly("start", 10.0);
        assertThat(result.objective()).hasValue(0);
    }
}
