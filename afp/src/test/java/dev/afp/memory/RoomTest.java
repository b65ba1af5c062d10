package dev.afp.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoomTest {
    private final Room room = new Room();
    private final List<String> shelved = new ArrayList<>();

    private Tenant tenant(String name, long bytes) {
        return new Tenant() {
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
        Tenant first = tenant("first", 40);
        assertThat(room.enter(first)).isFalse();
        assertThat(room.enter(tenant("second", 40))).isFalse();
        assertThat(room.enter(first)).isFalse();
        assertThat(room.enter(tenant("third", 40))).isTrue();
        assertThat(shelved).containsExactly("second");
    }

    @Test
    void aTaskInItsTurnStaysUntilItIsReleased() {
        room.limit(100);
        room.hold(tenant("task", 60));
        room.enter(tenant("shared", 30));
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
        room.enter(tenant("first", 1L << 50));
        assertThat(room.enter(tenant("second", 1L << 50))).isFalse();
        assertThat(shelved).isEmpty();
    }
}
