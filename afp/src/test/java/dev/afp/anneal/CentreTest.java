package dev.afp.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.problem.Problem;
import dev.afp.sparse.Rng;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CentreTest {
    private final Problem problem = line();
    private final Rng random = new Rng(1);

    private static Problem line() {
        ModelBuilder builder = Model.builder();
        builder.minimize().add(builder.integer("x", 0, 100));
        return Problem.of(builder.build());
    }

    /** The share of fresh centres at 10 that move to the value. */
    private double acceptedShare(double acceptance, double value) {
        double[] incumbent = {10};
        return IntStream.range(0, 4000)
                        .filter(trial -> {
                            Centre centre = new Centre(problem, acceptance);
                            centre.point(incumbent);
                            centre.consider(new double[] {value}, true, random);
                            return centre.point(incumbent)[0] == value;
                        })
                        .count()
                / 4000.0;
    }

    @Test
    void aUsualRiseIsAcceptedByTheMetropolisRule() {
        assertThat(acceptedShare(0.9, 12)).isCloseTo(Math.pow(0.9, 10), within(0.03));
    }

    @Test
    void withoutAnnealingItOnlyFalls() {
        assertThat(acceptedShare(0, 11)).isZero();
        assertThat(acceptedShare(0, 9)).isOne();
    }

    @Test
    void itFollowsEachNewIncumbent() {
        Centre centre = new Centre(problem, 0.7);
        centre.point(new double[] {10});
        assertThat(centre.point(new double[] {7})).containsExactly(7);
    }
}
