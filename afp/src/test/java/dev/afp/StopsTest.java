package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.core.Steering;
import dev.afp.lp.LpMethod;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways to stop beside time, work and the relative gap; and steering. */
class StopsTest {
    private static final Model HARD = SmallMips.hardKnapsack(200);
    private static final Options EXACT = Options.defaults().withGap(0).withWorkLimit(5);

    @Property(seed = "1", tries = 300)
    void aCutoffLeavesTheOptimumIfThatBeatsItAndElseSaysSo(@ForAll Random random) {
        Model model = SmallMips.generate(random, 2);
        double sign = Problem.sign(model);
        double optimum = SmallMips.optimum(model);
        double cutoff = Double.isFinite(optimum) ? optimum + random.nextInt(-2, 3) / 2.0 : 0;
        Assume.that(
                cutoff != optimum || model.integerCount() == model.variables().size());
        Options options = EXACT.withGap(random.nextInt(2) / 10.0)
                .withCutoff(sign * cutoff)
                .withSolutions(1 + random.nextInt(2));
        Result result = Solver.solve(model, options);
        assertThat(result.termination()).isEqualTo(Termination.COMPLETED);
        assertThat(result.isCutOff()).isEqualTo(optimum >= cutoff);
        assertThat(result.status()).isEqualTo(optimum < cutoff ? Status.OPTIMAL : Status.NO_SOLUTION);
        assertThat(sign * result.bound().orElseThrow()).isLessThanOrEqualTo(optimum + 1e-6);
        assertThat(result.solutions()).allMatch(each -> sign * each.objective() < cutoff);
        assertThat(result.improvements()).allMatch(each -> sign * each.objective() < cutoff);
    }

    @Property(seed = "1", tries = 200)
    void prioritiesEmphasisAndTheLpMethodKeepTheOptimum(
            @ForAll Random random, @ForAll Emphasis emphasis, @ForAll LpMethod method) {
        Model model = SmallMips.generate(random, 2);
        Map<Variable, Integer> priorities =
                model.variables().stream().collect(Collectors.toMap(x -> x, x -> random.nextInt(-1, 2)));
        Result result = Solver.solve(
                model, EXACT.withPriorities(priorities).withEmphasis(emphasis).withLpMethod(method));
        double optimum = SmallMips.optimum(model);
        assertThat(result.status()).isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
        result.objective()
                .ifPresent(found -> assertThat(Problem.sign(model) * found).isCloseTo(optimum, within(1e-5)));
    }

    @Test
    void onlyTheCandidatesOfTheHighestPriorityAreBranchedOn() {
        int[] candidates = {0, 1, 2, 3};
        assertThat(new Steering(1, new int[] {1, 5, -2, 5, 9}, new long[0], null, null).favour(candidates, 4))
                .isEqualTo(2);
        assertThat(candidates).startsWith(1, 3);
    }

    @Test
    void theEmphasisMovesWorkToTheTree() {
        ToDoubleFunction<Emphasis> nodes = emphasis -> Solver.solve(
                        HARD, EXACT.withWorkLimit(0.6).withEmphasis(emphasis).without(Component.LNS))
                .statistics()
                .nodes();
        assertThat(nodes.applyAsDouble(Emphasis.BOUND)).isGreaterThan(nodes.applyAsDouble(Emphasis.SOLUTIONS));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aSolutionLimitIsExact(int threads) {
        Result result = Solver.solve(HARD, EXACT.withSolutionLimit(3).withThreads(threads));
        assertThat(result.termination()).isEqualTo(Termination.SOLUTION_LIMIT);
        assertThat(result.improvements()).hasSize(3);
        assertThat(result.objective()).hasValue(result.improvements().get(2).objective());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 50})
    void aNodeLimitCountsTheMainTree(int limit) {
        Result result = Solver.solve(
                HARD, EXACT.withNodeLimit(limit).without(Component.LNS).without(Component.PUMP));
        assertThat(result.termination()).isEqualTo(Termination.NODE_LIMIT);
        assertThat(result.statistics().nodes()).isEqualTo(limit);
    }

    @Test
    void aTargetAndAnAbsoluteGapEndTheSearch() {
        Result rough = Solver.solve(HARD, EXACT.withAbsoluteGap(500));
        assertThat(rough.status()).isEqualTo(Status.OPTIMAL);
        assertThat(rough.bound().orElseThrow() - rough.objective().orElseThrow())
                .isStrictlyBetween(0.0, 500.0);

        Result reached = Solver.solve(HARD, EXACT.withTarget(rough.objective().orElseThrow()));
        assertThat(reached.termination()).isEqualTo(Termination.TARGET);
        assertThat(reached.objective().orElseThrow())
                .isGreaterThanOrEqualTo(rough.objective().orElseThrow());
    }

    @Test
    void aDeadlineThatHasPassedIsALimitOfZero() {
        assertThat(Solver.solve(HARD, EXACT.withTimeLimit(Duration.ofSeconds(-3)))
                        .termination())
                .isEqualTo(Termination.TIME_LIMIT);
    }

    @Test
    void theyAllOutliveSerialisation() throws IOException, ClassNotFoundException {
        Options options = EXACT.withAbsoluteGap(2)
                .withTarget(-3)
                .withCutoff(1e9)
                .withSolutionLimit(4)
                .withNodeLimit(5)
                .withEmphasis(Emphasis.BOUND)
                .withLpMethod(LpMethod.INTERIOR_POINT)
                .withPriorities(Map.of(HARD.variables().get(1), -7));
        assertThat(Serial.copy(options)).hasToString(options.toString());
        assertThat(Serial.copy(options).values.priorities).isEqualTo(options.values.priorities);
        Result result = Serial.copy(Solver.solve(
                HARD, options.withStart(Map.of(HARD.variables().get(0), 0.0)).withNodeLimit(100)));
        assertThat(result.isCutOff()).isTrue();
        assertThat(result.start()).isPresent();
    }

    @Test
    void anEquationOfCoinsIsFoundInfeasible() {
        ModelBuilder builder = Model.builder();
        builder.constraint()
                .sum(
                        List.of(9001, 9002, 27007, 45008),
                        coin -> coin,
                        coin -> builder.integer("n" + coin, 0, Double.POSITIVE_INFINITY))
                .equalTo(60_756_749);
        builder.minimize().sum(builder.build().variables());
        assertThat(Solver.solve(builder.build(), EXACT).status()).isEqualTo(Status.INFEASIBLE);
    }
}
