package dev.afp.bench.support;

import java.util.stream.DoubleStream;

/** The summaries that the tables use. */
public final class Means {
    private Means() {}

    public static double shiftedGeometric(DoubleStream values, double shift) {
        return Math.exp(values.map(value -> Math.log(value + shift)).average().orElse(Double.NaN)) - shift;
    }

    /** Of an even number of values, the higher of the middle two. */
    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    /** Whether two values agree within a tolerance, relative to the second or to 1. */
    public static boolean agree(double value, double reference, double tolerance) {
        return Math.abs(value - reference) <= tolerance * Math.max(1, Math.abs(reference));
    }
}
