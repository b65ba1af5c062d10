package dev.afp.dive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.search.Search;
import org.junit.jupiter.api.Test;

class ConstructionTest {
    @Test
    void fixedChargesAreAllPaidAtFirst() {
        assertThat(firstSolution(false).incumbent()).containsExactly(1, 5, 1, 2);
    }

    @Test
    void butNotWhereARowIsAgainstThat() {
        assertThat(firstSolution(true).incumbent()).containsExactly(0, 0, 1, 7);
    }

    /** A demand of 7 on a cheap arc of capacity 5, and a dear one of capacity 10. */
    private static Search firstSolution(boolean onlyOne) {
        ModelBuilder builder = Model.builder();
        var demand = builder.constraint();
        var choice = builder.constraint();
        for (int arc = 1; arc <= 2; arc++) {
            Variable open = builder.binary("open" + arc);
            Variable flow = builder.continuous("flow" + arc, 0, 100);
            builder.constraint().add(flow).add(-5 * arc, open).atMost(0);
            builder.minimize().add(20, open).add(arc, flow);
            demand.add(flow);
            choice.add(onlyOne ? 1 : 0, open);
        }
        demand.equalTo(7);
        choice.atMost(1);
        Search search = SmallMips.search(Problem.of(builder.build()), 0);
        new Construction(search, new Rounding(search)).run(1_000_000);
        return search;
    }
}
