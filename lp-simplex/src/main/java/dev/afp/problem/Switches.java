package dev.afp.problem;

import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Bounds that hold only while a binary column has a given value. They carry the logic for which no big-M is safe: no row
 * expresses them, so the search propagates them and branches on them. Immutable by convention.
 *
 * <p>A bound is named by its <em>side</em>, {@code 2·column} for the lower and {@code 2·column + 1} for the upper. A
 * trigger is the side that fixing the binary tightens: the lower for 1, the upper for 0.
 */
public final class Switches {
    public static final Switches NONE = new Builder().build(0);

    public final int[] trigger;
    public final int[] side;
    public final double[] bound;

    /** For each column, the switches of which it is the binary or the target. It has no lines if there is no switch. */
    public final SparseMatrix byColumn;

    private Switches(int[] trigger, int[] side, double[] bound, int columns) {
        this.trigger = trigger;
        this.side = side;
        this.bound = bound;
        MatrixBuilder bySwitch = new MatrixBuilder();
        for (int s = 0; s < bound.length; s++) {
            bySwitch.add(binary(s), 1);
            bySwitch.add(target(s), 1);
            bySwitch.endLine();
        }
        byColumn = bySwitch.build(bound.length == 0 ? 0 : columns).transpose();
    }

    /** Collects switches. */
    public static final class Builder {
        private final IntArrayList trigger = new IntArrayList();
        private final IntArrayList side = new IntArrayList();
        private final DoubleArrayList bound = new DoubleArrayList();

        public void add(int binary, boolean whenOne, int target, boolean isUpper, double value) {
            trigger.add(2 * binary + (whenOne ? 0 : 1));
            side.add(2 * target + (isUpper ? 1 : 0));
            bound.add(value);
        }

        public Switches build(int columns) {
            return new Switches(trigger.toIntArray(), side.toIntArray(), bound.toDoubleArray(), columns);
        }
    }

    public int count() {
        return bound.length;
    }

    public int binary(int s) {
        return trigger[s] >> 1;
    }

    public boolean whenOne(int s) {
        return (trigger[s] & 1) == 0;
    }

    public int target(int s) {
        return side[s] >> 1;
    }

    public boolean isUpper(int s) {
        return (side[s] & 1) == 1;
    }

    /** Whether a switch involves the column, in either role. */
    public boolean involves(int column) {
        return bound.length > 0 && byColumn.length(column) > 0;
    }

    /** Whether the binary's value at the point, rounded, turns the switch on. */
    public boolean isOn(int s, double[] point) {
        return (point[binary(s)] > 0.5) == whenOne(s);
    }

    /** Whether the switch is on everywhere within the bounds. */
    public boolean isOn(int s, double[] lower, double[] upper) {
        return isOn(s, whenOne(s) ? lower : upper);
    }

    /** By how much a value of the target is beyond the switch's bound. */
    public double excess(int s, double value) {
        return isUpper(s) ? value - bound[s] : bound[s] - value;
    }

    /** Tightens bounds by the switch. */
    public void apply(int s, double[] lower, double[] upper) {
        int j = target(s);
        if (isUpper(s)) {
            upper[j] = Math.min(upper[j], bound[s]);
        } else {
            lower[j] = Math.max(lower[j], bound[s]);
        }
    }

    public boolean holdAt(double[] point, double tolerance) {
        for (int s = 0; s < bound.length; s++) {
            if (isOn(s, point) && excess(s, point[target(s)]) > tolerance) {
                return false;
            }
        }
        return true;
    }
}
