package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.model.Constraint;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Relation;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LazyRowsTest {
    /** A model whose rows are partly left to a callback, which shows one broken row at a time. */
    private static final class Hidden implements LazyRows {
        private final Model open;
        private final List<Relation> rows = new ArrayList<>();
        private final Set<List<Double>> accepted = new HashSet<>();

        Hidden(Model model, Random random) {
            ModelBuilder builder = Model.builder();
            List<Variable> variables = model.variables().stream()
                    .map(x -> x.isInteger()
                            ? builder.integer(x.name(), x.lower(), x.upper())
                            : builder.continuous(x.name(), x.lower(), x.upper()))
                    .toList();
            for (Constraint row : model.constraints()) {
                List<Term> terms = model.terms(row);
                Relation relation = Expression.sum(
                                terms,
                                term -> variables.get(term.variable().index()).times(term.coefficient()))
                        .between(row.lower(), row.upper());
                if (terms.size() < 2 || random.nextInt(3) == 0) {
                    builder.constraint().require(relation);
                } else {
                    rows.add(relation);
                }
            }
            (model.sense() == Sense.MINIMIZE ? builder.minimize() : builder.maximize())
                    .sum(model.variables(), model::cost, x -> variables.get(x.index()))
                    .addConstant(model.objectiveConstant());
            open = builder.build();
        }

        @Override
        public List<Relation> violatedBy(Solution candidate) {
            assertThat(candidate.check().isFeasible()).isTrue();
            List<Relation> broken = rows.stream()
                    .filter(row -> !row.holdsAt(candidate))
                    .limit(1)
                    .toList();
            if (broken.isEmpty()) {
                accepted.add(values(candidate));
            }
            return broken;
        }

        private static List<Double> values(Solution solution) {
            return Arrays.stream(solution.values()).boxed().toList();
        }

        Result solve(Options options) {
            Result result = Solver.solve(open, options.withGap(0).withLazyRows(this));
            result.solutions().forEach(solution -> assertThat(accepted).contains(values(solution)));
            return result;
        }
    }

    private static void assertOptimum(Result result, Model model, double optimum) {
        assertThat(result.status()).isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
        result.objective()
                .ifPresent(value -> assertThat(Problem.sign(model) * value)
                        .isCloseTo(optimum, within(1e-5 * (1 + Math.abs(optimum)))));
    }

    @Property(seed = "1")
    void hiddenRowsGiveTheEnumeratedOptimum(@ForAll Random random) {
        Model model = SmallMips.generate(random, 3);
        Options options = Options.defaults().withThreads(random.nextInt(8) == 0 ? 3 : 1);
        assertOptimum(new Hidden(model, random).solve(options), model, SmallMips.optimum(model));
    }

    /** The trees are long enough for rows to age and come back, for restarts, and for threads to trade nodes. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 4"})
    void aLongSearchFindsWhatTheWholeModelHas(int seed, int threads) {
        Random random = new Random(seed);
        ModelBuilder builder = Model.builder();
        List<Variable> items =
                IntStream.range(0, 26).mapToObj(j -> builder.binary("item" + j)).toList();
        for (int i = 0; i < 300; i++) {
            builder.constraint()
                    .sum(items, x -> random.nextInt(3) == 0 ? random.nextInt(1, 100) : 0, x -> x)
                    .atMost(330);
        }
        builder.maximize().sum(items, x -> random.nextInt(500, 700), x -> x);
        Model model = builder.build();
        Options options = Options.defaults().withThreads(threads).withMemoryLimit(8L << 20);
        Result result = new Hidden(model, random).solve(options);
        assertOptimum(
                result,
                model,
                -Solver.solve(model, Options.defaults().withGap(0)).objective().orElseThrow());
        assertThat(result.statistics().nodes()).isGreaterThan(100);
    }

    @Test
    void threadsThatGatherRowsRepeatTheirResult() {
        Hidden hidden = new Hidden(SmallMips.hardKnapsack(60), new Random(1));
        Options options = Options.defaults().withThreads(4).withWorkLimit(0.03);
        Result first = hidden.solve(options);
        Result second = hidden.solve(options);
        assertThat(second.solution().orElseThrow().values())
                .isEqualTo(first.solution().orElseThrow().values());
        assertThat(second.statistics().work()).isEqualTo(first.statistics().work());
    }

    /** Without the lazy rows, the two columns could be merged, or one of them be put at its bound. */
    @Test
    void columnsThatOnlyLazyRowsTellApartAreKept() {
        ModelBuilder builder = Model.builder();
        Variable a = builder.integer("a", 0, 5);
        Variable b = builder.integer("b", 0, 5);
        Variable idle = builder.binary("idle");
        builder.constraint().add(a).add(b).atMost(7);
        builder.maximize().add(a).add(b).add(-0.25, idle);
        List<Relation> rows = List.of(a.minus(idle.times(2)).atMost(0), b.atMost(4));
        Result result = Solver.solve(
                builder.build(),
                Options.defaults()
                        .withLazyRows(point ->
                                rows.stream().filter(row -> !row.holdsAt(point)).toList()));
        assertThat(result.solution().orElseThrow().values()).containsExactly(2, 4, 1);
    }
}
