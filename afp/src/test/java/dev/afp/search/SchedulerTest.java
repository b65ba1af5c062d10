package dev.afp.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.problem.Problem;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private final Search search = SmallMips.search(Problem.of(SmallMips.hardKnapsack(5)), 1);
    private final Scheduler scheduler = new Scheduler(search);

    /** Uses the same work in each turn, and finds nothing. */
    private final class Fruitless implements Heuristic {
        private final long work;
        private int turns;

        Fruitless(long work) {
            this.work = work;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void run(long allowance) {
            turns++;
            search.budget.charge(work);
        }
    }

    private void runTurns(int count) {
        for (int turn = 0; turn < count; turn++) {
            scheduler.turn();
        }
    }

    @Test
    void steadyArmsShareTheWorkByTheirClaims() {
        Fruitless modest = new Fruitless(1_000_000);
        scheduler.addSteady(new Fruitless(1_000_000), 1, () -> 1);
        scheduler.addSteady(modest, 1, () -> 0.25);

        runTurns(100);

        assertThat(modest.turns).isEqualTo(20);
    }

    @Test
    void aVeryLongFruitlessTurnIsNotRepeatedSoon() {
        Fruitless slow = new Fruitless(5_000_000_000L);
        scheduler.add(slow, 1, 1);
        scheduler.addSteady(new Fruitless(1_000_000_000), 1, () -> 1);

        runTurns(40);
        assertThat(slow.turns).isEqualTo(1);

        runTurns(20);
        assertThat(slow.turns).isEqualTo(2);
    }
}
