package dev.afp.bench.lp;

import java.util.function.Supplier;

/** One solver's time on one task. The time is infinite if it failed, gave a wrong optimum or ran into its limit. */
public record Timing(double seconds, long pivots, double objective) {
    static final Timing FAILED = new Timing(Double.POSITIVE_INFINITY, 0, Double.NaN);

    /** The fastest of up to five runs, or fewer once they have taken a second. */
    static Timing fastest(Supplier<Timing> run) {
        Timing best = run.get();
        double spent = best.seconds;
        for (int k = 1; k < 5 && spent < 1; k++) {
            Timing next = run.get();
            spent += next.seconds;
            best = next.seconds < best.seconds ? next : best;
        }
        return best;
    }

    static double since(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
