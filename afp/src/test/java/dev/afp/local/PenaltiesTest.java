package dev.afp.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.search.Search;
import dev.afp.sparse.Budget;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PenaltiesTest {
    @Property(seed = "1")
    void keptGainsEqualThoseComputedAfresh(@ForAll Random random) {
        Problem problem = Problem.of(SmallMips.generate(random, 2));
        Assignment state = new Assignment(problem, Budget.unlimited());
        Penalties penalties = new Penalties(state);
        penalties.style = Style.ofEpisode(random.nextInt(3));
        state.load(new double[problem.columnCount]);
        penalties.refresh();
        for (int step = 0; step < 30; step++) {
            int moved = random.nextInt(problem.columnCount);
            penalties.move(moved, problem.isBinary(moved) ? 1 - state.x[moved] : random.nextInt(-3, 4));
            penalties.bump(random.nextInt(problem.rowCount));
            for (int j = 0; j < problem.columnCount; j++) {
                double flip = 1 - 2 * state.x[j];
                assertThat(penalties.gain(j, flip)).isCloseTo(penalties.gainAt(state.activity, j, flip), within(1e-6));
            }
        }
    }

    /** The miss violates one row, but lies at the far end of a chain that single moves must undo link by link. */
    @Test
    void afterPresolveANearMissDoesNotKeepTheWalkFromTheOrigin() {
        ModelBuilder builder = Model.builder();
        List<Variable> chain =
                IntStream.range(0, 2000).mapToObj(j -> builder.binary("x" + j)).toList();
        for (int j = 1; j < chain.size(); j++) {
            builder.constraint().add(chain.get(j)).add(-1, chain.get(j - 1)).equalTo(0);
        }
        builder.constraint().add(chain.get(0)).add(chain.get(1)).atMost(1);
        Search search = SmallMips.search(Problem.of(builder.build()), 0);
        search.noteInfeasible(chain.stream().mapToDouble(x -> 1).toArray());
        new LocalSearch(search, true).run(1000);
        assertThat(search.incumbent()).containsOnly(0);
    }

    @Test
    void swapsWithinEquationsReachTheBestAssignment() {
        ModelBuilder builder = Model.builder();
        for (int job = 0; job < 50; job++) {
            Variable expensive = builder.binary("expensive" + job);
            Variable cheap = builder.binary("cheap" + job);
            builder.constraint().add(expensive).add(cheap).equalTo(1);
            builder.minimize().add(3, expensive).add(cheap);
        }
        Search search = SmallMips.search(Problem.of(builder.build()), 0);
        search.offer(IntStream.range(0, 100).mapToDouble(j -> 1 - j % 2).toArray(), "start");
        new LocalSearch(search, false).run(1_000_000);
        assertThat(search.objective()).isEqualTo(50);
    }
}
