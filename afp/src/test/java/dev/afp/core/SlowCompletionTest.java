package dev.afp.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SlowCompletionTest {
    private static final int ROWS = 150;

    /** A dense covering, of which the completion's LP is given up halfway. */
    private static Search afterAShortCompletion(int binaries) {
        Random random = new Random(1);
        ModelBuilder builder = Model.builder();
        List<Variable> columns = new ArrayList<>();
        for (int j = 0; j < ROWS + binaries; j++) {
            columns.add(j < ROWS ? builder.continuous("x" + j, 0, 10) : builder.binary("y" + j));
        }
        for (int i = 0; i < ROWS; i++) {
            var row = builder.constraint();
            for (Variable column : columns) {
                row.add(random.nextDouble(), column);
            }
            row.atLeast(1);
        }
        double[] cost = random.doubles(columns.size(), 1, 1.01).toArray();
        Search search = SmallMips.search(Problem.of(builder.build()).withObjective(cost, 0), 0);
        long previous = search.budget.narrow(100L * ROWS * ROWS);
        assertThat(search.complete(new double[columns.size()], "test")).isFalse();
        search.budget.restore(previous);
        return search;
    }

    @Test
    void anLpThatKeepsNearlyAllMakesTheSearchAwaitTheRelaxationUntilThereIsASolution() {
        Search search = afterAShortCompletion(3);
        assertThat(search.awaitsRelaxation()).isTrue();
        assertThat(search.complete(new double[search.problem.columnCount], "test"))
                .isTrue();
        assertThat(search.awaitsRelaxation()).isFalse();
    }

    @Test
    void aMuchSmallerLpIsWorthAnotherTry() {
        assertThat(afterAShortCompletion(ROWS).awaitsRelaxation()).isFalse();
    }
}
