package dev.afp.tree;

import dev.afp.numerics.Tolerances;
import dev.afp.propagation.Domain;

/** What tightening each side of each variable has brought so far: gain per unit, bounds implied, and dead ends. */
public final class PseudoCosts {
    private final double[] gain;
    private final int[] samples;
    private final double[] inferences;
    private final double[] deadEnds;
    private final int[] trials;
    private double meanGain;
    private long allSamples;
    private double meanInferences;
    private double meanDeadEnds;
    private long allTrials;

    public PseudoCosts(int columns) {
        gain = new double[2 * columns];
        samples = new int[gain.length];
        inferences = new double[gain.length];
        deadEnds = new double[gain.length];
        trials = new int[gain.length];
    }

    void recordGain(int side, double objectiveGain, double distance) {
        if (distance > Tolerances.INTEGRALITY && Double.isFinite(objectiveGain)) {
            double perUnit = Math.max(objectiveGain, 0) / distance;
            gain[side] += (perUnit - gain[side]) / ++samples[side];
            meanGain += (perUnit - meanGain) / ++allSamples;
        }
    }

    void recordTrial(int side, int implied, boolean deadEnd) {
        inferences[side] += (implied - inferences[side]) / ++trials[side];
        deadEnds[side] += ((deadEnd ? 1 : 0) - deadEnds[side]) / trials[side];
        meanInferences += (implied - meanInferences) / ++allTrials;
        meanDeadEnds += ((deadEnd ? 1 : 0) - meanDeadEnds) / allTrials;
    }

    int reliability(int column) {
        return Math.min(samples[2 * column], samples[2 * column + 1]);
    }

    /** The expected gain from rounding a value up or down. */
    double expected(int column, double value, boolean up) {
        int side = Domain.side(column, !up);
        double distance = up ? Math.ceil(value) - value : value - Math.floor(value);
        return distance * (samples[side] > 0 ? gain[side] : allSamples > 0 ? meanGain : 1);
    }

    /** The product of the two gains; inferences and dead ends break ties, which matters where the objective is flat. */
    double score(int column, double downGain, double upGain) {
        double floor = 1e-6 + 1e-3 * meanGain;
        double product = Math.max(downGain, floor) * Math.max(upGain, floor);
        int lower = 2 * column;
        double implied = (inferences[lower] + 0.1) * (inferences[lower + 1] + 0.1);
        double ends = (deadEnds[lower] + 0.01) * (deadEnds[lower + 1] + 0.01);
        return saturated(product, meanGain * meanGain + 1e-10)
                + 1e-2 * saturated(ends, meanDeadEnds * meanDeadEnds + 1e-4)
                + 1e-3 * saturated(implied, meanInferences * meanInferences + 1e-2);
    }

    private static double saturated(double value, double typical) {
        return value / (value + typical);
    }
}
