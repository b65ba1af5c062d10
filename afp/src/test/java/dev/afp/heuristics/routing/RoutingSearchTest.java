package dev.afp.heuristics.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import org.junit.jupiter.api.Test;

class RoutingSearchTest {
    private static final long TURN = 1_000_000;

    @Test
    void aNearMissIsMendedAndThenImproved() {
        Search search = twoArcs(7);
        RoutingSearch task = new RoutingSearch(search);
        assertThat(task.isReady()).isFalse();

        search.noteInfeasible(new double[] {0, 0, 1, 3});
        task.run(TURN);
        assertThat(search.incumbent()).containsExactly(0, 0, 1, 7);

        task.run(TURN);
        assertThat(search.incumbent()).containsExactly(1, 7, 0, 0);
    }

    @Test
    void aMissBeyondMendingIsTriedOnce() {
        Search search = twoArcs(21);
        RoutingSearch task = new RoutingSearch(search);
        search.noteInfeasible(new double[4]);
        assertThat(task.isReady()).isTrue();

        task.run(TURN);

        assertThat(search.hasIncumbent()).isFalse();
        assertThat(task.isReady()).isFalse();
    }

    /** Two arcs of capacity 10, which cost 20 and 40 to open. */
    private static Search twoArcs(double demand) {
        ModelBuilder builder = Model.builder();
        var total = builder.constraint();
        for (int arc = 1; arc <= 2; arc++) {
            Variable open = builder.binary("open" + arc);
            Variable flow = builder.continuous("flow" + arc, 0, 100);
            builder.constraint().add(flow).add(-10, open).atMost(0);
            builder.minimize().add(20 * arc, open);
            total.add(flow);
        }
        total.equalTo(demand);
        return SmallMips.search(Problem.of(builder.build()), 0);
    }
}
