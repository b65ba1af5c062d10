package dev.afp;

import dev.afp.model.Solution;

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

    /** The same finding, for a solution that differs from its own only by a tie or by cleaned digits. */
    Improvement correctedTo(Solution solution) {
        return new Improvement(seconds, solution.objective() + 0.0, source);
    }

    @Override
    public String toString() {
        return objective + " after " + seconds + " s, by " + source;
    }
}
