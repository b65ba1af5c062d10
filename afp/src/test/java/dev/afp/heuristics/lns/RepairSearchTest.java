package dev.afp.heuristics.lns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.engine.Engine;
import dev.afp.engine.Plan;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepairSearchTest {
    @Test
    void aNearMissBecomesASolution() {
        ModelBuilder builder = Model.builder();
        List<Variable> x =
                IntStream.range(0, 60).mapToObj(j -> builder.binary("x" + j)).toList();
        for (int first = 0; first < 60; first += 3) {
            builder.constraint()
                    .add(3, x.get(first))
                    .add(5, x.get(first + 1))
                    .add(7, x.get(first + 2))
                    .equalTo(10);
        }
        Search search = SmallMips.search(Problem.of(builder.build()), 0);
        search.noteInfeasible(IntStream.range(0, 60)
                .mapToDouble(j -> j >= 9 && j % 3 != 1 ? 1 : 0)
                .toArray());
        assertThat(search.pool.nearest().violatedRows()).isEqualTo(3);
        RepairSearch repair = new RepairSearch(Engine.subMips(search, Plan.usual(1 << 24)));
        assertThat(repair.isReady())
                .as("before the quicker tasks have had their chance")
                .isFalse();
        search.budget.charge(100_000_000);
        for (int turn = 0; turn < 20 && repair.isReady(); turn++) {
            repair.run(1_000_000);
        }
        assertThat(search.hasIncumbent()).isTrue();
    }
}
