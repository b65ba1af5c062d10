package dev.afp.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.sparse.Rng;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NeighbourhoodTest {
    private final Rng random = new Rng(1);

    private static Stage stage(int size, double lower, double upper) {
        return new Stage(0, IntStream.range(0, size).toArray(), filled(size, lower), filled(size, upper));
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    private static Pair pair(int size, IntToDoubleFunction relaxed, double target) {
        Pair pair = new Pair(size);
        Arrays.setAll(pair.relaxed, relaxed);
        Arrays.fill(pair.target, target);
        return pair;
    }

    private double[] propose(Move move, Pair pair, Stage stage) {
        double[] target = pair.target.clone();
        move.create().propose(pair, stage, random, target);
        return target;
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.25, 0.375", "0.5, 0.5", "0.75, 0.625", "1, 1"})
    void tauBendsTowardsOneHalf(double omega, double tau) {
        assertThat(RandomizedRounding.tau(omega)).isEqualTo(tau);
    }

    /** P(τ ≥ 1 − f) is (1 − √(1 − 2f))/2 up to f = 1/2, and symmetric beyond. */
    @ParameterizedTest
    @CsvSource({"0, 0", "0.18, 0.1", "0.42, 0.3", "0.5, 0.5", "0.82, 0.9"})
    void roundingGoesUpAsOftenAsTauSays(double fraction, double chance) {
        double[] rounded = propose(Move.ROUNDING, pair(40_000, j -> 3 + fraction, 0), stage(40_000, 0, 9));
        assertThat(Arrays.stream(rounded).average().orElseThrow()).isCloseTo(3 + chance, within(0.01));
    }

    @Test
    void aWeakMoveFlipsFromHalfToOneAndAHalfTimesTOfTheMostFractional() {
        Set<Integer> counts = new TreeSet<>();
        for (int draw = 0; draw < 300; draw++) {
            double[] moved = propose(Move.WEAK, pair(200, j -> Math.max(0, 100 - j) / 250.0, 0), stage(200, 0, 1));
            int count = (int) Arrays.stream(moved).sum();
            assertThat(Arrays.copyOf(moved, count)).containsOnly(1);
            counts.add(count);
        }
        assertThat(counts)
                .containsExactlyElementsOf(IntStream.rangeClosed(5, 15).boxed().toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"WEAK", "WEAK_DOMAIN"})
    void aWeakMoveChangesAtLeastOneVariable(Move move) {
        assertThat(propose(move, pair(2, j -> 0.3 * j, 0), stage(2, 0, 1))).containsExactly(0, 1);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.2", "0.25, 0.45", "0.51, 1"})
    void aStrongMoveFlipsMoreOftenTheMoreFractional(double fractionality, double chance) {
        double[] moved = propose(Move.STRONG, pair(40_000, j -> fractionality, 0), stage(40_000, 0, 1));
        assertThat(Arrays.stream(moved).average().orElseThrow()).isCloseTo(chance, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "200, 100.5, 100, 101, 150",
        "200, 99.5, 100, 50, 99",
        "4000, 100.5, 100, 101, 300",
        "120, 100.5, 100, 101, 120"
    })
    void aWeakDomainMoveDrawsFromAWindowBeyondTheRelaxedValue(
            double upper, double relaxed, double target, int from, int to) {
        assertCovers(() -> propose(Move.WEAK_DOMAIN, pair(1, j -> relaxed, target), stage(1, 0, upper))[0], from, to);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 8, 4.5, 4, 5, 8",
        "0, 8, 3.5, 4, 0, 3",
        "0, 400, 390.5, 390, 350, 400",
        "0, 400, 10.5, 10, 0, 50",
        "0, 400, 200.5, 200, 151, 250",
        "0, 2000, 1990.5, 1990, 1900, 2000",
        "-Infinity, Infinity, 0.5, 0, -49, 50"
    })
    void aStrongDomainMoveHasACaseForEachPlaceInTheDomain(
            double lower, double upper, double relaxed, double target, int from, int to) {
        assertCovers(
                () -> propose(Move.STRONG_DOMAIN, pair(1, j -> relaxed, target), stage(1, lower, upper))[0], from, to);
    }

    @Test
    void aStrongDomainMoveTakesHalfOfTheVariables() {
        assertThat(Arrays.stream(propose(Move.STRONG_DOMAIN, pair(100, j -> 0.3, 0), stage(100, 0, 1)))
                        .sum())
                .isEqualTo(50);
    }

    private static void assertCovers(DoubleSupplier draw, int from, int to) {
        assertThat(DoubleStream.generate(draw).limit(5000).distinct().sorted().toArray())
                .containsExactly(
                        IntStream.rangeClosed(from, to).asDoubleStream().toArray());
    }
}
