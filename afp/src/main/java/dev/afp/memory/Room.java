package dev.afp.memory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of the heap that the states of one search share. Those that were used longest ago make way. It goes by
 * estimates and never by the collector's state, so that results repeat.
 */
public final class Room {
    /** The one that was used longest ago comes first. */
    private final List<Shelvable> states = new ArrayList<>();

    private long capacity = Long.MAX_VALUE;
    private @Nullable Shelvable held;

    /** Until this is called it has no limit, and keeps no account. */
    public void limit(long bytes) {
        capacity = bytes;
    }

    /** Forgets the states of a search that has made way for its reduction. */
    public void vacate() {
        states.clear();
    }

    public boolean couldHold(long bytes) {
        return bytes <= capacity;
    }

    /** Makes room for a state that is about to be used. Returns whether others had to make way. */
    public boolean enter(Shelvable state) {
        if (capacity == Long.MAX_VALUE) {
            return false;
        }
        states.remove(state);
        int others = states.size();
        evictFor(state.bytes());
        states.add(state);
        return states.size() <= others;
    }

    /** The same for a task that takes its turn. It is not shelved until it is {@linkplain #release released}. */
    public boolean hold(Shelvable task) {
        held = task;
        return enter(task);
    }

    public void release() {
        held = null;
    }

    /** Makes room for something that lasts less than a turn. Returns false, with nothing shelved, if it cannot fit. */
    public boolean clear(long bytes) {
        boolean fits = couldHold(bytes + (held == null ? 0 : held.bytes()));
        if (fits) {
            evictFor(bytes);
        }
        return fits;
    }

    @SuppressWarnings("ReferenceEquality")
    private void evictFor(long bytes) {
        long needed = bytes;
        for (int k = 0; k < states.size(); k++) {
            needed += states.get(k).bytes();
        }
        int oldest = 0;
        while (needed > capacity && oldest < states.size()) {
            if (states.get(oldest) == held) {
                oldest++;
            } else {
                Shelvable leaving = states.remove(oldest);
                needed -= leaving.bytes();
                leaving.shelve();
            }
        }
    }
}
