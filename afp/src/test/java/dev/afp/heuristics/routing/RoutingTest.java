package dev.afp.heuristics.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class RoutingTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Property(seed = "1")
    void aDemandTakesTheShortestPathThatFloydAndWarshallFind(@ForAll Random random) {
        int nodes = random.nextInt(2, 9);
        ModelBuilder builder = Model.builder();
        List<ConstraintBuilder> balances = rows(builder, nodes);
        double[][] distance = new double[nodes][nodes];
        Arrays.stream(distance).forEach(row -> Arrays.fill(row, NONE));
        for (int arc = 0; arc < 3 * nodes; arc++) {
            int from = arc % nodes;
            int to = (from + (arc < nodes ? 1 : random.nextInt(1, nodes))) % nodes;
            int cost = random.nextInt(20);
            Variable flow = builder.continuous("flow" + arc, 0, NONE);
            builder.minimize().add(cost, flow);
            balances.get(from).add(-1, flow);
            balances.get(to).add(flow);
            distance[from][to] = Math.min(distance[from][to], cost);
        }
        int sink = random.nextInt(1, nodes);
        IntStream.range(0, nodes).forEach(node -> balances.get(node).equalTo(node == 0 ? -7 : node == sink ? 7 : 0));
        for (int via = 0; via < nodes; via++) {
            for (double[] row : distance) {
                for (int to = 0; to < nodes; to++) {
                    row[to] = Math.min(row[to], row[via] + distance[via][to]);
                }
            }
        }
        Model model = builder.build();

        assertThat(model.solution(routed(model)).objective()).isCloseTo(7 * distance[0][sink], within(1e-9));
    }

    @Property(seed = "2")
    void aPointThatItAcceptsPassesTheModelsCheck(@ForAll Random random) {
        Model model = random.nextBoolean() ? SmallMips.generate(random, 4) : StructuredMips.network(random);
        Problem problem = Problem.of(model).withWholeBounds(1e-6);
        double[] point = problem.rounded(new double[problem.columnCount]);
        boolean wasFeasible = problem.satisfies(point);

        boolean holds = new Routing(
                        problem, point, new Pricing(random.nextDouble(), random.nextDouble()), Budget.unlimited())
                .run();

        Statistics.collect(holds && !wasFeasible);
        Statistics.coverage(it -> it.check(true).percentage(share -> share > 20));
        if (holds) {
            assertThat(model.solution(point).check().violations()).isEmpty();
        }
    }

    /** Apart, each sink would pay 10 for its own arc. Once the first is open, the second is a step of 2 away. */
    @Test
    void aChargeThatIsPaidIsFreeForLaterDemands() {
        ModelBuilder builder = Model.builder();
        List<ConstraintBuilder> balances = rows(builder, 3);
        for (int[] arc : new int[][] {{0, 1, 10}, {0, 2, 10}, {1, 2, 2}}) {
            Variable open = builder.binary("open" + arc[0] + arc[1]);
            Variable flow = builder.continuous("flow" + arc[0] + arc[1], 0, NONE);
            builder.constraint().add(flow).add(-100, open).atMost(0);
            builder.minimize().add(arc[2], open);
            balances.get(arc[0]).add(-1, flow);
            balances.get(arc[1]).add(flow);
        }
        balances.get(0).equalTo(-7);
        balances.get(1).equalTo(3);
        balances.get(2).equalTo(4);

        assertThat(routed(builder.build())).containsExactly(1, 7, 0, 0, 1, 4);
    }

    /** Two customers fill a small site each for 10, or half of the large one, which costs 12. */
    @Test
    void pricingByUsePrefersALargeSiteToTheCheapestOne() {
        ModelBuilder builder = Model.builder();
        List<ConstraintBuilder> served = rows(builder, 2);
        for (int[] site : new int[][] {{0, 5, 10}, {1, 5, 10}, {2, 10, 12}}) {
            Variable open = builder.binary("open" + site[0]);
            builder.minimize().add(site[2], open);
            ConstraintBuilder load = builder.constraint().add(-site[1], open);
            for (int customer = 0; customer < 2; customer++) {
                Variable share = builder.continuous("share" + site[0] + "of" + customer, 0, 1);
                builder.constraint().add(share).add(-1, open).atMost(0);
                served.get(customer).add(share);
                load.add(5, share);
            }
            load.atMost(0);
        }
        served.forEach(row -> row.equalTo(1));
        Model model = builder.build();

        assertThat(model.solution(routed(model, Pricing.USUAL)).objective()).isEqualTo(20);
        assertThat(model.solution(routed(model, Pricing.BY_USE)).objective()).isEqualTo(12);
    }

    /** The first worker takes the only job that the second can do, and has to give it back. */
    @Test
    void anEarlierChoiceIsEjectedIfThereIsNoOtherWay() {
        ModelBuilder builder = Model.builder();
        Variable firstOnA = builder.binary("firstOnA");
        Variable firstOnB = builder.binary("firstOnB");
        Variable secondOnA = builder.binary("secondOnA");
        builder.minimize().add(firstOnA).add(5, firstOnB).add(secondOnA);
        builder.constraint().add(firstOnA).add(firstOnB).equalTo(1);
        builder.constraint().add(secondOnA).equalTo(1);
        builder.constraint().add(firstOnA).add(secondOnA).atMost(1);

        assertThat(routed(builder.build())).containsExactly(0, 1, 1);
    }

    @Test
    void anItemGoesWholeIntoTheFirstBinThatHasRoom() {
        ModelBuilder builder = Model.builder();
        int[] sizes = {6, 5, 4, 5};
        List<ConstraintBuilder> placed = rows(builder, sizes.length);
        for (int bin = 0; bin < 4; bin++) {
            Variable used = builder.binary("used" + bin);
            builder.minimize().add(used);
            ConstraintBuilder load = builder.constraint().add(-10, used);
            for (int item = 0; item < sizes.length; item++) {
                Variable put = builder.binary("put" + item + "in" + bin);
                placed.get(item).add(put);
                load.add(sizes[item], put);
            }
            load.atMost(0);
        }
        placed.forEach(row -> row.equalTo(1));

        assertThat(routed(builder.build())).containsExactly(1, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void aRowThatNeedsManyOfItsColumnsIsNotReadForEach() {
        ModelBuilder builder = Model.builder();
        ConstraintBuilder total = builder.constraint();
        for (int j = 0; j < 20_000; j++) {
            Variable x = builder.continuous("x" + j, 0, 1);
            builder.minimize().add(20_000 - j, x);
            total.add(x);
        }
        total.atLeast(10_000);
        Model model = builder.build();

        assertThat(model.solution(routed(model)).objective()).isEqualTo(10_000 * 10_001 / 2.0);
    }

    private static List<ConstraintBuilder> rows(ModelBuilder builder, int count) {
        return IntStream.range(0, count).mapToObj(row -> builder.constraint()).toList();
    }

    private static double[] routed(Model model) {
        return routed(model, Pricing.FULL);
    }

    private static double[] routed(Model model, Pricing pricing) {
        double[] point = new double[model.variables().size()];
        assertThat(new Routing(Problem.of(model), point, pricing, Budget.unlimited()).run())
                .isTrue();
        return point;
    }
}
