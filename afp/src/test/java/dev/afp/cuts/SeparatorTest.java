package dev.afp.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.propagation.Domain;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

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
        Point point = new Point(problem, new Domain(problem, budget), lp, budget);
        VariableBounds bounds = new VariableBounds(point, problem.rowCount);
        CutPool pool = new CutPool(problem, budget);
        CutGenerator generator = new CutGenerator(point, bounds, pool, budget);
        new CutSets(problem, point, bounds, generator, pool, budget).separate(new Rng(0));
        RowsBuilder cuts = pool.select(point, 100, 10_000);
        Statistics.label("cut sets")
                .collect(cuts.size() > 0)
                .coverage(seen -> seen.check(true).percentage(share -> share > 25));
        Problem withCuts = problem.withRows(cuts.build(problem.columnCount));
        assertThat(SmallMips.feasiblePoints(model)).allMatch(withCuts::satisfies);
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
        Separator separator = new Separator(problem, domain, lp, budget, new Rng(random.nextLong()));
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
