package dev.afp.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The account on a heap of 1000 bytes, whose use the test sets. */
class HeapAccountTest {
    private static final Demand DEMAND = new Demand(50, 100, 200, 400);

    private long live;
    private long garbage;
    private int collections;

    private final HeapAccount account = new HeapAccount(new HeapGauge() {
        @Override
        public long capacity() {
            return 1000;
        }

        @Override
        public long used() {
            return live + garbage;
        }

        @Override
        public long afterLastCollection() {
            return live;
        }

        @Override
        public boolean collect() {
            garbage = 0;
            collections++;
            return true;
        }
    });

    private Lease granted(boolean hasDeadline) {
        Lease lease = account.open(DEMAND, hasDeadline);
        assertThat(lease.ask()).isEqualTo(Lease.Answer.GRANTED);
        return lease;
    }

    private static boolean isRecalled(Lease lease) {
        return lease.isRecalled(lease.polledAt + 10_000_000);
    }

    @Test
    void withRoomForAllNobodyWaitsAndNoCollectionIsAskedFor() {
        assertThat(List.of(granted(true), granted(true)))
                .allMatch(lease -> lease.bytes() >= DEMAND.ample() && !isRecalled(lease));
        assertThat(collections).isZero();
    }

    @Test
    void garbageIsNotTakenForTheHosts() {
        garbage = 900;
        assertThat(granted(true).bytes()).isGreaterThanOrEqualTo(DEMAND.ample());
    }

    @Test
    void solvesShareWhatTheHostLeaves() {
        live = 500;
        Lease first = granted(true);
        assertThat(first.bytes()).isEqualTo(350);
        Lease second = account.open(DEMAND, true);
        assertThat(second.ask()).isEqualTo(Lease.Answer.WAIT);
        assertThat(isRecalled(first)).isTrue();
        assertThat(List.of(first.ask(), second.ask(), first.ask()))
                .containsExactly(Lease.Answer.WAIT, Lease.Answer.GRANTED, Lease.Answer.GRANTED);
        assertThat(List.of(first.bytes(), second.bytes())).containsExactly(175L, 175L);
    }

    @Test
    void aSolveWithASolutionMakesWayForOneWithout() {
        live = 750;
        Lease first = granted(true);
        Lease second = account.open(DEMAND, true);
        assertThat(second.ask()).isEqualTo(Lease.Answer.WAIT);
        assertThat(isRecalled(first)).isFalse();
        first.noteSolution();
        second.ask();
        assertThat(isRecalled(first)).isTrue();
        assertThat(List.of(first.ask(), second.ask())).containsExactly(Lease.Answer.WAIT, Lease.Answer.GRANTED);
    }

    @Test
    void aSolveGivesMemoryBackWhenTheHostGrowsAndEndsWhenNoneIsLeft() {
        Lease lease = granted(false);
        live = 950;
        assertThat(isRecalled(lease)).isTrue();
        live = 700;
        assertThat(lease.ask()).isEqualTo(Lease.Answer.GRANTED);
        assertThat(lease.bytes()).isEqualTo(150);
        live = 950;
        assertThat(isRecalled(lease)).isTrue();
        assertThat(lease.ask()).isEqualTo(Lease.Answer.REFUSED);
    }

    @Test
    void aStatedLimitIsNeverRecalledAndOthersLeaveItRoom() {
        live = 300;
        Lease stated = account.open(DEMAND, true);
        stated.take(400);
        stated.noteSolution();
        live = 700;
        assertThat(granted(true).bytes()).isEqualTo(150);
        live = 990;
        assertThat(isRecalled(stated)).isFalse();
    }
}
