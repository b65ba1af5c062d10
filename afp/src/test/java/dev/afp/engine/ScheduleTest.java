package dev.afp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.problem.Problem;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private final Search search = SmallMips.search(Problem.of(SmallMips.hardKnapsack(5)), 1);
    private final Schedule schedule = new Schedule(search);

    /** Uses the same work in each turn, and finds nothing. */
    private final class Fruitless implements Task {
        private final long work;
        private double claim = 1;
        private double progress;
        private boolean opens;
        private int turns;

        Fruitless(long work) {
            this.work = work;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public double claim() {
            return claim;
        }

        @Override
        public double progress() {
            return progress;
        }

        @Override
        public boolean isOpening() {
            return opens;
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

    private Fruitless add(Schedule to, long work, Schedule.Role role) {
        Fruitless task = new Fruitless(work);
        to.add(task, role);
        return task;
    }

    @Test
    void stepsShareTheWorkByTheirClaimsWhateverTheirTurnsTake() {
        add(schedule, 1_000_000, Schedule.Role.STEP);
        Fruitless modest = add(schedule, 2_000_000, Schedule.Role.STEP);
        modest.claim = 0.5;

        runTurns(100);

        assertThat(modest.turns).isEqualTo(20);
    }

    @Test
    void everyTaskHasATurnBeforeAnyHasTwo() {
        add(schedule, 1000, Schedule.Role.STEP).progress = 1;
        Fruitless last = add(schedule, 1_000_000, Schedule.Role.HEURISTIC);

        runTurns(2);

        assertThat(last.turns).isEqualTo(1);
    }

    @Test
    void aDebtCarriesOverToTheNextSchedule() {
        Map<String, TaskStatistics> history = new HashMap<>();
        int turns = 0;
        for (int round = 0; round < 5; round++) {
            Schedule fresh = new Schedule(search, history);
            Fruitless expensive = add(fresh, 10_000_000, Schedule.Role.STEP);
            add(fresh, 1_000_000, Schedule.Role.STEP);
            fresh.turn();
            turns += expensive.turns;
        }

        assertThat(turns).isEqualTo(1);
    }

    @Test
    void theBonusOfAnOpeningFades() {
        add(schedule, 1_000_000, Schedule.Role.PROOF);
        Fruitless opening = add(schedule, 1_000_000, Schedule.Role.PROOF);
        opening.opens = true;

        runTurns(40);
        assertThat(opening.turns).isBetween(28, 33);
        runTurns(10_000);
        opening.turns = 0;
        runTurns(100);
        assertThat(opening.turns).isBetween(50, 52);
    }

    @Test
    void aNearProofLeavesTheOthersALittle() {
        add(schedule, 1_000_000, Schedule.Role.PROOF).progress = 1;
        Fruitless other = add(schedule, 1_000_000, Schedule.Role.PROOF);

        runTurns(1000);

        assertThat(other.turns).isBetween(2, 20);
    }
}
