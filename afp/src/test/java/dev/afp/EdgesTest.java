package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.afp.lp.LinearProgram;
import dev.afp.lp.LpStatus;
import dev.afp.model.Constraint;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Relation;
import dev.afp.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses of the API at the edges of what it offers. */
class EdgesTest {
    private static final Options EXACT = Options.defaults().withGap(0);
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final ModelBuilder builder = Model.builder();

    @ParameterizedTest
    @ValueSource(doubles = {100, NONE})
    void pricesHoldUnderLazyRows(double most) {
        Variable x = builder.continuous("x", 0, most);
        builder.maximize().add(x);
        Options options = EXACT.withLazyRows(point -> point.value(x) > 7 ? List.of(x.atMost(7)) : List.of());
        Prices prices = Solver.prices(
                        Solver.solve(builder.build(), options).solution().orElseThrow(), options)
                .orElseThrow();
        assertThat(List.of(prices.solution().value(x), prices.reducedCost(x))).containsExactly(7.0, 0.0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLazyRowThatOnlyRoundingBreaksHolds(boolean whole) {
        Variable x = whole ? builder.integer("x", 0, 3) : builder.continuous("x", 0, 3);
        Variable y = whole ? builder.integer("y", 0, 50) : builder.continuous("y", 0, 50);
        builder.maximize().add(x).add(y);
        Expression load = x.times(0.1).plus(0.2, y);
        Result result = Solver.solve(
                builder.build(),
                EXACT.withLazyRows(point -> point.value(load) > 1.7 ? List.of(load.atMost(1.7)) : List.of()));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(10, within(1e-9));
    }

    /** Accepting it would hide the commonest slip in a subtour row. */
    @Test
    void aLazyRowThatIsMetExactlyIsStillAFault() {
        Variable x = builder.integer("x", 0, 7);
        builder.maximize().add(x);
        LazyRows offByOne = point -> point.value(x) >= 7 ? List.of(x.atMost(7)) : List.of();
        assertThatThrownBy(() -> Solver.solve(builder.build(), EXACT.withLazyRows(offByOne)))
                .hasMessageContaining("rows that it meets");
    }

    @Test
    void betterValuesThatPricingFindsBecomeTheResults() {
        Variable open = builder.binary("open");
        Variable flow = builder.continuous("flow", 0, 40);
        Constraint capacity =
                builder.constraint("capacity").add(flow).add(-30, open).atMost(0);
        builder.maximize().add(3, flow).add(-25, open);
        Listener firstWillDo = new Listener() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        Result early = Solver.solve(
                builder.build(), EXACT.withWorkLimit(0).withStart(Map.of(open, 1.0, flow, 10.0)), firstWillDo);
        assertThat(early.objective()).hasValue(5);
        Result priced = Solver.priced(early, EXACT);
        assertThat(priced.objective()).hasValue(65);
        assertThat(priced.prices().orElseThrow().solution())
                .isSameAs(priced.solution().orElseThrow());
        assertThat(priced.prices().orElseThrow().dual(capacity)).isEqualTo(3);
        assertThat(priced.improvements()).extracting(Improvement::objective).containsExactly(5.0, 65.0);
    }

    @Test
    void aLinearProgramHoldsTheLogicThatIsSettledAndRefusesTheRest() {
        Variable b = builder.binary("b");
        Variable x = builder.continuous("x", 0, 10);
        builder.constraint("small").onlyIf(b).add(x).atMost(1);
        builder.maximize().add(x);
        assertThatThrownBy(() -> LinearProgram.of(builder.build())).hasMessageContaining("'small'");
        LinearProgram relaxed = LinearProgram.relaxationOf(builder.build());
        LinearProgram on = LinearProgram.of(builder.fix(b, 1).build());
        LinearProgram off = LinearProgram.of(builder.fix(b, 0).build());
        assertThat(List.of(relaxed, on, off))
                .allMatch(lp -> lp.solve() == LpStatus.OPTIMAL)
                .extracting(LinearProgram::objective)
                .containsExactly(10.0, 1.0, 10.0);
        assertThatThrownBy(() -> off.setBounds(b, 1, 1)).hasMessageContaining("'small'");
    }

    @Test
    void aPartialStartIsCompletedByOptimisingTheRest() {
        List<Integer> days = IntStream.range(0, 6).boxed().toList();
        var works = builder.binaries("works").over(List.of(0, 1, 2), days);
        days.forEach(day -> builder.constraint("cover", day)
                .sum(works.sliceSecond(day))
                .soft(10_000)
                .atLeast(2));
        builder.minimize().add(works.sum((nurse, day) -> 10 + 10 * nurse));
        Map<Variable, Double> start = new HashMap<>();
        works.slice(2).forEach(x -> start.put(x, 1.0));
        Result result = Solver.solve(builder.build(), EXACT.withStart(start));
        assertThat(result.improvements())
                .filteredOn(each -> each.source().equals("start"))
                .last()
                .extracting(Improvement::objective)
                .isEqualTo(240.0);
        assertThat(result.objective()).hasValue(180);
    }

    @Test
    void aMemoryLimitIsSerialisedAndRepeats() throws Exception {
        Options options =
                Serial.copy(EXACT.withMemoryLimit(1 << 20).withThreads(4).withWorkLimit(0.02));
        assertThat(options.memoryLimit()).hasValue(1 << 20);
        List<String> warnings = new ArrayList<>();
        Model model = SmallMips.hardKnapsack(300);
        Result result = Solver.solve(model, options, new Listener() {
            @Override
            public void warned(String message) {
                warnings.add(message);
            }
        });
        assertThat(warnings).anyMatch(line -> line.matches(".* only [12] of 4 threads; raise the memory limit"));
        assertThat(result.solution().orElseThrow().values())
                .isEqualTo(Solver.solve(model, options).solution().orElseThrow().values());
        assertThat(Solver.solve(model, options.withMemoryLimit(1000)).termination())
                .isEqualTo(Termination.OUT_OF_MEMORY);
    }

    /** Work is counted and repeats, where time does not. */
    @Test
    void theWorkOnAChoiceAmongManyWindowsGrowsLinearly() {
        double[] work = IntStream.of(2000, 8000)
                .mapToDouble(count -> {
                    ModelBuilder windows = Model.builder();
                    Variable x = windows.continuous("x", 0, 10.0 * count);
                    windows.constraint()
                            .eitherOr(IntStream.range(0, count)
                                    .mapToObj(k -> x.between(10 * k + 1, 10 * k + 3))
                                    .toArray(Relation[]::new));
                    windows.constraint().add(x).atLeast(5 * count + 5);
                    windows.minimize().add(x);
                    Result result = Solver.solve(windows.build());
                    assertThat(result.objective()).hasValue(5 * count + 11);
                    return result.statistics().work();
                })
                .toArray();
        assertThat(work[1]).isLessThan(6 * work[0]);
    }
}
