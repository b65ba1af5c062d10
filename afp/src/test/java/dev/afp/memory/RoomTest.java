package dev.afp.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoomTest {
    private final Room room = new Room();
    private final List<String> shelved = new ArrayList<>();

    private Shelvable state(String name, long bytes) {
        return new Shelvable() {
            @Override
            public long bytes() {
                return bytes;
            }

            @Override
            public void shelve() {
                shelved.add(name);
            }
        };
    }

    @Test
    void thoseUsedLongestAgoMakeWay() {
        room.limit(100);
        Shelvable first = state("first", 40);
        assertThat(room.enter(first)).isFalse();
        assertThat(room.enter(state("second", 40))).isFalse();
        assertThat(room.enter(first)).isFalse();
        assertThat(room.enter(state("third", 40))).isTrue();
        assertThat(shelved).containsExactly("second");
    }

    @Test
    void aTaskInItsTurnStaysUntilItIsReleased() {
        room.limit(100);
        room.hold(state("task", 60));
        room.enter(state("shared", 30));
        assertThat(room.clear(50)).isFalse();
        assertThat(shelved).isEmpty();
        assertThat(room.clear(40)).isTrue();
        assertThat(shelved).containsExactly("shared");
        room.release();
        assertThat(room.clear(50)).isTrue();
        assertThat(shelved).containsExactly("shared", "task");
    }

    @Test
    void withoutALimitNothingIsShelved() {
        room.enter(state("first", 1L << 50));
        assertThat(room.enter(state("second", 1L << 50))).isFalse();
        assertThat(shelved).isEmpty();
    }
}
