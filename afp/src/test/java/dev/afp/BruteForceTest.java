package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.lp.LinearProgram;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Constraint;
import dev.afp.model.Expression;
import dev.afp.model.Functions;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class BruteForceTest {
    private static void assertProved(Model model, Options options) {
        double optimum = SmallMips.optimum(model);
        Result result = Solver.solve(model, options.withGap(0));
        Statistics.label("status")
                .collect(result.status())
                .coverage(seen -> seen.check(Status.INFEASIBLE).percentage(share -> share > 2));
        assertThat(result.status()).isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
        result.solution()
                .ifPresent(best ->
                        assertThat(Problem.sign(model) * best.objective()).isCloseTo(optimum, within(1e-5)));
    }

    @Property(seed = "1")
    void theDefaultSolverProvesTheOptimum(@ForAll Random random) {
        assertProved(
                SmallMips.generate(random, 3),
                Options.defaults().withSeed(random.nextLong()).withThreads(random.nextInt(10) == 0 ? 3 : 1));
    }

    @Property(seed = "2")
    void soDoesAnyChoiceOfPartsWithTheTree(@ForAll Random random) {
        Options options = Options.defaults().withPresolve(random.nextBoolean());
        for (Component part : Component.values()) {
            options = part != Component.TREE && random.nextInt(3) > 0 ? options.without(part) : options;
        }
        assertProved(SmallMips.generate(random, 3), options);
    }

    /** With the tree alone, its orbits decide what is searched. */
    @Property(seed = "5", tries = 600)
    void theTreeKeepsAnOptimumAmongSymmetries(@ForAll Random random) {
        Options options = Options.defaults().withPresolve(false);
        for (Component part : List.of(
                Component.LOCAL_SEARCH,
                Component.PUMP,
                Component.DIVES,
                Component.LNS,
                Component.CUTS,
                Component.LEARNING)) {
            options = options.without(part);
        }
        assertProved(
                random.nextInt(3) == 0 ? StructuredMips.parities(random, 12) : StructuredMips.symmetric(random),
                options);
    }

    @Property(seed = "7", tries = 200)
    void theColumnsBoundsAloneGiveTheOptimumOfTheModelWithoutRows(@ForAll Random random) {
        Problem problem = Problem.of(SmallMips.generate(random, 3));
        Problem rowless = new Problem(
                new RowsBuilder().build(problem.columnCount), problem.variables(), problem.cost, problem.offset);
        Simplex lp = new Simplex(rowless, Budget.unlimited());
        double least = lp.solve() == Outcome.OPTIMAL ? lp.objective() + problem.offset : Double.NEGATIVE_INFINITY;
        assertThat(problem.leastObjective()).isCloseTo(least, within(1e-9));
    }

    /** The nearest that a whole combination can come to a target depends only on the greatest common divisor. */
    @Property(seed = "6", tries = 200)
    void unboundedIntegersThatOffsetEachOtherAreProvedAtOnce(@ForAll Random random) {
        ModelBuilder builder = Model.builder();
        int[] sizes = random.ints(random.nextInt(2, 5), 1, 13).toArray();
        Expression net = Expression.sum(
                IntStream.range(0, sizes.length).boxed().toList(),
                k -> k == 0 ? sizes[k] : -sizes[k],
                k -> builder.integer("x" + k, random.nextInt(3), Double.POSITIVE_INFINITY));
        double target = random.nextInt(-99, 99) + 0.25;
        builder.minimize().add(Functions.abs(net.minus(target)));
        Result result = Solver.solve(builder.build(), Options.defaults().withWorkLimit(0.05));
        int step = Arrays.stream(sizes)
                .reduce((a, b) ->
                        BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue())
                .orElseThrow();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow())
                .isCloseTo(Math.abs(target - step * Math.rint(target / step)), within(1e-6));
        assertThat(result.statistics().nodes()).isLessThan(100);
    }

    @Property(seed = "3")
    void noPumpClaimsMoreThanIsTrue(@ForAll Random random, @ForAll Algorithm algorithm) {
        Model model = SmallMips.generate(random, 2);
        double optimum = SmallMips.optimum(model);
        Result result = Solver.solve(
                model,
                Options.defaults()
                        .withAlgorithm(algorithm)
                        .withGap(0)
                        .withPump(PumpOptions.defaults().withIterations(200)));
        double sign = Problem.sign(model);
        Statistics.label("solved")
                .collect(result.solution().isPresent())
                .coverage(seen -> seen.check(true).percentage(share -> share > 75));
        result.bound().ifPresent(bound -> assertThat(sign * bound).isLessThanOrEqualTo(optimum + 1e-5));
        result.solution()
                .ifPresent(best -> assertThat(best.check().violations()).isEmpty());
        if (result.status() == Status.OPTIMAL) {
            assertThat(sign * result.objective().orElseThrow()).isCloseTo(optimum, within(1e-5));
        }
        assertThat(result.status())
                .isNotIn(Double.isFinite(optimum) ? Status.INFEASIBLE : Status.FEASIBLE, Status.UNBOUNDED);
    }

    @Property(seed = "4")
    void presolvedRelaxationsGetTheirDualsBack(@ForAll Random random) {
        Model model = SmallMips.generate(random, 6);
        Result result = Solver.solve(model, Options.defaults().withRelaxation(true));
        LinearProgram plain = LinearProgram.of(model);
        assertThat(result.status().name()).isEqualTo(plain.solve().name());
        if (result.status() == Status.OPTIMAL) {
            assertThat(result.objective().orElseThrow()).isCloseTo(plain.objective(), within(1e-6));
            assertThat(dualBound(model, result)).isCloseTo(plain.objective(), within(1e-5));
        }
    }

    private static double dualBound(Model model, Result result) {
        double[] reduced = model.variables().stream().mapToDouble(model::cost).toArray();
        double bound = model.objectiveConstant();
        for (Constraint row : model.constraints()) {
            double dual = result.prices().orElseThrow().dual(row);
            model.terms(row).forEach(term -> reduced[term.variable().index()] -= dual * term.coefficient());
            bound += best(model, dual, row.lower(), row.upper());
        }
        for (Variable x : model.variables()) {
            assertThat(result.prices().orElseThrow().reducedCost(x)).isCloseTo(reduced[x.index()], within(1e-6));
            bound += best(model, reduced[x.index()], x.lower(), x.upper());
        }
        return bound;
    }

    private static double best(Model model, double factor, double lower, double upper) {
        return Math.abs(factor) < 1e-10 ? 0 : factor * (Problem.sign(model) * factor > 0 ? lower : upper);
    }
}
