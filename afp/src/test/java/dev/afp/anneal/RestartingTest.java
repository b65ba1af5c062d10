package dev.afp.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.problem.Problem;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import dev.afp.search.Search;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class RestartingTest {
    @Test
    void aRunThatWouldNeverEndIsGivenUpAndTheNextGetsTwiceTheWork() {
        Search search = SmallMips.search(Problem.of(SmallMips.hardKnapsack(10)), 0);
        Pump pump = new Pump(search, PumpSettings.PAPER, PumpObserver.NONE, "test", true);
        Iterator<Long> needs = List.of(1L << 40, 1L << 40, 5L, 5L).iterator();
        List<Long> limits = new ArrayList<>();
        Restarting runs = new Restarting(
                pump,
                () -> {
                    limits.add(search.budget.remaining());
                    search.budget.charge(Math.min(needs.next(), search.budget.remaining()));
                },
                false);
        while (needs.hasNext()) {
            runs.run(100);
        }
        assertThat(limits).containsExactly(1000L, 2000L, 4000L, 4000L);
        assertThat(search.budget.exhausted()).isFalse();
    }
}
