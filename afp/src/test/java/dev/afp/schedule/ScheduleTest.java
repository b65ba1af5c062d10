package dev.afp.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.problem.Problem;
import dev.afp.search.Search;
import dev.afp.search.Task;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private final Search search = SmallMips.search(Problem.of(SmallMips.hardKnapsack(5)), 1);
    private final Schedule schedule = new Schedule(search);

    /** Uses the same work in each turn, and finds nothing. */
    private final class Fruitless implements Task {
        private final long work;
        private double guarantee;
        private int turns;

        Fruitless(long work) {
            this.work = work;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public double guarantee() {
            return guarantee;
        }

        @Override
        public void run(long allowance) {
            turns++;
            search.budget.charge(work);
        }
    }

    private void runTurns(int count) {
        for (int turn = 0; turn < count; turn++) {
            schedule.turn();
        }
    }

    @Test
    void steadyArmsShareTheWorkByTheirClaims() {
        Fruitless modest = new Fruitless(1_000_000);
        schedule.add(new Fruitless(1_000_000), steady(1));
        schedule.add(modest, steady(0.25));

        runTurns(100);

        assertThat(modest.turns).isEqualTo(20);
    }

    @Test
    void aVeryLongFruitlessTurnIsNotRepeatedSoon() {
        Fruitless slow = new Fruitless(5_000_000_000L);
        schedule.add(slow, new Share(1, 0.003, 0.003, 1, false));
        schedule.add(new Fruitless(1_000_000_000), steady(1));

        // Only its floor is left: 5 / 0.003 = 1667 turns of the other.
        runTurns(1600);
        assertThat(slow.turns).isEqualTo(1);

        runTurns(100);
        assertThat(slow.turns).isEqualTo(2);
    }

    @Test
    void aStandingCarriesOverToTheNextSchedule() {
        List<TaskStatistics> history = new ArrayList<>();
        Fruitless expensive = new Fruitless(10_000_000);
        for (int round = 0; round < 5; round++) {
            Schedule fresh = new Schedule(search, history);
            fresh.add(expensive, steady(1));
            fresh.add(new Fruitless(1_000_000), steady(1));
            fresh.turn();
        }
        assertThat(expensive.turns).isEqualTo(1);
    }

    @Test
    void aGuaranteeHoldsAgainstAnyWeight() {
        Fruitless first = new Fruitless(1_000_000);
        first.guarantee = 0.25;
        schedule.add(new Fruitless(1_000_000), steady(1000));
        schedule.add(first, steady(0.001));

        runTurns(100);

        assertThat(first.turns).isBetween(25, 26);
    }

    @Test
    void guaranteesThatAddUpToMoreThanAllWorkLeaveTheOthersTheirPart() {
        Fruitless large = new Fruitless(1_000_000);
        Fruitless small = new Fruitless(1_000_000);
        Fruitless plain = new Fruitless(1_000_000);
        large.guarantee = 0.8;
        small.guarantee = 0.4;
        schedule.add(large, steady(0.001));
        schedule.add(small, steady(0.001));
        schedule.add(plain, steady(1000));
        runTurns(300);
        assertThat(plain.turns).isBetween(133, 136);
        assertThat(large.turns).isBetween(109, 112);
    }

    private static Share steady(double floor) {
        return new Share(0, floor, floor, 1, true);
    }
}
