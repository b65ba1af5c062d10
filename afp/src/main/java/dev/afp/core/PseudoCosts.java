package dev.afp.core;

import dev.afp.numerics.Tolerances;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** What tightening each side of each variable has brought so far: gain per unit, bounds implied, and dead ends. */
public final class PseudoCosts {
    private static final double CONFLICT_GROWTH = 1.02;

    private final double[] gain;
    private final int[] samples;
    private final float[] inferences;
    private final float[] deadEnds;
    private final int[] trials;
    private double meanGain;
    private long allSamples;
    private double meanInferences;
    private double meanDeadEnds;
    private long allTrials;

    /** For each column, the conflicts that it took part in. Each counts more than the one before. */
    private final double[] conflicts;

    private double conflictWeight = 1;
    private double allConflicts;

    public PseudoCosts(int columns) {
        gain = new double[2 * columns];
        samples = new int[gain.length];
        inferences = new float[gain.length];
        deadEnds = new float[gain.length];
        trials = new int[gain.length];
        conflicts = new double[columns];
    }

    public void recordGain(int side, double objectiveGain, double distance) {
        if (distance > Tolerances.INTEGRALITY && Double.isFinite(objectiveGain)) {
            double perUnit = Math.max(objectiveGain, 0) / distance;
            gain[side] += (perUnit - gain[side]) / ++samples[side];
            meanGain += (perUnit - meanGain) / ++allSamples;
        }
    }

    public void recordTrial(int side, int implied, boolean deadEnd) {
        inferences[side] += (implied - inferences[side]) / ++trials[side];
        deadEnds[side] += ((deadEnd ? 1 : 0) - deadEnds[side]) / trials[side];
        meanInferences += (implied - meanInferences) / ++allTrials;
        meanDeadEnds += ((deadEnd ? 1 : 0) - meanDeadEnds) / allTrials;
    }

    public void recordConflict(IntArrayList columns) {
        for (int k = 0; k < columns.size(); k++) {
            conflicts[columns.getInt(k)] += conflictWeight;
        }
        allConflicts += conflictWeight * columns.size();
        conflictWeight *= CONFLICT_GROWTH;
        if (conflictWeight > 1e100) {
            Arrays.setAll(conflicts, j -> conflicts[j] / conflictWeight);
            allConflicts /= conflictWeight;
            conflictWeight = 1;
        }
    }

    public int reliability(int column) {
        return Math.min(samples[2 * column], samples[2 * column + 1]);
    }

    /** The expected gain from rounding a value up or down. */
    public double expected(int column, double value, boolean up) {
        int side = 2 * column + (up ? 0 : 1);
        double distance = up ? Math.ceil(value) - value : value - Math.floor(value);
        return distance * (samples[side] > 0 ? gain[side] : allSamples > 0 ? meanGain : 1);
    }

    /** The product of the two gains; conflicts, dead ends and inferences break ties, which matters where the objective is flat. */
    public double score(int column, double downGain, double upGain) {
        double floor = 1e-6 + 1e-3 * meanGain;
        double product = Math.max(downGain, floor) * Math.max(upGain, floor);
        int lower = 2 * column;
        double implied = (inferences[lower] + 0.1) * (inferences[lower + 1] + 0.1);
        double ends = (deadEnds[lower] + 0.01) * (deadEnds[lower + 1] + 0.01);
        return saturated(product, meanGain * meanGain + 1e-10)
                + 0.05 * saturated(conflicts[column], 5 * allConflicts / conflicts.length + Double.MIN_NORMAL)
                + 1e-2 * saturated(ends, meanDeadEnds * meanDeadEnds + 1e-4)
                + 1e-3 * saturated(implied, meanInferences * meanInferences + 1e-2);
    }

    private static double saturated(double value, double typical) {
        return value / (value + typical);
    }

    /** What is known of some of the columns, for a problem that is made of them and of new ones, which are -1. Its costs are so many times these. */
    PseudoCosts select(int[] columns, double factor) {
        PseudoCosts part = new PseudoCosts(columns.length);
        for (int side = 0; side < part.gain.length; side++) {
            int own = 2 * columns[side >> 1] + (side & 1);
            if (own >= 0) {
                part.gain[side] = factor * gain[own];
                part.samples[side] = Math.min(samples[own], 1);
            }
        }
        for (int j = 0; j < columns.length; j++) {
            part.conflicts[j] = columns[j] < 0 ? 0 : conflicts[columns[j]] / conflictWeight;
            part.allConflicts += part.conflicts[j];
        }
        part.meanGain = factor * meanGain;
        part.allSamples = Math.min(allSamples, 1);
        return part;
    }

    /** For another thread. */
    public PseudoCosts copy() {
        PseudoCosts copy = new PseudoCosts(gain.length / 2);
        copy.absorb(this);
        return copy;
    }

    /** Takes over whatever the other has observed more often. */
    public void absorb(PseudoCosts other) {
        for (int side = 0; side < gain.length; side++) {
            if (other.samples[side] > samples[side]) {
                gain[side] = other.gain[side];
                samples[side] = other.samples[side];
            }
            if (other.trials[side] > trials[side]) {
                inferences[side] = other.inferences[side];
                deadEnds[side] = other.deadEnds[side];
                trials[side] = other.trials[side];
            }
        }
        if (other.allSamples > allSamples) {
            meanGain = other.meanGain;
            allSamples = other.allSamples;
        }
        if (other.allTrials > allTrials) {
            meanInferences = other.meanInferences;
            meanDeadEnds = other.meanDeadEnds;
            allTrials = other.allTrials;
        }
    }
}
