package dev.afp.bench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.Algorithm;
import dev.afp.Options;
import dev.afp.PumpOptions;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.model.Solution;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class ExactAnswersTest {
    @Property(seed = "1")
    void noVerdictIsFalseAndNearlyAllAreProved(@ForAll Random random) {
        ExactCase trial = ExactCase.of(random);
        assertThat(trial.judgement().fault()).isEmpty();
        Statistics.label("proved")
                .collect(trial.judgement().proved())
                .coverage(seen -> seen.check(true).percentage(share -> share >= 99.5));
        Statistics.label("logic")
                .collect(trial.exact().hasLogic())
                .coverage(seen -> seen.check(true).percentage(share -> share > 25));
        Statistics.label("status").collect(trial.truth().status()).coverage(seen -> {
            seen.check(Status.INFEASIBLE).percentage(share -> share > 3);
            seen.check(Status.UNBOUNDED).percentage(share -> share > 0.5);
        });
    }

    /** Its best point gained from a big-M row's tolerance, and lost more than that when its values were cleaned. */
    @Test
    void aCleanedPointDoesNotKeepOutABetterPolishedOne() {
        ExactCase trial = ExactCase.numbered(1346);

        assertThat(trial.result().objective().orElseThrow()).isCloseTo(117904637666041.0, within(0.1));
    }

    @Test
    void theOptimumIsReportedInTheSenseOfTheModelWithItsConstant() {
        // Maximise 3 x + 4 over 0 <= x <= 10.
        DecimalModel exact = new DecimalModel();
        exact.add(new DecimalModel.Column(BigDecimal.ZERO, BigDecimal.TEN, false, false, BigDecimal.valueOf(-3)));
        exact.constant = BigDecimal.valueOf(-4);
        exact.maximised = true;
        ExactCase trial = new ExactCase(exact, Oracle.solve(exact), Solver.solve(exact.toModel(), Options.defaults()));
        assertThat(trial.optimum()).isEqualTo(34);
    }

    @Property(seed = "2", tries = 500)
    void neitherTheUnitNorAConstantChangesTheSolution(@ForAll Random random) {
        DecimalModel exact = BusinessFamily.any(random);
        Options options = Options.defaults().withGap(0).withWorkLimit(1);
        Result plain = Solver.solve(exact.toModel(), options);
        Result other = Solver.solve(
                exact.toModel(random.nextInt(-20, 21), random.nextGaussian() * Math.pow(10, random.nextInt(18))),
                options);
        assertThat(other.status()).isEqualTo(plain.status());
        assertThat(other.solution().map(Solution::values).orElse(null))
                .isEqualTo(plain.solution().map(Solution::values).orElse(null));
    }

    @Property(seed = "3", tries = 300)
    void noPumpSaysAnythingFalse(@ForAll Random random, @ForAll Algorithm algorithm) {
        DecimalModel exact = BusinessFamily.any(random);
        Options options = Options.defaults()
                .withGap(0)
                .withAlgorithm(algorithm)
                .withWorkLimit(0.05)
                .withPump(PumpOptions.defaults().withIterations(50));
        assertThat(Judgement.of(exact, Oracle.solve(exact), Solver.solve(exact.toModel(), options))
                        .fault())
                .isEmpty();
    }

    /** Two items of which one fits, worth 1e12 and a cent more. */
    private static DecimalModel choice(String secondWorth, String capacity) {
        DecimalModel model = new DecimalModel();
        for (String worth : List.of("1e12", secondWorth)) {
            model.add(new DecimalModel.Column(
                    BigDecimal.ZERO, BigDecimal.ONE, true, false, new BigDecimal(worth).negate()));
        }
        model.add(Map.of(0, new BigDecimal("0.2"), 1, new BigDecimal("0.2")), null, new BigDecimal(capacity));
        return model;
    }

    @Test
    void theJudgeSeesAMissedCentAndAFalseInfeasible() {
        DecimalModel exact = choice("1000000000000.01", "0.3");
        Oracle.Truth truth = Oracle.solve(exact);
        assertThat(truth.objective()).isEqualByComparingTo("-1000000000000.01");
        Options options = Options.defaults().withGap(0);
        assertThat(Judgement.of(exact, truth, Solver.solve(exact.toModel(), options)))
                .isEqualTo(new Judgement("", true));
        assertThat(Judgement.of(exact, truth, Solver.solve(choice("1", "0.3").toModel(), options))
                        .fault())
                .isNotEmpty();
        assertThat(Judgement.of(exact, truth, Solver.solve(choice("1", "-1").toModel(), options))
                        .fault())
                .isNotEmpty();
    }
}
