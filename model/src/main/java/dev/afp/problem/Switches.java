package dev.afp.problem;

import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Bounds that hold only while an integer column, their <em>control</em>, is above a split, or only while it is not. They carry
 * the logic for which no big-M is safe or small enough: no row expresses them, so the search propagates them and branches on them.
 * Immutable by convention.
 *
 * <p>A bound is named by its <em>side</em>, {@code 2·column} for the lower and {@code 2·column + 1} for the upper. A
 * trigger is the side of the control that turns the switch on as it tightens. A binary's split is 0.
 */
public final class Switches {
    public static final Switches NONE = new Builder().build(0);

    public final int[] trigger;
    public final int[] split;
    public final int[] side;
    public final double[] bound;

    /** For each column, the switches of which it is the control or the target. It has no lines if there is no switch. */
    public final SparseMatrix byColumn;

    private Switches(int[] trigger, int[] split, int[] side, double[] bound, int columns) {
        this.split = split;
        this.trigger = trigger;
        this.side = side;
        this.bound = bound;
        MatrixBuilder bySwitch = new MatrixBuilder();
        for (int s = 0; s < bound.length; s++) {
            bySwitch.add(control(s), 1);
            bySwitch.add(target(s), 1);
            bySwitch.endLine();
        }
        byColumn = bySwitch.build(bound.length == 0 ? 0 : columns).transpose();
    }

    /** Collects switches. */
    public static final class Builder {
        private final IntArrayList trigger = new IntArrayList();
        private final IntArrayList split = new IntArrayList();
        private final IntArrayList side = new IntArrayList();
        private final DoubleArrayList bound = new DoubleArrayList();

        /** Adds another problem's switch, on columns of this one. */
        public void add(Switches source, int s, int control, int target) {
            add(control, source.split[s], source.isOnAbove(s), target, source.isUpper(s), source.bound[s]);
        }

        public void add(int control, int at, boolean onAbove, int target, boolean isUpper, double value) {
            trigger.add(2 * control + (onAbove ? 0 : 1));
            split.add(at);
            side.add(2 * target + (isUpper ? 1 : 0));
            bound.add(value);
        }

        public Switches build(int columns) {
            return new Switches(
                    trigger.toIntArray(), split.toIntArray(), side.toIntArray(), bound.toDoubleArray(), columns);
        }
    }

    /** The same switches in a problem with further columns. */
    public Switches widenedTo(int columns) {
        return new Switches(trigger, split, side, bound, columns);
    }

    public int count() {
        return bound.length;
    }

    public int control(int s) {
        return trigger[s] >> 1;
    }

    public boolean isOnAbove(int s) {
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

    /** Whether the control's value at the point, rounded, turns the switch on. */
    public boolean isOn(int s, double[] point) {
        return isOnAt(s, point[control(s)]);
    }

    public boolean isOnAt(int s, double control) {
        return (control > split[s] + 0.5) == isOnAbove(s);
    }

    /** Whether the control's bounds allow both states. */
    public boolean isOpen(int s, double[] lower, double[] upper) {
        return isOn(s, lower) != isOn(s, upper);
    }

    /** Whether the switch is on everywhere within the bounds. */
    public boolean isOn(int s, double[] lower, double[] upper) {
        return isOn(s, isOnAbove(s) ? lower : upper);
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
