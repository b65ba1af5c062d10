package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PumpsTest {
    private static final Model HARD = SmallMips.hardKnapsack(60);
    private static final List<Algorithm> VARIANTS =
            List.of(Algorithm.AFP_PROP, Algorithm.AFP_CUTS, Algorithm.AFP_REPLICA);

    private record Row(long run, int index, double alpha, double distance, String neighbourhood) {}

    private record Traced(Result result, List<Row> rows) {}

    private static Options options(Algorithm algorithm, long iterations) {
        return Options.defaults()
                .withAlgorithm(algorithm)
                .withGap(0)
                .withPump(PumpOptions.defaults().withIterations(iterations));
    }

    private static Traced trace(Model model, Options options) {
        List<Row> rows = new ArrayList<>();
        Result result = Solver.solve(model, options, new Listener() {
            @Override
            public void pumped(PumpIteration step) {
                rows.add(new Row(step.run(), step.index(), step.alpha(), step.distance(), step.neighbourhood()));
            }
        });
        return new Traced(result, rows);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void theTraceHasOneRowForEachIterationInTheOrderOfItsRun(Algorithm algorithm) {
        Traced traced = trace(HARD, options(algorithm, 203));
        assertThat(traced.result().statistics().iterations()).isEqualTo(203);
        assertThat(traced.rows()).hasSize(203);
        Map<Long, Integer> lengths = new HashMap<>();
        for (Row row : traced.rows()) {
            assertThat(row.index()).isEqualTo(lengths.merge(row.run(), 1, Integer::sum));
        }
        assertThat(lengths).hasSize((int) traced.result().statistics().runs());
    }

    @ParameterizedTest
    @EnumSource(names = {"AFP_PROP", "AFP_CUTS"})
    void aVariantGivesTheBoundEvenWithoutIterations(Algorithm variant) {
        Result idle = Solver.solve(HARD, options(variant, 0));
        Result busy = Solver.solve(HARD, options(variant, 1000));
        assertThat(idle.statistics().iterations()).isZero();
        assertThat(idle.solution()).isEmpty();
        assertThat(idle.bound().orElseThrow()).isGreaterThan(busy.objective().orElseThrow());
        assertThat(idle.statistics().nodes()).isZero();
    }

    @Test
    void replicasShareTheIterationsAmongThreadsAndRepeat() {
        Options options = options(Algorithm.AFP_REPLICA, 600).withThreads(3);
        Traced first = trace(HARD, options);
        Traced second = trace(HARD, options);

        assertThat(first.rows()).hasSizeBetween(200, 600).containsExactlyInAnyOrderElementsOf(second.rows());
        assertThat(first.result().objective())
                .isPresent()
                .isEqualTo(second.result().objective());
    }

    @Test
    void theChainIsTracedWithItsTemperatureUnlessThatIsOff() {
        for (boolean anneals : List.of(true, false)) {
            List<PumpIteration> steps = new ArrayList<>();
            Options options = Options.defaults().withGap(0).withWorkLimit(0.1);
            Solver.solve(HARD, anneals ? options : options.without(Component.ANNEALING), new Listener() {
                @Override
                public void pumped(PumpIteration iteration) {
                    steps.add(iteration);
                }
            });
            steps.removeIf(step -> !step.neighbourhood().equals("chain"));

            assertThat(steps).isNotEmpty().allMatch(step -> step.acceptance() >= 0 && step.acceptance() <= 1);
            assertThat(steps)
                    .filteredOn(step -> step.distance() == 0)
                    .isNotEmpty()
                    .allMatch(step -> step.energy() == step.quality());
            assertThat(steps.stream().anyMatch(step -> step.temperature() > 0)).isEqualTo(anneals);
        }
    }

    /** Either variable can be whole, so first stages succeed, but never both. */
    @Test
    void aFirstStageAloneIsNoSuccessfulRun() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.binary("x");
        Variable y = builder.binary("y");
        builder.constraint().add(2, x).add(2, y).equalTo(1);
        builder.minimize().add(1, x).add(2, y);
        List<Integer> stages = new ArrayList<>();
        Result result = Solver.solve(builder.build(), options(Algorithm.AFP, 600), new Listener() {
            @Override
            public void pumped(PumpIteration step) {
                stages.add(step.stage());
            }
        });
        assertThat(stages).contains(1, 2);
        assertThat(result.statistics().successfulRuns()).isZero();
    }

    @Property(seed = "1", tries = 600)
    void ourVariantsSolveSmallModelsWithGeneralIntegers(@ForAll Random random) {
        Model model = SmallMips.generate(random, 2);
        double optimum = SmallMips.optimum(model);
        Assume.that(Double.isFinite(optimum));
        Algorithm variant = VARIANTS.get(random.nextInt(VARIANTS.size()));
        Result result = Solver.solve(model, options(variant, 400).withPresolve(false));
        assertThat(result.solution()).isPresent();
        Statistics.label("optimal")
                .collect(Problem.sign(model) * result.objective().orElseThrow() <= optimum + 1e-5)
                .coverage(seen -> seen.check(true).percentage(share -> share > 97));
    }

    @Test
    void withoutAnnealingNoMoveOfARunIsWorse() {
        for (boolean anneals : List.of(true, false)) {
            List<PumpIteration> steps = new ArrayList<>();
            Options options = Options.defaults()
                    .withAlgorithm(Algorithm.AFP_1)
                    .withPump(PumpOptions.defaults().withIterations(500));
            Solver.solve(
                    SmallMips.hardKnapsack(40),
                    anneals ? options : options.without(Component.ANNEALING),
                    new Listener() {
                        @Override
                        public void pumped(PumpIteration iteration) {
                            steps.add(iteration);
                        }
                    });
            assertThat(IntStream.range(1, steps.size())
                            .anyMatch(k -> steps.get(k).index() > 1
                                    && steps.get(k).distance()
                                            > steps.get(k - 1).distance() + 1e-6))
                    .isEqualTo(anneals);
        }
    }
}
