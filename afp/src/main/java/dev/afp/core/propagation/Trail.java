package dev.afp.core.propagation;

import dev.afp.sparse.Inlinable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The changes of bounds in the order they were made, each with its reason. Values are signed, so they only rise. */
final class Trail {
    /** A reason holds its kind in the three lowest bits, and a number above them. */
    static final int INEQUALITY = 0;

    static final int CLAUSE = 1;
    static final int SWITCH = 2;

    /** The number is the place of the one change that implies this one. */
    static final int CHANGE = 3;

    /** The number is that of a {@link Premise}. */
    static final int PREMISE = 4;

    /** All earlier decisions together imply the change. */
    static final int PATH = 5;

    /** The reason of a decision, and of a bound that holds for good. */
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

    private final List<Premise> premises = new ArrayList<>();
    private final IntArrayList citedAt = new IntArrayList();

    Trail(double[] signedBounds) {
        bound = signedBounds.clone();
        latest = new int[bound.length];
        Arrays.fill(latest, -1);
    }

    static int reason(int kind, int number) {
        return number << 3 | kind;
    }

    static int kind(int reason) {
        return reason & 7;
    }

    static int number(int reason) {
        return reason >> 3;
    }

    /** Keeps a premise until the trail is no longer than it is now, and returns the reason that names it. */
    int cite(Premise premise) {
        premises.add(premise);
        citedAt.add(size);
        return reason(PREMISE, premises.size() - 1);
    }

    Premise premise(int number) {
        return premises.get(number);
    }

    /** To be called after changes have been taken back. */
    void dropPremises() {
        while (!citedAt.isEmpty() && citedAt.topInt() >= size) {
            citedAt.popInt();
            premises.remove(citedAt.size());
        }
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
