package dev.afp.numerics;

/**
 * A sum of numbers and products that is as accurate as if it were computed with twice the digits (Ogita, Rump and Oishi,
 * 2005). Products are split as Dekker does it: {@code Math.fma} is very slow on processors without the instruction.
 */
public final class CompensatedSum {
    private static final double SPLITTER = 0x1p27 + 1;

    private double sum;
    private double error;

    /** The exact a + b minus the rounded one (Knuth's two-sum). */
    public static double sumError(double a, double b) {
        double rounded = a + b;
        double taken = rounded - a;
        return (a - (rounded - taken)) + (b - taken);
    }

    /** The exact a·b minus the rounded one. */
    public static double productError(double a, double b) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return ((aHigh * bHigh - a * b) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
    }

    private static double upperHalf(double value) {
        double spread = SPLITTER * value;
        return spread - (spread - value);
    }

    /** Starts again from a value. */
    public void set(double value) {
        sum = value;
        error = 0;
    }

    public void add(double term) {
        error += sumError(sum, term);
        sum += term;
    }

    public void addProduct(double a, double b) {
        if (b != 0) {
            error += productError(a, b);
            add(a * b);
        }
    }

    /** The nearest double. Where a term was infinite or nearly so, it is the plain sum. */
    public double value() {
        return Double.isFinite(error) ? sum + error : sum;
    }

    /** What {@link #value} leaves out. */
    public double remainder() {
        return Double.isFinite(error) ? sumError(sum, error) : 0;
    }

    /** How far the sum is outside an interval; at most zero inside. One that overflowed is infinitely far out. */
    public double excess(double lower, double upper) {
        double value = value();
        return Double.isFinite(value)
                ? Math.max(lower - value - remainder(), value - upper + remainder())
                : Double.POSITIVE_INFINITY;
    }

    /** The inner product of a vector with the first entries of another, plus a constant. */
    public static double dot(double[] a, double[] b, double constant) {
        CompensatedSum total = new CompensatedSum();
        total.set(constant);
        for (int j = 0; j < a.length; j++) {
            if (a[j] != 0) {
                total.addProduct(a[j], b[j]);
            }
        }
        return total.value();
    }
}
