package dev.afp.heuristics.lns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LpEffortTest {
    private static final double ROOM = 1e7;
    private final LpEffort effort = new LpEffort();

    @Test
    void anUnfinishedLpRulesOutItsSizeButNotSmallOnes() {
        assertThat(effort.admits(10_000, ROOM)).isTrue();
        effort.observe(10_000, (long) ROOM, false, ROOM);
        assertThat(effort.admits(10_000, ROOM)).isFalse();
        assertThat(effort.admits(2000, ROOM)).isTrue();
    }

    @Test
    void aSizeThatIsRefusedOftenIsTriedAgain() {
        effort.observe(10_000, (long) ROOM, false, ROOM);
        assertThat(IntStream.range(0, 100)
                        .filter(tries -> effort.admits(10_000, ROOM))
                        .findFirst()
                        .orElseThrow())
                .isBetween(10, 50);
    }
}
