package dev.afp.pump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.problem.Problem;
import dev.afp.tree.Root;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One of 2000 ever costlier columns is to be chosen. */
class CoreTest {
    private static final int COLUMNS = 2000;
    private static final int DEAREST = COLUMNS - 1;

    private final WeightedProjection projection = projection();
    private final double[] target = new double[COLUMNS];
    private final double[] pull = new double[COLUMNS];

    private static WeightedProjection projection() {
        ModelBuilder builder = Model.builder();
        var columns = IntStream.range(0, COLUMNS)
                .mapToObj(j -> builder.binary("x" + j))
                .toList();
        var row = builder.constraint();
        for (int j = 0; j < COLUMNS; j++) {
            row.add(columns.get(j));
        }
        row.equalTo(1);
        Problem problem = Problem.of(builder.build())
                .withObjective(IntStream.range(0, COLUMNS).asDoubleStream().toArray(), 0);
        Search search = SmallMips.search(problem, 0);
        new Root(search).advance();
        return new WeightedProjection(search.pool.root(), problem.integers, search.budget, search.random);
    }

    private int chosen() {
        double[] x = new double[COLUMNS];
        projection.aim(target, pull);
        assertThat(projection.advance(x)).isEqualTo(Outcome.OPTIMAL);
        int column = IntStream.range(0, COLUMNS).filter(j -> x[j] > 0.5).sum();
        assertThat(x[column]).isCloseTo(1, within(1e-9));
        return column;
    }

    @Test
    void aTargetBringsInAColumnFromOutside() {
        target[DEAREST] = 1;
        pull[DEAREST] = 2 * COLUMNS;
        assertThat(chosen()).isEqualTo(DEAREST);
    }

    @Test
    void aProjectionKeepsToTheCoreUntilThatHasGrownToAll() {
        for (int j = 0; j < DEAREST; j++) {
            pull[j] = 2 * COLUMNS;
        }
        assertThat(chosen()).isZero();
        for (int run = 0; run < 5; run++) {
            projection.reset();
            chosen();
        }
        assertThat(chosen()).isEqualTo(DEAREST);
    }
}
