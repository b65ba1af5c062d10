package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.io.ModelFiles;
import dev.afp.model.Constraint;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Relation;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Every construct of the modelling API against enumeration. */
class ModellingTest {
    private static final Options EXACT = Options.defaults().withGap(0);

    private static void assertOptimum(RichMip mip, Model model) {
        Result result = Solver.solve(model, EXACT);
        OptionalDouble optimum = mip.feasiblePoints().stream()
                .mapToDouble(point -> mip.cost(0, point))
                .min();
        assertThat(result.status()).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        optimum.ifPresent(
                value -> assertThat(mip.goals.get(0).sign() * result.objective().orElseThrow())
                        .isCloseTo(value, within(1e-5)));
    }

    @Property(seed = "1", tries = 300)
    void everyPointIsJudgedByTheDefinitions(@ForAll Random random) {
        RichMip mip = new RichMip(random, 2);
        for (double[] point : RichMip.grid(1)) {
            Solution solution = mip.model.solution(point);
            assertThat(solution.check().isFeasible()).isEqualTo(mip.violation(point) == 0);
            assertThat(mip.goals.get(0).sign() * solution.objective()).isEqualTo(mip.cost(0, point));
            assertThat(solution.costByPart().values().stream()
                            .mapToDouble(part -> part)
                            .sum())
                    .isEqualTo(solution.objective());
            assertThat(solution.expanded().check().isFeasible()).isEqualTo(mip.violation(point) == 0);
            assertThat(solution.expanded().objectives()).isEqualTo(solution.objectives());
        }
    }

    @Property(seed = "2")
    void theOptimumIsProvedAlsoAfterARoundTrip(@ForAll Random random, @ForAll ModelFiles.Format format)
            throws IOException {
        RichMip mip = new RichMip(random, 1);
        Statistics.label("indicators")
                .collect(mip.model.expanded().constraints().stream()
                        .anyMatch(row ->
                                row.name().startsWith("_") && row.indicator().isPresent()))
                .coverage(seen -> seen.check(true).percentage(share -> share > 10));
        assertOptimum(mip, mip.model);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ModelFiles.write(mip.model, file, format, warning -> {});
        assertOptimum(mip, ModelFiles.read(new ByteArrayInputStream(file.toByteArray()), "copy", warning -> {}));
    }

    @Property(seed = "3", tries = 300)
    void eachObjectiveIsBestWithinTheTolerancesOfTheEarlierOnes(@ForAll Random random) {
        RichMip mip = new RichMip(random, 3);
        List<double[]> points = mip.feasiblePoints();
        Result result = Solver.solve(mip.model, EXACT);
        assertThat(result.status()).isEqualTo(points.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        for (int k = 0; k < 3 && !points.isEmpty(); k++) {
            int rank = k;
            double most = points.stream()
                            .mapToDouble(point -> mip.cost(rank, point))
                            .min()
                            .orElseThrow()
                    + (rank < 2 ? mip.goals.get(rank).tolerance() : 0);
            points = points.stream()
                    .filter(point -> mip.cost(rank, point) <= most)
                    .toList();
            assertThat(points).contains(result.solution().orElseThrow().values());
        }
    }

    @Property(seed = "4", tries = 200)
    void severalSolutionsAreTheBestThatDiffer(@ForAll Random random) {
        RichMip mip = new RichMip(random, 1);
        Result result = Solver.solve(mip.model, EXACT.withSolutions(5));
        assertThat(result.termination()).isEqualTo(Termination.COMPLETED);
        assertThat(result.solutions().stream().map(each -> mip.cost(0, each.values()) + 0.0))
                .containsExactlyElementsOf(mip.feasiblePoints().stream()
                        .map(point -> mip.cost(0, point) + 0.0)
                        .sorted()
                        .limit(5)
                        .toList());
        assertThat(result.solutions().stream().map(each -> Arrays.toString(each.values())))
                .doesNotHaveDuplicates();
    }

    @Property(seed = "5", tries = 500)
    void aRepairIsTheLeastAndAConflictHasNoPoint(@ForAll Random random) {
        RichMip mip = new RichMip(random, 1);
        boolean feasible = !mip.feasiblePoints().isEmpty();
        Statistics.label("feasible")
                .collect(feasible)
                .coverage(seen -> seen.check(false).percentage(share -> share > 8));
        Diagnosis diagnosis = Solver.diagnose(mip.model, EXACT);
        assertThat(diagnosis.status()).isEqualTo(feasible ? Status.FEASIBLE : Status.INFEASIBLE);
        if (feasible) {
            return;
        }
        Conflict conflict = diagnosis.conflict().orElseThrow();
        assertThat(RichMip.grid(6))
                .noneMatch(point -> conflict.lowerBounds().stream().allMatch(x -> point[x.index()] >= x.lower())
                        && conflict.upperBounds().stream().allMatch(x -> point[x.index()] <= x.upper())
                        && mip.rules.stream()
                                .filter(rule -> conflict.constraints().contains(rule.constraint()))
                                .allMatch(rule -> rule.missed().applyAsDouble(point) == 0));
        Repair repair = Solver.repair(
                        mip.model,
                        mip.model.constraints().stream()
                                .filter(row -> row.name().startsWith("rule"))
                                .toList(),
                        EXACT)
                .orElseThrow();
        assertThat(repair.isProved()).isTrue();
        assertThat(repair.total())
                .isCloseTo(
                        RichMip.grid(3).stream()
                                .mapToDouble(mip::violation)
                                .min()
                                .orElseThrow(),
                        within(1e-5));
    }

    @Property(seed = "6", tries = 500)
    void lazyRowsGiveTheOptimumOfTheWholeModel(@ForAll Random random) {
        Model whole = SmallMips.generate(random, 2);
        ModelBuilder part = whole.toBuilder();
        List<Relation> hidden = new ArrayList<>();
        for (Constraint row : whole.constraints()) {
            if (random.nextInt(3) > 0) {
                part.remove(row);
                hidden.add(Expression.sum(whole.terms(row), Term::coefficient, Term::variable)
                        .between(row.lower(), row.upper()));
            }
        }
        LazyRows lazy = candidate ->
                hidden.stream().filter(row -> !row.holdsAt(candidate)).limit(1).toList();
        Result result = Solver.solve(
                part.build(), EXACT.withLazyRows(lazy).withThreads(random.nextInt(10) == 0 ? 2 : 1), new Listener() {
                    @Override
                    public void improved(Improvement improvement, Solution solution) {
                        assertThat(lazy.violatedBy(solution)).isEmpty();
                    }
                });
        double optimum = SmallMips.optimum(whole);
        assertThat(result.status()).isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
        result.objective()
                .ifPresent(value -> assertThat(Problem.sign(whole) * value).isCloseTo(optimum, within(1e-4)));
    }

    @Property(seed = "7", tries = 300)
    void aSerialisedResultHasTheSameModelAndSolutions(@ForAll Random random) throws Exception {
        RichMip mip = new RichMip(random, 2);
        Options options = EXACT.withSeed(random.nextLong())
                .withSolutions(2)
                .without(Component.CUTS)
                .withStart(mip.model.solution(new double[5]));
        Result result = Solver.solve(mip.model, options);
        Result copy = Serial.copy(result);
        assertThat(Serial.bytes(copy)).isEqualTo(Serial.bytes(result));
        for (Result same : List.of(copy, Solver.solve(copy.model(), Serial.copy(options)))) {
            assertThat(same.solutions().stream().map(Solution::objectives))
                    .containsExactlyElementsOf(result.solutions().stream()
                            .map(Solution::objectives)
                            .toList());
            assertThat(same.statistics().work()).isEqualTo(result.statistics().work());
        }
    }
}
