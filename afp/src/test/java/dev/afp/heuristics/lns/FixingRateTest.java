package dev.afp.heuristics.lns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.heuristics.lns.SubSolver.Ending;
import org.junit.jupiter.api.Test;

class FixingRateTest {
    private final SizeFactor factor = new SizeFactor();
    private final FixingRate tried = new FixingRate(0.5, factor);
    private final FixingRate untried = new FixingRate(0.5, factor);

    @Test
    void aFruitlessHardSubMipMakesTheOtherNeighbourhoodsSmallerButLessSo() {
        tried.update(Ending.OPEN, false);
        assertThat(untried.value()).isStrictlyBetween(0.5, tried.value());
    }

    @Test
    void aGainChangesNoOtherNeighbourhood() {
        tried.update(Ending.OPEN, true);
        tried.update(Ending.COMPLETE, true);
        assertThat(untried.value()).isEqualTo(0.5);
    }

    @Test
    void easySubMipsGiveTheOthersTheirSizeBackAndNoMore() {
        tried.update(Ending.OPEN, false);
        for (int turn = 0; turn < 30; turn++) {
            tried.update(Ending.COMPLETE, false);
        }
        assertThat(untried.value()).isEqualTo(0.5);
    }

    @Test
    void theEffortGrowsWithFailuresUpToTheTurnAndFallsWithAGain() {
        assertThat(tried.effort(1000, 50_000)).isEqualTo(1000);
        for (int turn = 0; turn < 100; turn++) {
            tried.update(Ending.OPEN, false);
        }
        assertThat(tried.effort(1000, 50_000)).isEqualTo(50_000);

        tried.update(Ending.OPEN, true);

        assertThat(tried.effort(1000, 50_000)).isStrictlyBetween(1000L, 50_000L);
        assertThat(untried.effort(1000, 50_000)).isEqualTo(1000);
    }
}
