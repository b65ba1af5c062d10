package dev.afp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.formulation.Formulation;
import dev.afp.heuristics.lns.WindowSearch;
import dev.afp.heuristics.routing.RoutingSearch;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.pump.AnnealedPump;
import dev.afp.pump.Annealer;
import dev.afp.pump.PumpPlan;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The heuristics that see only rows and bounds must go on working beside a switch. */
class SwitchesTest {
    private static final int PAIRS = 1500;

    /** Pairs of an expensive and a cheap choice. The first cheap one would switch off a supply that is needed. */
    private final Search search;

    SwitchesTest() {
        ModelBuilder builder = Model.builder();
        for (int pair = 0; pair < PAIRS; pair++) {
            Variable expensive = builder.binary("expensive" + pair);
            Variable cheap = builder.binary("cheap" + pair);
            builder.constraint().add(expensive).add(cheap).equalTo(1);
            builder.minimize().add(3, expensive).add(cheap);
        }
        Variable supply = builder.continuous("supply", 0, Double.POSITIVE_INFINITY);
        builder.constraint().add(supply).atLeast(1);
        Variable firstCheap = builder.build().variables().get(1);
        builder.constraint().onlyIf(firstCheap).add(supply).atMost(0);
        Problem problem = Formulation.of(builder.build(), false).problem;
        assertThat(problem.switches.count()).isEqualTo(1);
        search = SmallMips.search(problem, 0);
        assertThat(search.offer(
                        IntStream.rangeClosed(0, 2 * PAIRS)
                                .mapToDouble(j -> 1 - j % 2)
                                .toArray(),
                        "start"))
                .isTrue();
    }

    private void assertReachesTheOptimum(Task task) {
        double start = search.objective();
        for (int turn = 0; turn < 2 * PAIRS && search.objective() > start * (PAIRS + 2) / (3 * PAIRS); turn++) {
            assertThat(task.isReady()).isTrue();
            task.run(1_000_000);
        }
        assertThat(search.objective()).isEqualTo(start * (PAIRS + 2) / (3 * PAIRS));
    }

    @Test
    void windowsKeepToIt() {
        assertReachesTheOptimum(
                new WindowSearch(Engine.subMips(search, Plan.usual(1 << 24)), WindowSearch.Shape.CHAIN));
    }

    @Test
    void theChainKeepsToIt() {
        assertReachesTheOptimum(new Annealer(new AnnealedPump(search, PumpPlan.USUAL)));
    }

    @Test
    void reroutingKeepsToIt() {
        assertReachesTheOptimum(new RoutingSearch(search));
    }
}
