package dev.afp.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.core.Search;
import dev.afp.core.propagation.Probing;
import dev.afp.engine.Part;
import dev.afp.engine.Plan;
import dev.afp.engine.Workers;
import dev.afp.lp.LpMethod;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpPlan;
import dev.afp.sparse.Budget;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class PresolveTest {
    @Property(seed = "1")
    void keepsTheOptimumAndPostsolvesToAFeasiblePoint(@ForAll Random random) {
        Model model = SmallMips.generate(random, 4);
        assertKeepsTheOptimum(model, new PresolveTask(Problem.of(model), Budget.unlimited()).finish());
    }

    @Property(seed = "2", tries = 1750)
    void soDoesEachRuleAlone(@ForAll Random random, @ForAll Rule rule) {
        Model model = switch (rule) {
            case DOMINANCE -> StructuredMips.nearTwins(random);
            case PARITY -> StructuredMips.lights(random);
            case SPARSITY -> StructuredMips.nestedRows(random);
            case SUBSET_SUM -> StructuredMips.sparseSums(random);
            default -> StructuredMips.followers(random);
        };
        Workspace work = new Workspace(Problem.of(model), Budget.unlimited());
        Followers followers = new Followers(work, new RowRanges(work));
        IntStream rows = IntStream.range(0, work.rowGone.length);
        switch (rule) {
            case INEQUALITY -> rows.filter(row -> !work.isEquation(row)).forEach(followers::reduceInequality);
            case EQUATION -> rows.filter(work::isEquation).forEach(followers::reduceEquation);
            case PARITY -> new Parities(work).reduce();
            case DOMINANCE -> new Dominance(work, new RowRanges(work)).reduce();
            case SPARSITY -> new Sparsification(work).reduce();
            case SUBSET_SUM -> new SubsetSums(work, new RowRanges(work)).reduce();
            case WHOLE_COLUMN ->
                IntStream.range(0, work.columnGone.length).forEach(new ImpliedIntegers(work)::inColumn);
        }
        Statistics.label(rule.name())
                .collect(work.changes > 0)
                .coverage(seen -> seen.check(true).percentage(share -> share > 20));
        assertKeepsTheOptimum(model, work.infeasible ? null : work.extract());
    }

    @Property(seed = "3", tries = 300)
    void soDoTheyAmongAllOtherRules(@ForAll Random random) {
        Model model = random.nextBoolean() ? StructuredMips.nearTwins(random) : StructuredMips.followers(random);
        assertKeepsTheOptimum(model, new PresolveTask(Problem.of(model), Budget.unlimited()).finish());
    }

    @Property(seed = "5", tries = 300)
    void subsetSumsLeaveSidesThatAreReached(@ForAll Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = IntStream.range(0, 5)
                .mapToObj(j -> builder.integer("x" + j, 0, 1 + j % 3))
                .toList();
        int side = random.nextInt(1, 700);
        builder.constraint()
                .sum(x, each -> random.nextInt(2, 260), each -> each)
                .atMost(side);
        Problem problem = Problem.of(builder.build());
        Workspace work = new Workspace(problem, Budget.unlimited());
        new SubsetSums(work, new RowRanges(work)).reduce();
        assertThat(work.rowUpper[0])
                .isEqualTo(SmallMips.feasiblePoints(builder.build()).stream()
                        .mapToDouble(point -> problem.rows.dot(0, point))
                        .max()
                        .orElseThrow());
    }

    @Property(seed = "6", tries = 400)
    void probingTiesFlowsToTheChoicesThatFixThem(@ForAll Random random) {
        Model model = StructuredMips.singleSourcing(random);
        Problem problem = Problem.of(model);
        Problem probed = Probing.tighten(problem, Budget.unlimited());
        boolean tiesAFlow = probed != null
                && IntStream.range(problem.integers.length, problem.columnCount)
                        .anyMatch(j -> probed.columns.length(j) > problem.columns.length(j));
        Statistics.label("tied")
                .collect(tiesAFlow)
                .coverage(seen -> seen.check(true).percentage(share -> share > 50));
        assertThat(SmallMips.feasiblePoints(model)).allMatch(point -> probed != null && probed.satisfies(point));
        assertKeepsTheOptimum(model, new PresolveTask(problem, Budget.unlimited()).finish());
    }

    /** The oracle sees the objective as costs, and the bounds of its column as a row. */
    @Property(seed = "4", tries = 300)
    void aColumnThatStandsForTheObjectiveGivesItsCostToItsRow(@ForAll Random random) {
        Model base = SmallMips.generate(random, 0);
        Expression total = Expression.sum(base.variables(), x -> x.times(4 * base.cost(x)));
        double lower = random.nextBoolean() ? Double.NEGATIVE_INFINITY : random.nextInt(-200, 20);
        double upper = random.nextInt(20, 200);
        ModelBuilder direct = base.toBuilder().clearObjectives();
        direct.constraint("range").add(total).between(lower, upper);
        direct.minimize().add(total);
        ModelBuilder indirect = base.toBuilder().clearObjectives();
        Variable z =
                random.nextBoolean() ? indirect.integer("z", lower, upper) : indirect.continuous("z", lower, upper);
        indirect.constraint("definition").add(total).equalTo(z);
        indirect.minimize().add(z);
        Model model = indirect.build();
        Workspace work = new Workspace(Problem.of(model), Budget.unlimited());
        new ColumnReductions(work).absorbSlack(z.index());
        assertThat(work.columnGone[z.index()]).isTrue();
        double optimum = SmallMips.optimum(direct.build());
        assertKeepsTheOptimum(model, optimum, work.infeasible ? null : work.extract());
        assertKeepsTheOptimum(model, optimum, new PresolveTask(Problem.of(model), Budget.unlimited()).finish());
    }

    enum Rule {
        INEQUALITY,
        EQUATION,
        WHOLE_COLUMN,
        DOMINANCE,
        PARITY,
        SPARSITY,
        SUBSET_SUM
    }

    private static void assertKeepsTheOptimum(Model model, Reduction reduction) {
        assertKeepsTheOptimum(model, SmallMips.optimum(model), reduction);
    }

    private static void assertKeepsTheOptimum(Model model, double optimum, Reduction reduction) {
        Problem problem = Problem.of(model);
        if (reduction == null) {
            assertThat(optimum).isInfinite();
            return;
        }
        Search search = SmallMips.search(reduction.problem, 0);
        Set<Part> off = EnumSet.complementOf(EnumSet.of(Part.TREE));
        Workers.run(search, new Plan(off, false, LpMethod.AUTO, 1 << 24, PumpPlan.USUAL, false, null), 1);
        assertThat(search.hasIncumbent()).isEqualTo(Double.isFinite(optimum));
        for (double[] point : search.pool.solutions()) {
            double[] original = reduction.expand(point);
            assertThat(model.solution(original).check().violations()).isEmpty();
            assertThat(problem.objective(original)).isCloseTo(reduction.problem.objective(point), within(1e-5));
            assertThat(search.objective()).isCloseTo(optimum, within(1e-5));
        }
    }
}
