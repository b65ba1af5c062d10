package dev.afp.pump;

import dev.afp.sparse.Inlinable;
import dev.afp.sparse.Rng;

/** A set of small numbers from which a random one can be drawn. */
final class IndexSet {
    final int[] members;
    int size;

    /** One more than each member's place; zero for the others. */
    private final int[] place;

    IndexSet(int universe) {
        members = new int[universe];
        place = new int[universe];
    }

    @Inlinable
    void set(int number, boolean isMember) {
        int at = place[number];
        if (isMember && at == 0) {
            members[size] = number;
            place[number] = ++size;
        } else if (!isMember && at > 0) {
            int last = members[--size];
            members[at - 1] = last;
            place[last] = at;
            place[number] = 0;
        }
    }

    int draw(Rng random) {
        return members[random.nextInt(size)];
    }
}
