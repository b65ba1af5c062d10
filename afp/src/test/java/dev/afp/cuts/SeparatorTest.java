package dev.afp.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.core.propagation.Domain;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeparatorTest {
    @Property(seed = "1")
    void noCutRemovesAFeasiblePoint(@ForAll Random random) {
        assertValidCuts(SmallMips.generate(random, 3), random);
    }

    @Property(seed = "2", tries = 300)
    void norInANetworkOrAmongParities(@ForAll Random random) {
        assertValidCuts(
                random.nextBoolean() ? StructuredMips.network(random) : StructuredMips.parities(random, 9), random);
    }

    @Property(seed = "4", tries = 300)
    void norWhereBinariesImplyMuch(@ForAll Random random) {
        assertValidCuts(
                random.nextBoolean() ? StructuredMips.singleSourcing(random) : StructuredMips.conflicts(random),
                random);
    }

    @Property(seed = "5", tries = 300)
    void cliquesTakeInFalseLiteralsAndStayValid(@ForAll Random random) {
        Model model = StructuredMips.conflicts(random);
        Problem problem = Problem.of(model);
        Budget budget = Budget.unlimited();
        Simplex lp = new Simplex(problem, budget);
        assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
        Domain domain = new Domain(problem, budget);
        Point point = new Point(problem, domain, lp, budget);
        CutPool pool = new CutPool(problem, budget);
        new Implications(point, domain, pool, new VariableBounds(point, problem.rowCount), budget)
                .separate(new ImpliedBounds(problem, domain, budget));
        Problem.Rows cuts =
                LpCuts.rows(pool.select(point, 100, 10_000, Long.MAX_VALUE)).build(problem.columnCount);
        Statistics.label("extended")
                .collect(Arrays.stream(cuts.matrix().index).anyMatch(j -> !point.isFractional(j)))
                .coverage(seen -> seen.check(true).percentage(share -> share > 30));
        assertThat(SmallMips.feasiblePoints(model)).allMatch(problem.withRows(cuts)::satisfies);
    }

    /** They are given the first vertex alone, and must find a cut on a good share of the networks. */
    @Property(seed = "3", tries = 400)
    void cutSetsFireAndAreValid(@ForAll Random random) {
        Model model = StructuredMips.network(random);
        Problem problem = Problem.of(model);
        Budget budget = Budget.unlimited();
        Simplex lp = new Simplex(problem, budget);
        if (lp.solve() != Outcome.OPTIMAL) {
            return;
        }
        RowsBuilder cuts = cutSets(problem, lp, budget);
        Statistics.label("cut sets")
                .collect(cuts.size() > 0)
                .coverage(seen -> seen.check(true).percentage(share -> share > 25));
        Problem withCuts = problem.withRows(cuts.build(problem.columnCount));
        assertThat(SmallMips.feasiblePoints(model)).allMatch(withCuts::satisfies);
    }

    private static RowsBuilder cutSets(Problem problem, Simplex lp, Budget budget) {
        Point point = new Point(problem, new Domain(problem, budget), lp, budget);
        VariableBounds bounds = new VariableBounds(point, problem.rowCount);
        CutPool pool = new CutPool(problem, budget);
        CutGenerator generator = new CutGenerator(point, bounds, pool, budget);
        new CutSets(problem, point, bounds, generator, pool, budget).separate(new Rng(0));
        return LpCuts.rows(pool.select(point, 100, 10_000, Long.MAX_VALUE));
    }

    /** Three arcs are a quarter open, and one carries the demand. The most violated cut holds the other two's flows. */
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0"})
    void aCutSetOnBinariesAloneIsAddedWhereFlowsAreFree(double flowCost, long expected) {
        ModelBuilder builder = Model.builder();
        ConstraintBuilder demand = builder.constraint();
        for (int arc = 0; arc < 3; arc++) {
            Variable open = builder.binary("open" + arc);
            Variable flow = builder.continuous("flow" + arc, 0, 100);
            builder.constraint().add(flow).atMost(open.times(100));
            builder.constraint().add(0.4, open).atLeast(0.1);
            builder.minimize().add(open).add(flowCost, flow);
            demand.add(flow);
        }
        demand.equalTo(1);
        Problem problem = Problem.of(builder.build());
        Budget budget = Budget.unlimited();
        Simplex lp = new Simplex(problem, budget);
        assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
        SparseMatrix cuts =
                cutSets(problem, lp, budget).build(problem.columnCount).matrix();
        assertThat(IntStream.range(0, cuts.start.length - 1)
                        .filter(cut -> Arrays.stream(cuts.index, cuts.start[cut], cuts.start[cut + 1])
                                .allMatch(j -> problem.integer[j]))
                        .count())
                .isEqualTo(expected);
    }

    /** Every row leads to the one long column. Its searches once took time without counting as work. */
    @Test
    void theSearchForAPartnerRowCountsAsWork() {
        ModelBuilder builder = Model.builder();
        Variable level = builder.continuous("level", 0, 100);
        builder.minimize().add(5000, level);
        int rows = 2000;
        for (int row = 0; row < rows; row++) {
            Variable own = builder.continuous("own" + row, 0, 1);
            builder.constraint().add(level).add(own).atLeast(5);
            builder.minimize().add(own);
        }
        Problem problem = Problem.of(builder.build());
        Budget other = Budget.unlimited();
        Simplex lp = new Simplex(problem, other);
        assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
        Point point = new Point(problem, new Domain(problem, other), lp, other);
        VariableBounds bounds = new VariableBounds(point, problem.rowCount);
        CutGenerator generator = new CutGenerator(point, bounds, new CutPool(problem, other), other);
        Budget budget = Budget.unlimited();
        new Aggregation(problem, point, bounds, generator, new Rng(0), budget).separate();
        assertThat(budget.work()).isBetween(100L * rows, 1000L * rows);
    }

    private static void assertValidCuts(Model model, Random random) {
        Problem problem = Problem.of(model);
        List<double[]> points = SmallMips.feasiblePoints(model);
        Budget budget = Budget.unlimited();
        Domain domain = new Domain(problem, budget);
        Simplex lp = new Simplex(problem, budget);
        Separator separator =
                new Separator(problem, domain, new LpCuts(lp, budget), budget, new Rng(random.nextLong()));
        int found = 0;
        for (int round = 0; round < 6 && domain.propagate(); round++) {
            domain.flushTo(lp);
            if (lp.solve() == Outcome.OPTIMAL) {
                found += separator.separate();
                Problem withCuts = problem.withAllRows(lp.rows());
                assertThat(points).allMatch(point -> withCuts.satisfies(point));
                // Other costs lead to other vertices, and so to other cuts.
                lp.setCosts(random.doubles(problem.columnCount, -1, 1).toArray());
            }
        }
        Statistics.label("cuts found")
                .collect(found > 0)
                .coverage(seen -> seen.check(true).percentage(share -> share > 40));
    }
}
