package dev.afp.heuristics.lns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.engine.Engine;
import dev.afp.engine.Plan;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WindowSearchTest {
    /** Pairs of an expensive and a cheap choice, with all the expensive ones chosen. */
    private static Search expensiveChoices() {
        ModelBuilder builder = Model.builder();
        for (int part = 0; part < 1500; part++) {
            Variable expensive = builder.binary("expensive" + part);
            Variable cheap = builder.binary("cheap" + part);
            builder.constraint().add(expensive).add(cheap).equalTo(1);
            builder.minimize().add(3, expensive).add(cheap);
        }
        Problem problem = Problem.of(builder.build());
        Search search = SmallMips.search(problem, 0);
        search.offer(IntStream.range(0, 3000).mapToDouble(j -> 1 - j % 2).toArray(), "start");
        return search;
    }

    @Test
    void aWindowThatHasGrownLargeGetsNoMoreThanATurn() {
        Search search = expensiveChoices();
        LongSummaryStatistics allowances = new LongSummaryStatistics();
        SubSolver fruitless = (sub, allowance) -> {
            allowances.accept(allowance);
            return SubSolver.Ending.COMPLETE;
        };
        new WindowSearch(new SubMips(search, new Rounding(search), fruitless), WindowSearch.Shape.CHAIN).run(3_000_000);
        assertThat(allowances.getMax()).isEqualTo(3_000_000);
    }

    @Test
    void windowsSolveIndependentPartsOfALargeModel() {
        Search search = expensiveChoices();
        new WindowSearch(Engine.subMips(search, Plan.usual(1 << 24)), WindowSearch.Shape.CHAIN).run(10_000_000);
        assertThat(search.objective()).isEqualTo(1500);
    }
}
