package dev.afp.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.SmallMips;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.lp.LinearProgram;
import dev.afp.lp.LpStatus;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.model.Variables2;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LogicTest {
    /** The oracle is the LP's own maximum of the sum. */
    @Property(seed = "1")
    void noPointGoesBeyondASumsBound(@ForAll Random random) {
        Model model = SmallMips.generate(random, 3);
        Problem problem = Problem.of(model).relaxed();
        int[] columns = IntStream.range(0, problem.columnCount)
                .filter(j -> random.nextInt(3) > 0)
                .toArray();
        Terms sum = new Terms(
                columns,
                random.ints(columns.length, -1, 8)
                        .mapToDouble(a -> a == 0 ? 0.1 : a)
                        .toArray());
        double direction = random.nextBoolean() ? 1 : -1;
        LinearProgram lp = LinearProgram.of(model);
        model.variables().forEach(x -> lp.setCost(x, 0));
        for (int k = 0; k < columns.length; k++) {
            lp.setCost(model.variables().get(columns[k]), -Problem.sign(model) * direction * sum.coefficients()[k]);
        }
        Assume.that(lp.solve() == LpStatus.OPTIMAL);
        double[] point = model.variables().stream().mapToDouble(lp::value).toArray();
        assertThat(new SumBounds(problem).greatest(sum, 3, direction))
                .isGreaterThan(direction * (sum.at(point) - 3) - 1e-6);
    }

    @Test
    void anIndicatorBesideACapacityIsAsTightAsABigM() {
        assertThat(relaxation(sites(true))).isCloseTo(relaxation(sites(false)), within(1e-6));
    }

    /** The equation bounds the sum only to within its rounding, which the ratio of the coefficients makes about 0.5. */
    @Test
    void aRowOfBillionsDoesNotCutASumShort() {
        ModelBuilder builder = Model.builder();
        Variable count = builder.integer("count", 0, 40);
        Variable extra = builder.continuous("extra", 0, 40);
        Variable stock = builder.continuous("stock", 56786908.4, 56786908.4);
        Variable on = builder.binary("on");
        builder.constraint().add(0.003, count).add(1000, stock).equalTo(56786908400.048);
        builder.constraint().onlyIf(on).add(250, count).add(-0.81, extra).equalTo(3984.61);
        builder.minimize().add(count).add(extra).add(on);
        assertThat(Solver.solve(builder.build()).objective()).hasValue(16);
    }

    private static double relaxation(Model model) {
        Formulation formulation = Formulation.of(model, false);
        Simplex lp = new Simplex(formulation.problem, Budget.unlimited());
        assertThat(lp.solve()).isEqualTo(Outcome.OPTIMAL);
        return formulation.scale.objective(lp.objective());
    }

    private static Model sites(boolean indicators) {
        Random random = new Random(1);
        ModelBuilder builder = Model.builder();
        List<Integer> customers = IntStream.range(0, 30).boxed().toList();
        List<Integer> sites = IntStream.range(0, 8).boxed().toList();
        double[] demand = random.ints(customers.size(), 5, 35).asDoubleStream().toArray();
        Variables2<Integer, Integer> share = builder.reals("share", 0, 1).over(sites, customers);
        customers.forEach(customer ->
                builder.constraint().sum(share.sliceSecond(customer)).equalTo(1));
        for (int site : sites) {
            Variable open = builder.binary("open" + site);
            Expression load = share.slice(site).sum(customer -> demand[customer]);
            if (indicators) {
                builder.constraint().add(load).atMost(150);
                builder.constraint().onlyIfNot(open).add(load).atMost(0);
            } else {
                builder.constraint().add(load).add(-150, open).atMost(0);
            }
            builder.minimize()
                    .add(random.nextInt(300, 600), open)
                    .add(share.slice(site).sum(customer -> random.nextInt(1, 99)));
        }
        return builder.build();
    }

    /** The oracle reads the function's value off its points. */
    @Property(seed = "2", tries = 60)
    void aLongSetInterpolatesBetweenNeighbours(@ForAll Random random) {
        boolean single = random.nextInt(4) == 0;
        double[] heights = random.ints((single ? 490 : 10) + random.nextInt(60), -50, 50)
                .asDoubleStream()
                .toArray();
        int left = random.nextInt(heights.length - 1);
        double beyond = single ? 0 : random.nextInt(5) / 4.0;
        Result result = Solver.solve(
                curve(heights, left + beyond, single, random),
                Options.defaults().withThreads(1));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow())
                .isCloseTo((1 - beyond) * heights[left] + beyond * heights[left + 1], within(1e-4));
    }

    /** Members of either sign, some whole and some without bounds. The oracle solves the model once for each pair of neighbours. */
    @Property(seed = "3", tries = 150)
    void aLongSetIsAsGoodAsItsBestPair(@ForAll Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> members = IntStream.range(0, random.nextInt(22, 30))
                .mapToObj(k -> random.nextInt(6) == 0
                        ? builder.integer("x" + k, -random.nextInt(3), random.nextInt(4))
                        : builder.continuous(
                                "x" + k,
                                random.nextInt(60) == 0 ? 0.5 : -random.nextInt(3),
                                random.nextInt(9) == 0 ? Double.POSITIVE_INFINITY : 1 + random.nextInt(9)))
                .toList();
        builder.constraint().sum(members, x -> random.nextInt(1, 9), x -> x).between(random.nextInt(40), 40);
        builder.constraint().sum(members, x -> random.nextInt(-9, 9), x -> x).equalTo(random.nextInt(-20, 20));
        builder.minimize().sum(members, x -> random.nextInt(-9, 9), x -> x);
        Options options = Options.defaults().withThreads(1).withGap(0);
        OptionalDouble best = IntStream.range(0, members.size() - 1)
                .mapToObj(k -> {
                    ModelBuilder pair = builder.build().toBuilder();
                    members.stream()
                            .filter(x -> x.index() < k || x.index() > k + 1)
                            .forEach(x -> pair.constraint().add(x).equalTo(0));
                    return Solver.solve(pair.build(), options).objective();
                })
                .flatMapToDouble(OptionalDouble::stream)
                .min();
        builder.sos2("set", members);
        Result result = Solver.solve(builder.build(), options);
        assertThat(result.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        best.ifPresent(value -> assertThat(result.objective().orElseThrow()).isCloseTo(value, within(1e-5)));
    }

    @Test
    void aSetOfThousandsTakesLittleWork() {
        Random random = new Random(1);
        double[] heights = random.ints(5000, 1, 1000).asDoubleStream().toArray();
        Result result = Solver.solve(
                curve(heights, 3210.5, false, random),
                Options.defaults().withThreads(1).withWorkLimit(0.5));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo((heights[3210] + heights[3211]) / 2, within(1e-3));
    }

    /** Some weights are stated with the opposite sign. */
    private static Model curve(double[] heights, double at, boolean single, Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> weights = IntStream.range(0, heights.length)
                .mapToObj(k -> random.nextInt(5) == 0
                        ? builder.continuous("w" + k, Double.NEGATIVE_INFINITY, 0)
                        : builder.continuous("w" + k, 0, Double.POSITIVE_INFINITY))
                .toList();
        ToDoubleFunction<Variable> sign = weight -> weight.upper() > 0 ? 1 : -1;
        builder.constraint().sum(weights, sign, weight -> weight).equalTo(1);
        builder.constraint()
                .sum(weights, weight -> sign.applyAsDouble(weight) * weight.index(), weight -> weight)
                .equalTo(at);
        builder.minimize()
                .sum(weights, weight -> sign.applyAsDouble(weight) * heights[weight.index()], weight -> weight);
        if (single) {
            builder.sos1("curve", weights);
        } else {
            builder.sos2("curve", weights);
        }
        return builder.build();
    }
}
