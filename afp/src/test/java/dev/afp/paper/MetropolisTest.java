package dev.afp.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.sparse.Rng;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetropolisTest {
    private final Rng random = new Rng(1);

    private double acceptance(Metropolis rule, double worsening, double alpha) {
        return DoubleStream.generate(() -> rule.drawAllowance(alpha, random))
                        .limit(100_000)
                        .filter(allowed -> worsening <= allowed)
                        .count()
                / 1e5;
    }

    /** What the rule allows, over what a new one allows on the same draw. */
    private static double norm(Metropolis rule) {
        return rule.drawAllowance(1, new Rng(1)) / new Metropolis(0.7, true).drawAllowance(1, new Rng(1));
    }

    private static Metropolis afterAFirstRun(boolean normalises) {
        Metropolis rule = new Metropolis(0.7, normalises);
        DoubleStream.of(3, 40, -90).forEach(rule::observe);
        rule.endRun(false);
        return rule;
    }

    @ParameterizedTest
    @CsvSource({"-1, 0, 1", "0, 0, 1", "1, 1, 0.368", "1, 0.5, 0.135", "0.2, 0.5, 0.670", "0.001, 0, 0"})
    void theFirstRunAcceptsWithExpOfMinusDeltaOverAlpha(double worsening, double alpha, double chance) {
        assertThat(acceptance(new Metropolis(0.7, true), worsening, alpha)).isCloseTo(chance, within(0.005));
    }

    @Test
    void theWorstMoveOfTheFirstRunIsThenAcceptedWithPh() {
        assertThat(acceptance(afterAFirstRun(true), 40, 0.9)).isCloseTo(0.7, within(0.005));
        assertThat(norm(afterAFirstRun(false))).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"true, 1, 0.63", "false, 1, 0.83666", "true, 99, 0.01", "false, 99, 0.99"})
    void phFallsAfterASuccessAndRisesAfterAFailure(boolean success, int runs, double expected) {
        Metropolis rule = afterAFirstRun(true);
        rule.observe(1000);
        IntStream.range(0, runs).forEach(run -> rule.endRun(success));
        assertThat(Math.exp(-40 / (0.9 * norm(rule)))).isCloseTo(expected, within(1e-5));
    }

    @Test
    void aRunWithoutABadMoveLeavesTheNormAtOne() {
        Metropolis rule = new Metropolis(0.7, true);
        rule.endRun(true);
        assertThat(norm(rule)).isEqualTo(1);
        assertThat(rule.isCalibrated()).isFalse();
    }
}
