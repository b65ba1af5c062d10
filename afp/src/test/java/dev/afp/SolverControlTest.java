package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.core.Search;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.tree.Root;
import dev.afp.tree.Tree;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, stops, starts, threads and repeatability. */
class SolverControlTest {
    private static final Model HARD = SmallMips.hardKnapsack(200);

    private static List<Object> outcome(Result result) {
        Statistics counts = result.statistics();
        return List.of(
                Arrays.toString(result.solution().orElseThrow().values()),
                result.bound(),
                counts.simplexIterations(),
                counts.nodes(),
                counts.projections());
    }

    @ParameterizedTest
    @CsvSource({
        "AUTO, 1, 0.04",
        "AUTO, 3, 0.04",
        "AUTO, 2, 0.7",
        "AFP, 1, 0.04",
        "FPC, 1, 0.04",
        "AFP_CUTS, 1, 0.04",
        "AFP_REPLICA, 2, 0.04"
    })
    void theSameSeedAndWorkGiveTheSameResult(Algorithm algorithm, int threads, double work) {
        Options options =
                Options.defaults().withAlgorithm(algorithm).withThreads(threads).withWorkLimit(work);
        List<Object> first = outcome(Solver.solve(HARD, options));
        assertThat(outcome(Solver.solve(HARD, options))).isEqualTo(first);
        assertThat(outcome(Solver.solve(HARD, options.withSeed(1)))).isNotEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aListenerStopsTheSearchAndNoThreadIsLeft(int threads) {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        List<Double> heard = new ArrayList<>();
        Result result = Solver.solve(HARD, Options.defaults().withThreads(threads), new Listener() {
            @Override
            public void improved(Improvement improvement, Solution solution) {
                heard.add(solution.objective());
            }

            @Override
            public boolean shouldStop() {
                return heard.size() >= 3;
            }
        });
        assertThat(result.termination()).isEqualTo(Termination.CANCELLED);
        assertThat(heard).isSorted().endsWith(result.objective().orElseThrow());
        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "true, 2", "false, 1", "false, 2"})
    void anotherThreadEndsTheSearchAndTheBestIsKept(boolean interrupt, int threads) throws InterruptedException {
        Cancellation cancellation = new Cancellation();
        CountDownLatch searching = new CountDownLatch(3);
        AtomicReference<Result> result = new AtomicReference<>();
        AtomicBoolean stillInterrupted = new AtomicBoolean();
        Thread solver = new Thread(() -> {
            result.set(Solver.solve(
                    HARD, Options.defaults().withThreads(threads).withCancellation(cancellation), new Listener() {
                        @Override
                        public void improved(Improvement improvement, Solution solution) {
                            searching.countDown();
                        }
                    }));
            stillInterrupted.set(Thread.interrupted());
        });
        solver.start();
        searching.await();
        (interrupt ? (Runnable) solver::interrupt : (Runnable) cancellation::cancel).run();
        solver.join();
        assertThat(result.get().status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.get().termination()).isEqualTo(Termination.CANCELLED);
        assertThat(stillInterrupted.get()).isEqualTo(interrupt);
    }

    @ParameterizedTest
    @EnumSource
    void noTimeGivesNoClaim(Algorithm algorithm) {
        Result result =
                Solver.solve(HARD, Options.defaults().withAlgorithm(algorithm).withTimeLimit(Duration.ZERO));
        assertThat(result.status()).isEqualTo(Status.NO_SOLUTION);
        assertThat(result.termination()).isEqualTo(Termination.TIME_LIMIT);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void threadsThatShareATreeProveTheSameOptimumEachTime(int threads) {
        Model model = SmallMips.hardKnapsack(45);
        Options options = Options.defaults().withGap(0).withThreads(threads);
        Result shared = Solver.solve(model, options);
        assertThat(shared.status()).isEqualTo(Status.OPTIMAL);
        assertThat(shared.objective())
                .isEqualTo(Solver.solve(model, options.withThreads(1)).objective());
        assertThat(outcome(Solver.solve(model, options))).isEqualTo(outcome(shared));
    }

    @Test
    void eachOfEightThreadsNeedsUnderAThirdOfTheWorkOfOne() {
        Model model = SmallMips.hardKnapsack(70);
        double alone = Solver.solve(model, Options.defaults().withThreads(1))
                .statistics()
                .work();
        Result shared = Solver.solve(model, Options.defaults().withThreads(8));
        assertThat(shared.status()).isEqualTo(Status.OPTIMAL);
        assertThat(shared.statistics().work() / 8).isLessThan(alone / 3);
    }

    @Test
    void aWideGapEndsTheSearch() {
        Result result = Solver.solve(HARD, Options.defaults().withGap(0.05));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.gap().orElseThrow()).isStrictlyBetween(1e-4, 0.05);
    }

    @Test
    void aFeasibleStartIsTheFirstIncumbent() {
        Solution good = Solver.solve(HARD, Options.defaults().withWorkLimit(0.03))
                .solution()
                .orElseThrow();
        Improvement first = Solver.solve(
                        HARD, Options.defaults().withStart(good).withWorkLimit(0.001))
                .improvements()
                .get(0);
        assertThat(first.objective()).isEqualTo(good.objective());
        assertThat(first.source()).isEqualTo("start");
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 200})
    void aPartialOrInfeasibleStartIsMended(int chosen) {
        Map<Variable, Double> start =
                HARD.variables().stream().limit(chosen).collect(Collectors.toMap(x -> x, x -> 1.0));
        assertThat(Solver.solve(HARD, Options.defaults().withStart(start).withWorkLimit(0.05))
                        .improvements()
                        .get(0)
                        .source())
                .isEqualTo("start");
    }

    @ParameterizedTest
    @EnumSource(names = {"AFP", "AFP_1", "FP", "FP_1"})
    void runsCoolFromOneAndKeepToTheirLimits(Algorithm algorithm) {
        List<PumpIteration> steps = new ArrayList<>();
        PumpOptions pump =
                PumpOptions.defaults().withIterations(300).withRunLength(12).withCooling(0.8);
        Solver.solve(HARD, Options.defaults().withAlgorithm(algorithm).withPump(pump), new Listener() {
            @Override
            public void pumped(PumpIteration iteration) {
                steps.add(iteration);
            }
        });
        assertThat(steps).hasSize(300).allSatisfy(step -> {
            assertThat(step.index()).isBetween(1, 12);
            assertThat(step.alpha()).isCloseTo(Math.pow(0.8, step.index() - 1), within(1e-12));
        });
        assertThat(steps.stream().anyMatch(step -> step.stage() > 0))
                .isEqualTo(!algorithm.name().endsWith("1"));
    }

    @Test
    void aTreeWithoutMemoryGoesDepthFirstToTheSameOptimum() {
        Model model = SmallMips.hardKnapsack(25);
        Search search = SmallMips.search(Problem.of(model), 0);
        Root root = new Root(search);
        while (!root.isFinished()) {
            root.advance();
        }
        Tree tree = new Tree(root, 6, 0, false);
        tree.advance();
        search.raiseBound(tree.bound());
        assertThat(search.isClosed()).isTrue();
        assertThat(-search.objective())
                .isEqualTo(Solver.solve(model, Options.defaults().withGap(0))
                        .objective()
                        .orElseThrow());
    }
}
