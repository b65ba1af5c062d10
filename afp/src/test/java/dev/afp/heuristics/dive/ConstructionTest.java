package dev.afp.heuristics.dive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConstructionTest {
    @Test
    void aDemandIsRoutedAtFirst() {
        assertThat(firstSolution(false).incumbent()).containsExactly(1, 4, 0, 0);
    }

    @Test
    void whereNoPathServesItAllFixedChargesArePaid() {
        assertThat(firstSolution(true).incumbent()).containsExactly(1, 4, 1, 0, 4, 0, 4, 0);
    }

    /** A demand of 4 on a cheap arc of capacity 5, and an expensive one of capacity 10. A flow may need two parts as well. */
    private static Search firstSolution(boolean needsParts) {
        ModelBuilder builder = Model.builder();
        var demand = builder.constraint();
        List<Variable> flows = new ArrayList<>();
        for (int arc = 1; arc <= 2; arc++) {
            Variable open = builder.binary("open" + arc);
            Variable flow = builder.continuous("flow" + arc, 0, 100);
            builder.constraint().add(flow).add(-5 * arc, open).atMost(0);
            builder.minimize().add(20, open).add(arc, flow);
            demand.add(flow);
            flows.add(flow);
        }
        demand.equalTo(4);
        for (int part = 0; needsParts && part < 4; part++) {
            builder.constraint()
                    .add(builder.continuous("part" + part, 0, 100))
                    .add(-1, flows.get(part % 2))
                    .equalTo(0);
        }
        Search search = SmallMips.search(Problem.of(builder.build()), 0);
        new Construction(search, new Rounding(search)).run(1_000_000);
        return search;
    }
}
