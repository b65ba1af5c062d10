package dev.afp.pump;

import dev.afp.numerics.Tolerances;

/** One run of a walk on the pump's pair, an iteration at a time. It succeeds when x̄ is integral on the stage's columns. */
public final class Run {
    private final Pump pump;
    private final Walk walk;
    private final Stage stage;
    private final PumpSettings limits;
    private long number;
    private double nearest = Double.POSITIVE_INFINITY;
    private int iterations;
    private int lastGain;
    private boolean stuck;
    private boolean success;

    /** Of the limits, the run's length, patience and cooling apply. */
    public Run(Pump pump, Walk walk, Stage stage, PumpSettings limits) {
        this.pump = pump;
        this.walk = walk;
        this.stage = stage;
        this.limits = limits;
    }

    public Stage stage() {
        return stage;
    }

    public int iterations() {
        return iterations;
    }

    public boolean isOver() {
        boolean spent = iterations >= limits.runLength() || iterations - lastGain > limits.patience();
        return success || stuck || spent || !pump.canGoOn();
    }

    /** A run counts from its first iteration. */
    public void iterate(double alpha) {
        number = iterations == 0 ? ++pump.search.counters.runs : number;
        Pair pair = pump.pair;
        String move = iterations == 0 ? walk.start(pair, stage, alpha) : walk.step(pair, stage, alpha);
        pump.count(number, stage, iterations, alpha, move == null ? "none" : move);
        stuck = move == null;
        success = !stuck && pair.isIntegral(stage.held());
        if (!stuck && pair.distance < nearest - Tolerances.EPSILON) {
            nearest = pair.distance;
            lastGain = iterations;
        }
        iterations++;
    }

    /** Iterates from this temperature down, and {@linkplain #end ends} the run. */
    public boolean coolFrom(double first) {
        for (double alpha = first; !isOver(); alpha *= limits.cooling()) {
            iterate(alpha);
        }
        return end();
    }

    /** Offers the point as a solution if it is integral on all integer columns. Returns whether the run succeeded. */
    public boolean end() {
        walk.finished(success);
        pump.finish(success);
        return success;
    }
}
