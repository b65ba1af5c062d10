package dev.afp;

import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Hands points to a running solve, from any thread or callback. Each is matched by name and treated as a
 * {@linkplain Options#withStart(Map) start} is, within a few percent of the solve's time so far, and
 * {@link Listener#started} hears what became of it. A point goes to one solve only.
 */
public final class Suggestions {
    private final Queue<StartValues> waiting = new ConcurrentLinkedQueue<>();

    /** Makes one that holds no point. */
    public Suggestions() {
        // Nothing to set up.
    }

    /**
     * Hands in a point, which may be partial or infeasible.
     *
     * @param values finite values for some variables
     */
    public void offer(Map<Variable, Double> values) {
        waiting.add(StartValues.of(values));
    }

    /**
     * Hands in a whole point.
     *
     * @param point a point of the model that is solved, or of one like it
     */
    public void offer(Solution point) {
        waiting.add(StartValues.of(point));
    }

    /** Takes out the points that wait now. */
    List<StartValues> takeAll() {
        List<StartValues> taken = new ArrayList<>();
        for (StartValues next = waiting.poll(); next != null; next = waiting.poll()) {
            taken.add(next);
        }
        return taken;
    }

    @Override
    public String toString() {
        return waiting.size() + " waiting suggestion(s)";
    }
}
