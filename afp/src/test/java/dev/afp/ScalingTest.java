package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.lp.LinearProgram;
import dev.afp.model.Constraint;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Expression;
import dev.afp.model.Indicator;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The unit in which a row or an objective is stated changes no answer. */
class ScalingTest {
    private static final Options EXACT = Options.defaults().withGap(0);

    private static double power(Random random) {
        return Double.parseDouble("1e-" + random.nextInt(13));
    }

    /** Each row times its own power of ten, and a soft row's price divided by it. */
    private static Model withShrunkRows(Model model, Random random) {
        ModelBuilder builder = model.toBuilder();
        for (Constraint row : model.constraints()) {
            double factor = model.terms(row).isEmpty() ? 1 : power(random);
            ConstraintBuilder shrunk = builder.remove(row)
                    .constraint(row.name())
                    .sum(model.terms(row), term -> factor * term.coefficient(), Term::variable);
            row.indicator().filter(Indicator::whenOne).ifPresent(on -> shrunk.onlyIf(on.variable()));
            row.indicator().filter(on -> !on.whenOne()).ifPresent(on -> shrunk.onlyIfNot(on.variable()));
            row.price().ifPresent(price -> shrunk.soft(price / factor));
            shrunk.between(factor * row.lower(), factor * row.upper());
        }
        return builder.build();
    }

    private static void assertOptimum(Result result, double leastCost) {
        assertThat(result.status()).isEqualTo(Double.isFinite(leastCost) ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.leansOnTolerance()).isFalse();
        result.objective()
                .ifPresent(value ->
                        assertThat(Problem.sign(result.model()) * value).isCloseTo(leastCost, within(1e-6)));
    }

    @Property(seed = "1")
    void aRowMayBeMultipliedByAnyPowerOfTen(@ForAll Random random, @ForAll boolean presolves) {
        Model model = random.nextInt(4) == 0 ? StructuredMips.network(random) : SmallMips.generate(random, 3);
        assertOptimum(
                Solver.solve(withShrunkRows(model, random), EXACT.withPresolve(presolves)), SmallMips.optimum(model));
    }

    @Property(seed = "2", tries = 500)
    void soMayARowThatIsSoftOrConditional(@ForAll Random random) {
        RichMip mip = new RichMip(random, 1);
        assertOptimum(
                Solver.solve(withShrunkRows(mip.model, random), EXACT),
                mip.feasiblePoints().stream()
                        .mapToDouble(point -> mip.cost(0, point))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
    }

    @Property(seed = "3", tries = 300)
    void theCheckJudgesEveryPointAlike(@ForAll Random random) {
        RichMip mip = new RichMip(random, 1);
        Model shrunk = withShrunkRows(mip.model, random);
        for (double[] point : RichMip.grid(1)) {
            assertThat(shrunk.solution(point).check().isFeasible()).isEqualTo(mip.violation(point) == 0);
        }
    }

    @Property(seed = "4", tries = 300)
    void aLinearProgramKeepsItsOptimumAndItsDualsProveIt(@ForAll Random random) {
        Model model = SmallMips.generate(random, 3);
        Model shrunk = withShrunkRows(model, random);
        LinearProgram plain = LinearProgram.of(model);
        LinearProgram lp = LinearProgram.of(shrunk);
        assertThat(lp.solve()).isEqualTo(plain.solve());
        Prices prices =
                Solver.solve(shrunk, EXACT.withRelaxation(true)).prices().orElse(null);
        if (prices != null) {
            assertThat(lp.objective()).isCloseTo(plain.objective(), within(1e-6));
            double[] reduced =
                    shrunk.variables().stream().mapToDouble(shrunk::cost).toArray();
            double[] reducedInLp = reduced.clone();
            for (Constraint row : shrunk.constraints()) {
                for (Term term : shrunk.terms(row)) {
                    reduced[term.variable().index()] -= prices.dual(row) * term.coefficient();
                    reducedInLp[term.variable().index()] -= lp.dual(row.index()) * term.coefficient();
                }
            }
            assertThat(shrunk.variables().stream()
                            .mapToDouble(prices::reducedCost)
                            .toArray())
                    .containsExactly(reduced, within(1e-6));
            assertThat(shrunk.variables().stream().mapToDouble(lp::reducedCost).toArray())
                    .containsExactly(reducedInLp, within(1e-6));
        }
    }

    /** The oracle gives each objective a weight that outweighs all later ones, which vertices of these small models allow. */
    @Property(seed = "5", tries = 500)
    void soMayAnyRankedObjective(@ForAll Random random) {
        Model model = SmallMips.generate(random, 3);
        List<Expression> goals = Stream.generate(
                        () -> Expression.sum(model.variables(), x -> x.times(random.nextInt(-2, 3))))
                .limit(2)
                .toList();
        ModelBuilder weighted = model.toBuilder().clearObjectives();
        weighted.minimize().add(1e5, goals.get(0)).add(goals.get(1));
        Model single = weighted.build();
        ModelBuilder ranked = model.toBuilder().clearObjectives();
        ranked.maximize().add(-power(random), goals.get(0)).addConstant(random.nextInt(2));
        ranked.thenMinimize().add(power(random), goals.get(1));
        Result result = Solver.solve(ranked.build(), EXACT);
        Optional<Solution> best = SmallMips.feasiblePoints(single).stream()
                .map(single::solution)
                .min(Comparator.comparingDouble(Solution::objective));
        assertThat(result.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.leansOnTolerance()).isFalse();
        best.ifPresent(oracle -> goals.forEach(goal ->
                assertThat(result.solution().orElseThrow().value(goal)).isCloseTo(oracle.value(goal), within(1e-6))));
    }

    @ParameterizedTest
    @CsvSource({"1e-6, 2e-6", "1, 1.0000001", "1e-12, 1.000000001e-12"})
    void theFirstObjectiveIsNotGivenUpForTheSecond(double cheap, double expensive) {
        ModelBuilder builder = Model.builder();
        Variable a = builder.binary("a");
        Variable b = builder.binary("b");
        builder.constraint().add(a).add(b).equalTo(1);
        builder.minimize().add(cheap, a).add(expensive, b);
        builder.thenMinimize().add(9, a).add(b);
        assertThat(Solver.solve(builder.build(), EXACT).solution().orElseThrow().objectives())
                .containsExactly(cheap, 9.0);
    }

    @Test
    void aRepairAndAConflictSeeSmallRows() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.continuous("x", 0, 5);
        Constraint need = builder.constraint("need").add(1e-9, x).atLeast(8e-9);
        assertThat(Solver.diagnose(builder.build(), EXACT)
                        .conflict()
                        .orElseThrow()
                        .constraints())
                .containsExactly(need);
        assertThat(Solver.repair(builder.build(), EXACT).orElseThrow().amounts().get(need))
                .isCloseTo(3e-9, within(1e-15));
    }

    /** Fuel gives a third of itself in heat, by two rows whose last digits differ. Buying heat costs 90 in place of 6. */
    @ParameterizedTest
    @CsvSource({
        "9, true, 650",
        "10, true, 650",
        "11, true, 650",
        "12, true, 650",
        "13, true, 650",
        "14, true, 650",
        "9, false, 637.5",
        "10, false, 637.5",
        "12, false, 637.5",
        "14, false, 637.5"
    })
    void aModelThatIsFeasibleOnlyWithinTheToleranceIsOptimisedThere(int digits, boolean whole, double optimum) {
        ModelBuilder builder = Model.builder();
        Variable fuel = builder.continuous("fuel", 50, 1000);
        Variable heat = builder.continuous("heat", 0, 1000);
        Variable bought = builder.continuous("bought", 0, 1000);
        Variable run = whole ? builder.binary("run") : builder.continuous("run", 0, 1);
        builder.constraint()
                .add(Double.parseDouble("0." + "3".repeat(digits + 1)), fuel)
                .atMost(heat);
        builder.constraint()
                .add(Double.parseDouble("0." + "3".repeat(digits)), fuel)
                .atLeast(heat);
        builder.constraint().add(heat).add(bought).atLeast(100);
        builder.constraint().add(fuel).atMost(run.times(400));
        builder.minimize().add(2, fuel).add(50, run).add(90, bought);
        for (boolean presolves : List.of(true, false)) {
            Result result = Solver.solve(builder.build(), EXACT.withPresolve(presolves));
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(1e-5));
            assertThat(result.solution().orElseThrow().value(bought)).isZero();
            // A miss below 1e-9 is no more than a simplex leaves on any model.
            assertThat(result.leansOnTolerance() || digits > 10).isTrue();
        }
    }
}
