package dev.afp;

import java.util.OptionalDouble;

/** The state of a search. Objective and bound are in the model's own sense, with its constant. */
public final class Progress {
    private final double seconds;
    private final double objective;
    private final double bound;
    private final long nodes;

    Progress(double seconds, double objective, double bound, long nodes) {
        this.seconds = seconds;
        this.objective = objective;
        this.bound = bound;
        this.nodes = nodes;
    }

    /** {@return the time since the solve began} */
    public double seconds() {
        return seconds;
    }

    /** {@return the objective of the best solution, if there is one} */
    public OptionalDouble objective() {
        return ifFinite(objective);
    }

    /** {@return a value that no solution can beat, if one is known} */
    public OptionalDouble bound() {
        return ifFinite(bound);
    }

    /** {@return |objective − bound| / |objective|, if that is finite; 0 if they are equal} */
    public OptionalDouble gap() {
        double difference = Math.abs(objective - bound);
        return ifFinite(difference == 0 ? 0 : difference / Math.abs(objective));
    }

    /** {@return the nodes of branch and bound solved, those of sub-MIPs included} */
    public long nodes() {
        return nodes;
    }

    private static OptionalDouble ifFinite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return "objective " + objective + ", bound " + bound + " after " + seconds + " s and " + nodes + " nodes";
    }
}
