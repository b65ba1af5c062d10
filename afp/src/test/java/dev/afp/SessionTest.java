package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.afp.log.SolveLog;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Relation;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches that are resumed and edited, and the threads that callbacks run on. */
class SessionTest {
    private static final Model HARD = SmallMips.hardKnapsack(200);
    private static final Options EXACT = Options.defaults().withGap(0);

    private static List<Object> outcome(Result result) {
        Statistics counts = result.statistics();
        return List.of(
                result.status(),
                result.solution().map(best -> Arrays.toString(best.values())),
                result.bound(),
                counts.simplexIterations(),
                counts.nodes());
    }

    private static Model edited(Model model, Random random) {
        ModelBuilder builder = model.toBuilder();
        Variable x = model.variables().get(random.nextInt(model.variables().size()));
        switch (random.nextInt(4)) {
            case 0 -> builder.setBounds(x, x.lower(), Math.min(x.upper(), random.nextInt(3)));
            case 1 ->
                (model.sense() == Sense.MAXIMIZE ? builder.maximize() : builder.minimize())
                        .add(random.nextInt(-20, 21), x);
            case 2 ->
                builder.constraint()
                        .sum(model.variables(), each -> random.nextInt(-3, 4), each -> each)
                        .atMost(random.nextInt(5));
            default -> {
                return SmallMips.generate(random, 2);
            }
        }
        return builder.build();
    }

    @Property(seed = "1", tries = 60)
    void afterAnyEditsPausesAndLimitsTheOptimumIsThatOfEnumeration(@ForAll Random random) {
        Model model = SmallMips.generate(random, 2);
        try (Session session = Solver.open(
                model, EXACT.withSolutionLimit(1 + random.nextInt(3)).withNodeLimit(1 + random.nextInt(3)))) {
            for (int step = 0; step < 8; step++) {
                Result result = random.nextBoolean()
                        ? session.solveForWork(1e-4 * random.nextDouble())
                        : session.solve(Duration.ofNanos(random.nextInt(-100_000, 500_000)));
                boolean finishes = random.nextBoolean();
                while (finishes && result.termination() != Termination.COMPLETED) {
                    result = session.solve();
                }
                double optimum = SmallMips.optimum(session.model());
                double sign = Problem.sign(session.model());
                double found = sign * result.objective().orElse(sign * Double.POSITIVE_INFINITY);
                assertThat(found).isGreaterThanOrEqualTo(optimum - 1e-5);
                assertThat(sign * result.bound().orElse(-sign * Double.MAX_VALUE))
                        .isLessThanOrEqualTo(optimum + 1e-5);
                if (result.termination() == Termination.COMPLETED) {
                    assertThat(result.status())
                            .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
                    assertThat(found).isLessThanOrEqualTo(optimum + 1e-5);
                }
                if (random.nextBoolean()) {
                    session.edit(edited(session.model(), random));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void slicesOfWorkEndWhereOneSliceOfTheirSumDoes(int threads) {
        try (Session sliced = Solver.open(HARD, EXACT.withThreads(threads));
                Session whole = Solver.open(HARD, EXACT.withThreads(threads))) {
            for (int slice = 0; slice < 7; slice++) {
                assertThat(sliced.solveForWork(1.0 / 64).termination()).isEqualTo(Termination.WORK_LIMIT);
            }
            assertThat(outcome(sliced.solveForWork(1.0 / 64))).isEqualTo(outcome(whole.solveForWork(1.0 / 8)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aSearchThatIsPausedByTheClockEndsAsOneSolveDoes(int threads) {
        Model model = SmallMips.hardKnapsack(40);
        try (Session session = Solver.open(model, EXACT.withThreads(threads))) {
            Result result = session.solve(Duration.ZERO);
            assertThat(result.termination()).isEqualTo(Termination.TIME_LIMIT);
            while (result.termination() == Termination.TIME_LIMIT) {
                result = session.solve(Duration.ofMillis(2));
            }
            assertThat(outcome(result)).isEqualTo(outcome(Solver.solve(model, EXACT.withThreads(threads))));
        }
    }

    @Test
    void anEditedModelStartsFromTheLastBasis() {
        Model model = Plans.overPeriods(150);
        try (Session session = Solver.open(
                model,
                Options.defaults()
                        .withGap(0.05)
                        .without(Component.LNS)
                        .without(Component.PUMP)
                        .without(Component.CUTS))) {
            Solution plan = session.solve().solution().orElseThrow();
            ModelBuilder builder = model.toBuilder();
            builder.minimize().add(0.01, model.variables().get(0));
            session.edit(builder.build());
            assertThat(session.best()).isEmpty();
            Result warm = session.solve();
            Result cold = Solver.solve(
                    session.model(), Options.defaults().withGap(0.05).withStart(plan));
            assertThat(warm.start()).contains(StartOutcome.TAKEN);
            assertThat(warm.statistics().simplexIterations())
                    .isLessThan(cold.statistics().simplexIterations() * 4 / 5);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void callbacksRunOnTheCallingThread(boolean inSession) {
        Set<Thread> seen = ConcurrentHashMap.newKeySet();
        Set<String> kinds = ConcurrentHashMap.newKeySet();
        Function<String, List<Relation>> note = kind -> {
            seen.add(Thread.currentThread());
            kinds.add(kind);
            return List.of();
        };
        Options options = EXACT.withThreads(3)
                .withWorkLimit(0.05)
                .withLazyRows(point -> note.apply("lazy"))
                .withCuts(point -> note.apply("cuts"));
        Listener listener = new Listener() {
            @Override
            public void improved(Improvement improvement, Solution solution) {
                note.apply("improved");
            }
        };
        if (inSession) {
            try (Session session = Solver.open(HARD, options, listener)) {
                session.solve();
            }
        } else {
            Solver.solve(HARD, options, listener);
        }
        assertThat(kinds).containsExactlyInAnyOrder("lazy", "cuts", "improved");
        assertThat(seen).containsExactly(Thread.currentThread());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void afterACallbackHasThrownTheSessionKeepsItsBestAndGoesOn(int threads) {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        AtomicLong calls = new AtomicLong();
        LazyRows failing = candidate -> {
            if (calls.incrementAndGet() == 10) {
                throw new ArithmeticException("mine");
            }
            return List.of();
        };
        Session session = Solver.open(HARD, EXACT.withThreads(threads).withLazyRows(failing));
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(session::solve)
                .withMessage("mine");
        double best = session.best().orElseThrow().objective();
        assertThat(session.solveForWork(0.02).objective().orElseThrow()).isGreaterThanOrEqualTo(best);
        session.close();
        assertThat(session.best()).isPresent();
        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
        assertThatIllegalStateException().isThrownBy(session::solve).withMessageContaining("closed");
    }

    @Test
    void whileACallbackBlocksAnotherThreadGetsTheBestAndCloses() {
        CompletableFuture<Void> blocked = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        Session session = Solver.open(HARD, EXACT.withThreads(2), new Listener() {
            @Override
            public void improved(Improvement improvement, Solution solution) {
                blocked.complete(null);
                released.join();
            }
        });
        CompletableFuture<Result> call =
                CompletableFuture.supplyAsync(session::solve, task -> new Thread(task).start());
        blocked.join();
        assertThat(session.best()).isPresent();
        assertThatIllegalStateException()
                .isThrownBy(() -> session.edit(HARD))
                .withMessageContaining("middle of a solve");
        session.close();
        released.complete(null);
        assertThat(call.join().termination()).isEqualTo(Termination.CANCELLED);
        assertThat(call.join().solution()).isPresent();
    }

    @Test
    void aSessionThatNobodyClosesEndsItsThreadOnceItIsCollected() throws InterruptedException {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Solver.open(HARD, EXACT).solveForWork(0.01);
        Thread left = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread))
                .findAny()
                .orElseThrow();
        for (int tries = 0; tries < 100 && left.isAlive(); tries++) {
            System.gc();
            left.join(500);
        }
        assertThat(left.isAlive()).isFalse();
    }

    @Test
    void eachSuggestionIsToldWhatBecameOfIt() {
        Solution good = Solver.solve(HARD, Options.defaults().withWorkLimit(0.1))
                .solution()
                .orElseThrow();
        Suggestions suggestions = new Suggestions();
        suggestions.offer(Map.of(Model.builder().binary("stranger"), 1.0));
        suggestions.offer(good);
        suggestions.offer(HARD.solution(new double[HARD.variables().size()]));
        StringBuilder log = new StringBuilder();
        Options bare = Options.defaults()
                .without(Component.PUMP)
                .without(Component.LOCAL_SEARCH)
                .withWorkLimit(0.01);
        Result result = Solver.solve(HARD, bare.withSuggestions(suggestions), SolveLog.to(log));
        assertThat(result.objective().orElseThrow()).isGreaterThanOrEqualTo(good.objective());
        assertThat(log).containsSubsequence("was dropped", "suggestion", "was taken", "was dropped", "Objective");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> suggestions.offer(Map.of(HARD.variables().get(0), Double.NaN)));
    }

    @ParameterizedTest
    @CsvSource({"200, 0, TAKEN", "5, 1, COMPLETED", "200, 1, REPAIRED"})
    void aStartSaysWhatBecameOfIt(int count, double value, StartOutcome expected) {
        Map<Variable, Double> start =
                HARD.variables().stream().limit(count).collect(Collectors.toMap(x -> x, x -> value));
        assertThat(Solver.solve(HARD, Options.defaults().withStart(start).withWorkLimit(0.2))
                        .start())
                .contains(expected);
    }
}
