package dev.afp;

import java.util.List;

/** The finding of a better solution. */
public final class Improvement {
    private final double seconds;
    private final double objective;
    private final String source;

    Improvement(double seconds, double objective, String source) {
        this.seconds = seconds;
        this.objective = objective;
        this.source = source;
    }

    /** {@return the time since the solve began} */
    public double seconds() {
        return seconds;
    }

    /** {@return the objective, in the model's own sense and with its constant} */
    public double objective() {
        return objective;
    }

    /** {@return the name of the method that found it, for people to read} */
    public String source() {
        return source;
    }

    /** Appends it if its objective is better. If only cleaned digits kept it from that, it corrects the last one instead. */
    boolean appendTo(List<Improvement> list, double sign) {
        Improvement last = list.isEmpty() ? null : list.get(list.size() - 1);
        if (last == null || sign * objective < sign * last.objective) {
            return list.add(this);
        }
        list.set(list.size() - 1, new Improvement(last.seconds, objective, last.source));
        return false;
    }

    @Override
    public String toString() {
        return objective + " after " + seconds + " s, by " + source;
    }
}
