package dev.afp.core.propagation;

import dev.afp.sparse.Inlinable;
import java.util.Arrays;

/** The changes of bounds in the order they were made, each with its reason. Values are signed, so they only rise. */
final class Trail {
    /** A reason holds its kind in the two lowest bits, and a number above them. */
    static final int INEQUALITY = 0;

    static final int CLAUSE = 1;
    static final int SWITCH = 2;

    /** The number is the place of the one change that implies this one. */
    static final int CHANGE = 3;

    /** The reason of a bound that was set from outside. */
    static final int DECISION = -1;

    /** Each side's bound now. */
    final double[] bound;

    /** Each side's last place on the trail, or -1. */
    final int[] latest;

    int[] side = new int[64];
    int[] reason = new int[64];

    /** The same side's place before this one, or -1. */
    int[] previous = new int[64];

    double[] before = new double[64];
    double[] after = new double[64];
    int size;

    Trail(double[] signedBounds) {
        bound = signedBounds.clone();
        latest = new int[bound.length];
        Arrays.fill(latest, -1);
    }

    static int reason(int kind, int number) {
        return number << 2 | kind;
    }

    @Inlinable
    void push(int changed, double value, int why) {
        if (size == side.length) {
            grow();
        }
        side[size] = changed;
        reason[size] = why;
        previous[size] = latest[changed];
        before[size] = bound[changed];
        after[size] = value;
        bound[changed] = value;
        latest[changed] = size++;
    }

    private void grow() {
        int length = size + size / 2;
        side = Arrays.copyOf(side, length);
        reason = Arrays.copyOf(reason, length);
        previous = Arrays.copyOf(previous, length);
        before = Arrays.copyOf(before, length);
        after = Arrays.copyOf(after, length);
    }

    void pop() {
        size--;
        bound[side[size]] = before[size];
        latest[side[size]] = previous[size];
    }
}
