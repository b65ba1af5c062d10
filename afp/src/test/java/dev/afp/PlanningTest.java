package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.formulation.Formulation;
import dev.afp.io.ModelFiles;
import dev.afp.io.SolutionFiles;
import dev.afp.model.Expression;
import dev.afp.model.Functions;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a planner meets between the first model and the last plan. */
class PlanningTest {
    private static final Options OPTIONS = Options.defaults();

    private final ModelBuilder builder = Model.builder();
    private final Variable x = builder.continuous("x", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private final Variable y = builder.continuous("y", 0, 1000);

    @Test
    void convexUsesAddNoBinary() {
        double[] corners = {0, 1, 2};
        builder.constraint().add(Functions.min(x, y)).atLeast(3);
        builder.constraint()
                .add(Functions.piecewise(y, corners, new double[] {0, 2, 3}))
                .soft(1)
                .atLeast(9);
        builder.minimize()
                .add(Functions.max(Functions.abs(x.minus(1)), Functions.piecewise(x, corners, new double[] {0, 1, 3})))
                .add(0.5, y);
        assertThat(builder.build().isContinuous()).isTrue();
        assertThat(Solver.solve(builder.build()).solution().orElseThrow().values())
                .containsExactly(3, 8);
        Expression objective = builder.build().objectives().get(0).expression();
        builder.clearObjectives().maximize().add(objective);
        assertThat(builder.build().expanded().integerCount()).isPositive();
    }

    @Test
    void aChoiceOnAFreeVariableNeedsNoBigM() {
        builder.constraint("apart").eitherOr(x.atMost(-3e7), x.atLeast(2e7));
        builder.minimize().add(Functions.abs(x));
        assertThat(Solver.solve(builder.build()).solution().orElseThrow().value(x))
                .isEqualTo(2e7);
    }

    @Test
    void aStartFitsARebuiltModelByName() {
        Model model = SmallMips.hardKnapsack(40);
        Solution old =
                Solver.solve(model, OPTIONS.withWorkLimit(0.02)).solution().orElseThrow();
        Improvement first = Solver.solve(
                        SmallMips.hardKnapsack(40), OPTIONS.withWorkLimit(0.001).withStart(old))
                .improvements()
                .get(0);
        assertThat(List.of(first.source(), first.objective())).containsExactly("start", old.objective());
        assertThatThrownBy(() -> Solver.solve(builder.build(), OPTIONS.withStart(old)))
                .hasMessageContaining("another model");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aCallbackThatThrowsEndsTheSolveWithItsException(int threads) {
        RuntimeException own = new ArithmeticException("mine");
        assertThatThrownBy(() -> Solver.solve(
                        SmallMips.hardKnapsack(60), OPTIONS.withThreads(threads).withLazyRows(candidate -> {
                            throw own;
                        })))
                .isSameAs(own);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("afp-"));
    }

    @Test
    void aRejectionMustCutTheCandidateOff() {
        assertThatThrownBy(
                        () -> Solver.solve(builder.build(), OPTIONS.withLazyRows(candidate -> List.of(y.atLeast(-1)))))
                .hasMessageContaining("rows that it meets");
    }

    @Test
    void lazyRowsMayBeAllThatBoundsAModel() {
        builder.maximize().add(x);
        Result result = Solver.solve(
                builder.build(),
                OPTIONS.withLazyRows(candidate -> candidate.value(x) > 8 ? List.of(x.atMost(7)) : List.of()));
        assertThat(result).hasToString("OPTIMAL, objective 7.0");
        assertThat(Solver.solve(builder.build(), OPTIONS.withLazyRows(candidate -> List.of()))
                        .doubt())
                .isPresent();
    }

    @Test
    void aListenerStopsEndlessRoundsOfLazyRows() {
        builder.minimize().add(y);
        LazyRows neverEnough = candidate -> List.of(y.atLeast(candidate.value(y) + 1e-4));
        Result result = Solver.solve(builder.build(), OPTIONS.withLazyRows(neverEnough), new Listener() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        });
        assertThat(result.termination()).isEqualTo(Termination.CANCELLED);
    }

    @Test
    void aModelWithoutAnObjectiveCanBeGivenEitherDirection() {
        ModelBuilder edit = builder.build().toBuilder();
        edit.maximize().add(y);
        assertThat(Solver.solve(edit.build()).objective()).hasValue(1000);
    }

    @Test
    void sidesThatCrossMustGiveTheirWholeDistance() {
        builder.constraint().add(y).between(5, 3);
        assertThat(Solver.repair(builder.build(), OPTIONS).orElseThrow().total())
                .isEqualTo(2);
    }

    @Test
    void underALimitTheBestSolutionsFoundAreGiven() {
        Result result = Solver.solve(
                SmallMips.hardKnapsack(100), OPTIONS.withWorkLimit(0.1).withSolutions(4));
        assertThat(result.termination()).isEqualTo(Termination.WORK_LIMIT);
        assertThat(result.statistics().work()).isLessThan(0.11);
        assertThat(result.solutions())
                .hasSize(4)
                .extracting(Solution::objective)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void noAnswerInTimeIsNotFeasible() {
        assertThat(Solver.diagnose(SmallMips.hardKnapsack(40), OPTIONS.withWorkLimit(0))
                        .status())
                .isEqualTo(Status.NO_SOLUTION);
    }

    @Test
    void aValueThatIsRoundButForRoundingComesBackRound() {
        Variable third = builder.continuous("third", 0, 1);
        builder.constraint().add(3, third).equalTo(1);
        builder.constraint().add(1e4, x).atLeast(1e4 * 2.000000001);
        Formulation formulation = Formulation.of(builder.build(), false);
        assertThat(formulation.cleaned(new double[] {2.000000001, 149.99999999829822, 1.0 / 3}))
                .containsExactly(2.000000001, 150, 1.0 / 3);
    }

    @Test
    void rankedObjectivesAreNotLostUnannounced(@TempDir Path folder) throws IOException {
        builder.thenMaximize().add(y);
        assertThatThrownBy(() -> ModelFiles.write(builder.build(), folder.resolve("m.lp")))
                .hasMessageContaining("ranked");
        List<String> warnings = new ArrayList<>();
        ModelFiles.write(builder.build(), folder.resolve("m.lp"), warnings::add);
        assertThat(warnings).first().asString().contains("only the first");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.lp"})
    void aModelAndItsCopyReadEachOthersSolutions(String name, @TempDir Path folder) throws IOException {
        builder.integers("ship to", 0, 9).over(List.of("New York", "Le Havre"));
        Solution point = builder.build().solution(new double[] {1, 2, 3, 4});
        ModelFiles.write(point.model(), folder.resolve(name));
        SolutionFiles.write(point, folder.resolve("a.sol"));
        Solution onCopy = SolutionFiles.read(folder.resolve("a.sol"), ModelFiles.read(folder.resolve(name)));
        SolutionFiles.write(onCopy, folder.resolve("b.sol"));
        assertThat(onCopy.values()).containsExactly(1, 2, 3, 4);
        assertThat(SolutionFiles.read(folder.resolve("b.sol"), point.model()).values())
                .containsExactly(1, 2, 3, 4);
    }

    @Test
    void aRenamingThatIsAmbiguousIsRefused(@TempDir Path folder) throws IOException {
        builder.binary("a b");
        builder.binary("a_b");
        ModelFiles.write(builder.build(), folder.resolve("m.mps"));
        SolutionFiles.write(builder.build().solution(new double[] {0, 0, 1, 0}), folder.resolve("a.sol"));
        assertThatThrownBy(() -> SolutionFiles.read(folder.resolve("a.sol"), ModelFiles.read(folder.resolve("m.mps"))))
                .hasMessageContaining("unknown variable 'a b'");
    }
}
