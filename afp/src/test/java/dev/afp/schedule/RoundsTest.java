package dev.afp.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RoundsTest {
    private static final int LAST_ROUND = 9;

    /** Logs the start and the end of each turn, and each meeting. */
    private record Logged(List<String> log, BiConsumer<Integer, Integer> turn) implements Rounds.Course {
        Logged(BiConsumer<Integer, Integer> turn) {
            this(Collections.synchronizedList(new ArrayList<>()), turn);
        }

        @Override
        public void run(int member, int round) {
            log.add("start " + member + " " + round);
            turn.accept(member, round);
            log.add("end " + member + " " + round);
        }

        @Override
        public boolean meet(int round) {
            log.add("meet " + round);
            return round != LAST_ROUND - 1;
        }
    }

    @Property(seed = "1", tries = 100)
    void eachTurnFollowsWhatItDependsOn(
            @ForAll @IntRange(min = 1, max = 5) int members, @ForAll @IntRange(min = 1, max = 6) int threads) {
        Logged course = new Logged((member, round) -> Thread.yield());
        Rounds.run(course, members, threads);

        assertThat(course.log).hasSize((LAST_ROUND + 1) * (2 * members + 1));
        for (int member = 0; member < members; member++) {
            for (int round = 0; round + 2 <= LAST_ROUND; round++) {
                String end = "end " + member + " " + round;
                assertThat(course.log)
                        .containsSubsequence(end, "start " + member + " " + (round + 1))
                        .containsSubsequence(end, "meet " + round, "start " + member + " " + (round + 2));
            }
        }
    }

    /** With a barrier after each round this would never end. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMemberGoesOnWhileAnotherIsStillInTheRoundBefore() {
        Semaphore overtaken = new Semaphore(0);
        Logged course = new Logged((member, round) -> {
            if (member == 1 && round == 0) {
                overtaken.acquireUninterruptibly();
            } else if (member == 0 && round == 1) {
                overtaken.release();
            }
        });
        Rounds.run(course, 2, 2);
        assertThat(course.log).containsSubsequence("start 0 1", "end 1 0");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aFailureEndsAllThreadsAndIsThrown() {
        Logged course = new Logged((member, round) -> {
            if (member == 2 && round == 3) {
                throw new IllegalStateException("broken");
            }
        });
        assertThatThrownBy(() -> Rounds.run(course, 4, 3)).hasMessage("broken");
        assertThat(course.log).doesNotContain("meet 3");
    }
}
