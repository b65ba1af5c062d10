package dev.afp.lns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.portfolio.Plan;
import dev.afp.portfolio.Portfolio;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import dev.afp.search.Search;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WindowSearchTest {
    @Test
    void windowsSolveIndependentPartsOfALargeModel() {
        ModelBuilder builder = Model.builder();
        for (int part = 0; part < 1500; part++) {
            Variable dear = builder.binary("dear" + part);
            Variable cheap = builder.binary("cheap" + part);
            builder.constraint().add(dear).add(cheap).equalTo(1);
            builder.minimize().add(3, dear).add(cheap);
        }
        Problem problem = Problem.of(builder.build());
        Search search = SmallMips.search(problem, 0);
        search.offer(IntStream.range(0, 3000).mapToDouble(j -> 1 - j % 2).toArray(), "start");
        Portfolio portfolio = new Portfolio(new Plan(Set.of(), 0, 1, 1 << 24, PumpSettings.PAPER, PumpObserver.NONE));
        new WindowSearch(portfolio.subMips(search), false).run(10_000_000);
        assertThat(search.objective()).isEqualTo(1500);
    }
}
