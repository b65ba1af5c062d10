package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.afp.io.ModelFiles;
import dev.afp.lp.LinearProgram;
import dev.afp.lp.LpStatus;
import dev.afp.model.Constraint;
import dev.afp.model.Expression;
import dev.afp.model.Functions;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Quadratic;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.model.UnsupportedModelException;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Quadratic objectives, against enumeration and against the conditions of optimality. */
class QuadraticTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Options EXACT = Options.defaults().withGap(1e-7).withWorkLimit(5);

    /** Squares of random sums, often too few for a definite matrix, in the direction that suits the model. */
    private static Model withSquares(Model linear, Random random) {
        List<Variable> variables = linear.variables();
        Quadratic squares = Quadratic.sum(
                IntStream.rangeClosed(0, random.nextInt(2 * variables.size()))
                        .boxed()
                        .toList(),
                k -> Quadratic.square(
                        Expression.sum(variables, x -> random.nextInt(3) == 0 ? random.nextInt(-3, 4) : 0, x -> x)
                                .plus(random.nextInt(-4, 5) / 2.0)));
        return plus(linear, squares.times(linear.sense() == Sense.MAXIMIZE ? -0.5 : 0.5));
    }

    private static Model plus(Model model, Quadratic terms) {
        ModelBuilder builder = model.toBuilder();
        (model.sense() == Sense.MAXIMIZE ? builder.maximize() : builder.minimize()).add("curved", terms);
        return builder.build();
    }

    private static Model throughSomeFormat(Model model, Random random) throws IOException, ClassNotFoundException {
        int kind = random.nextInt(4);
        if (kind >= 2) {
            return kind == 2 ? model : Serial.copy(model);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFiles.write(model, out, ModelFiles.Format.values()[kind], warning -> {});
        return ModelFiles.read(new ByteArrayInputStream(out.toByteArray()), "copy", warning -> {});
    }

    private static void assertOptimum(Result result, double expected) {
        assertThat(result.status()).isEqualTo(expected == NONE ? Status.INFEASIBLE : Status.OPTIMAL);
        if (expected < NONE) {
            assertThat(Problem.sign(result.model()) * result.objective().orElseThrow())
                    .isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
            assertThat(Problem.sign(result.model()) * result.bound().orElseThrow())
                    .isLessThan(expected + 1e-6 * (1 + Math.abs(expected)));
        }
    }

    private static double leastOver(Model linear, ToDoubleFunction<double[]> objective) {
        return SmallMips.feasiblePoints(linear).stream()
                .mapToDouble(point -> Problem.sign(linear) * objective.applyAsDouble(point))
                .min()
                .orElse(NONE);
    }

    @Property(seed = "1", tries = 300)
    void anIntegerModelEndsOnTheBestOfAllItsPoints(@ForAll Random random) throws IOException, ClassNotFoundException {
        Model linear = SmallMips.generate(random, 0);
        Model convex = withSquares(linear, random);
        List<Variable> binaries = linear.variables().stream()
                .filter(x -> x.lower() == 0 && x.upper() == 1)
                .toList();
        Model model =
                random.nextBoolean() || binaries.size() < linear.variables().size()
                        ? convex
                        : plus(
                                convex,
                                Quadratic.sum(
                                        binaries,
                                        x -> Quadratic.product(x, binaries.get(random.nextInt(binaries.size())))
                                                .times(random.nextInt(-9, 10))));
        assertOptimum(
                Solver.solve(throughSomeFormat(model, random), EXACT.withThreads(random.nextInt(8) == 0 ? 2 : 1)),
                leastOver(linear, point -> model.solution(point).objective()));
    }

    /** The continuous solves that it rests on are checked by the next property. */
    @Property(seed = "1", tries = 60)
    void aMixedModelEndsOnTheBestOfItsContinuousPrograms(@ForAll Random random) {
        Model linear = SmallMips.generate(random, 3);
        Model model = withSquares(linear, random);
        assertOptimum(Solver.solve(model, EXACT), leastOver(linear, point -> {
            ModelBuilder fixed = model.toBuilder();
            model.variables().stream().filter(Variable::isInteger).forEach(x -> fixed.fix(x, point[x.index()]));
            return Solver.solve(fixed.build(), EXACT.withRelaxation(true))
                    .objective()
                    .orElseThrow();
        }));
    }

    @Property(seed = "1", tries = 500)
    void aContinuousOptimumMeetsTheConditionsOfKarushKuhnAndTucker(@ForAll Random random)
            throws IOException, ClassNotFoundException {
        Model linear = SmallMips.generate(random, 5);
        Model model = throughSomeFormat(withSquares(linear, random), random);
        Result result = Solver.solve(model, EXACT.withRelaxation(true));
        if (LinearProgram.of(linear).solve() == LpStatus.INFEASIBLE) {
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            return;
        }
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        Solution point = result.solution().orElseThrow();
        Prices prices = result.prices().orElseThrow();
        double sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
        double[] reduced =
                model.variables().stream().mapToDouble(x -> slope(point, x)).toArray();
        for (Constraint row : model.constraints()) {
            model.terms(row).forEach(term -> reduced[term.variable().index()] -= prices.dual(row) * term.coefficient());
            assertComplementary(sign * prices.dual(row), point.activity(row), row.lower(), row.upper());
        }
        model.variables()
                .forEach(x -> assertComplementary(sign * reduced[x.index()], point.value(x), x.lower(), x.upper()));
    }

    /** A central difference is exact for a quadratic. */
    private static double slope(Solution point, Variable x) {
        double[] values = point.values();
        values[x.index()] += 1;
        double above = point.model().solution(values).objective();
        values[x.index()] -= 2;
        return (above - point.model().solution(values).objective()) / 2;
    }

    private static void assertComplementary(double multiplier, double value, double lower, double upper) {
        assertThat(Math.abs(multiplier) * Math.min(1, Math.abs(value - (multiplier > 0 ? lower : upper))))
                .isLessThan(1e-4);
    }

    /** Each item is off, or costs its charge and a parabola; three spellings of that must agree with the closed form. */
    @Property(seed = "1", tries = 60)
    void switchedSquaresKeepTheirOptimum(@ForAll Random random) {
        ModelBuilder builder = Model.builder();
        double expected = 0;
        for (int k = 0; k < 8; k++) {
            double wanted = random.nextInt(-12, 13) / 2.0;
            double weight = random.nextInt(1, 5);
            int kind = random.nextInt(3);
            double charge = kind == 0 ? 0 : random.nextInt(30);
            Variable x = kind == 0 ? builder.semiContinuous("x" + k, 2, 5) : builder.continuous("x" + k, -5, 5);
            Variable on = builder.binary("on" + k);
            if (kind == 1) {
                builder.constraint().require(x.atMost(on.times(5)));
                builder.constraint().require(x.atLeast(on.times(-5)));
            } else if (kind == 2) {
                builder.constraint().add(x).onlyIfNot(on).equalTo(0);
            }
            builder.minimize()
                    .add(charge, on)
                    .add(Quadratic.square(x.minus(wanted)).times(weight));
            double miss = wanted - Math.max(x.lower(), Math.min(5, wanted));
            expected += Math.min(weight * wanted * wanted, charge + weight * miss * miss);
        }
        assertOptimum(Solver.solve(builder.build(), EXACT), expected);
    }

    /** With Σx ≥ Σt + d, the optimum of Σw(x − t)² is d²/Σ(1/w), and for whole x that of adding the cheapest unit d times. */
    @Property(seed = "1", tries = 300)
    void aHeavySquareDoesNotHideALightOne(@ForAll Random random) {
        boolean whole = random.nextBoolean();
        int span = whole ? 8 : 4;
        double[] weights = random.ints(4, -span, span + 1)
                .mapToDouble(power -> Math.pow(10, power))
                .toArray();
        int[] targets = random.ints(weights.length, 0, 5).toArray();
        int excess = random.nextInt(1, 9);
        ModelBuilder builder = Model.builder();
        List<Variable> x = new ArrayList<>();
        for (int j = 0; j < weights.length; j++) {
            x.add(whole ? builder.integer("x" + j, 0, 100) : builder.continuous("x" + j, 0, Double.POSITIVE_INFINITY));
            builder.minimize().add(Quadratic.square(x.get(j).minus(targets[j])).times(weights[j]));
        }
        builder.constraint("sum").sum(x).atLeast(Arrays.stream(targets).sum() + excess);
        double optimum = whole
                ? Arrays.stream(weights)
                        .flatMap(weight -> IntStream.range(0, excess).mapToDouble(step -> weight * (2 * step + 1)))
                        .sorted()
                        .limit(excess)
                        .sum()
                : excess
                        * excess
                        / Arrays.stream(weights).map(weight -> 1 / weight).sum();
        Result result = Solver.solve(builder.build());
        if (whole && result.doubt().isPresent()) {
            assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        } else {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(2e-4 * optimum));
        }
    }

    @Test
    void whatIsNotConvexIsRefusedByName() {
        ModelBuilder builder = Model.builder();
        Variable good = builder.continuous("good", -1, 1);
        Variable bad = builder.continuous("bad", -1, 1);
        builder.minimize().add(Quadratic.square(good)).add(Quadratic.square(bad).times(-1));
        Model model = builder.build();
        assertThatExceptionOfType(UnsupportedModelException.class)
                .isThrownBy(() -> Solver.solve(model))
                .withMessageContaining("not convex")
                .withMessageContaining("'bad'");
        assertThat(Solver.refusal(model)).isPresent();
        assertThat(Solver.solve(builder.fix(bad, 1).build()).objective()).hasValue(-1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearProgram.of(model))
                .withMessageContaining("quadratic");
        builder.thenMinimize().add(good);
        assertThat(Solver.refusal(builder.build()).orElseThrow()).contains("only the last");
    }

    @Test
    void aBinaryTimesAnAmountNeedNotBeConvex() {
        ModelBuilder builder = Model.builder();
        Variable on = builder.binary("on");
        Variable amount = builder.continuous("amount", 0, 10);
        builder.maximize()
                .add(Quadratic.product(on, amount).times(6))
                .add(Quadratic.square(amount).times(-1))
                .add(-5, on);
        assertOptimum(Solver.solve(builder.build(), EXACT), -4);
    }

    @Test
    void aCovarianceOfFewSamplesMayBeRounded() {
        Random random = new Random(1);
        double[][] samples = IntStream.range(0, 5)
                .mapToObj(k -> random.doubles(20, 0.1, 1).toArray())
                .toArray(double[][]::new);
        double[][] covariance = new double[20][20];
        ModelBuilder builder = Model.builder();
        List<Variable> shares = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            int own = i;
            Arrays.setAll(
                    covariance[i],
                    j -> Math.rint(1e4
                                    * Arrays.stream(samples)
                                            .mapToDouble(sample -> sample[own] * sample[j])
                                            .sum())
                            / 1e4);
            shares.add(builder.continuous("share" + i, 0, 1));
        }
        builder.constraint().sum(shares).equalTo(1);
        Model rounded = plus(builder.build(), Quadratic.form(shares, covariance));
        Model exact = plus(
                builder.build(),
                Quadratic.sum(
                        List.of(samples),
                        sample -> Quadratic.square(Expression.sum(shares, x -> sample[x.index()], x -> x))));
        Result result = Solver.solve(rounded);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow())
                .isCloseTo(Solver.solve(exact).objective().orElseThrow(), within(1e-4));
    }

    @Test
    void aDirectionWithoutCurvatureIsARay() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.continuous("x", 0, NONE);
        Variable y = builder.integer("y", 0, NONE);
        builder.minimize().add(Quadratic.square(x.minus(y))).add(-1, x);
        Result result = Solver.solve(builder.build(), EXACT);
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.ray()).extracting(Term::variable).containsExactly(x, y);
    }

    @Test
    void partsFunctionsRanksAndPricesWorkWithSquares() {
        ModelBuilder builder = Model.builder();
        Variable own = builder.continuous("own", 0, 10);
        Variable lots = builder.integer("lots", 0, 10);
        Constraint demand = builder.constraint("demand").add(own).add(3, lots).atLeast(10);
        builder.minimize().add("lots", lots.times(7)).add("overtime", Quadratic.square(Functions.max(own.minus(2), 0)));
        Result result = Solver.priced(Solver.solve(builder.build(), EXACT), EXACT);
        assertThat(result.solution().orElseThrow().costByPart())
                .containsExactly(Map.entry("lots", 14.0), Map.entry("overtime", 4.0));
        assertThat(result.prices().orElseThrow().dual(demand)).isCloseTo(4, within(1e-6));

        builder.clearObjectives().minimize().add(lots);
        builder.thenMinimize().add(Quadratic.square(own.minus(4)));
        assertThat(Solver.solve(builder.build(), EXACT).solution().orElseThrow().objectives())
                .containsExactly(0.0, 36.0);
    }
}
