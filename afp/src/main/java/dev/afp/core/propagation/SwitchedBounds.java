package dev.afp.core.propagation;

import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.Switches;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** Connects a problem's switches with an LP, which has no row for them. */
public final class SwitchedBounds {
    /** A control that another value would suit is shown this far from that value, so that roundings lean to it. */
    private static final double LEANING = 0.25;

    private SwitchedBounds() {}

    /**
     * Gives the LP the bounds that the controls among these columns now switch on. A switch that is on can only tighten its
     * target, so the target's other switches are read only if it may have to widen again. Returns the work.
     */
    static long flush(Problem problem, Domain domain, IntArrayList columns, Simplex lp) {
        Switches switches = problem.switches;
        SparseMatrix byColumn = switches.byColumn;
        BitSet stale = new BitSet();
        long work = 0;
        for (int place = 0; place < columns.size(); place++) {
            int column = columns.getInt(place);
            if (!problem.integer[column]) {
                stale.set(column, stale.get(column) || switches.involves(column));
                continue;
            }
            for (int k = byColumn.start[column]; k < byColumn.start[column + 1]; k++) {
                int s = byColumn.index[k];
                int target = switches.target(s);
                if (problem.integer[target]) {
                    continue;
                }
                if (switches.isOn(s, domain.lower, domain.upper)) {
                    tighten(switches, s, lp);
                } else if (switches.excess(s, switches.isUpper(s) ? lp.upper(target) : lp.lower(target)) == 0) {
                    stale.set(target);
                }
            }
            work += byColumn.length(column);
        }
        for (int target = stale.nextSetBit(0); target >= 0; target = stale.nextSetBit(target + 1)) {
            double lower = problem.lower[target];
            double upper = problem.upper[target];
            for (int at = byColumn.start[target]; at < byColumn.start[target + 1]; at++) {
                int s = byColumn.index[at];
                if (switches.isOn(s, domain.lower, domain.upper)) {
                    lower = switches.isUpper(s) ? lower : Math.max(lower, switches.bound[s]);
                    upper = switches.isUpper(s) ? Math.min(upper, switches.bound[s]) : upper;
                }
            }
            lp.setBounds(target, lower, upper);
            work += byColumn.length(target);
        }
        return 4 * work;
    }

    private static void tighten(Switches switches, int s, Simplex lp) {
        int target = switches.target(s);
        lp.setBounds(
                target,
                switches.isUpper(s) ? lp.lower(target) : Math.max(lp.lower(target), switches.bound[s]),
                switches.isUpper(s) ? Math.min(lp.upper(target), switches.bound[s]) : lp.upper(target));
    }

    /** Of the switches that a branch away from the control's value at the point turns on, the one that the point breaks the most; or -1. */
    public static int mostBroken(Switches switches, int control, boolean up, double[] point) {
        if (!switches.involves(control)) {
            return -1;
        }
        double nearest = Math.floor(point[control]) + (up ? 1 : 0);
        int worst = -1;
        double largest = Tolerances.SIMPLEX;
        for (int k = switches.byColumn.start[control]; k < switches.byColumn.start[control + 1]; k++) {
            int s = switches.byColumn.index[k];
            double excess = switches.excess(s, point[switches.target(s)]);
            if (switches.control(s) == control
                    && switches.isOnAbove(s) == up
                    && switches.isOnAt(s, nearest)
                    && excess > largest) {
                worst = s;
                largest = excess;
            }
        }
        return worst;
    }

    /** Makes each open control that breaks a switch at an LP's point look fractional, so that it gets branched on. */
    public static void expose(Problem problem, Domain domain, double[] point) {
        Switches switches = problem.switches;
        for (int s = 0; s < switches.count(); s++) {
            int control = switches.control(s);
            if (switches.isOpen(s, domain.lower, domain.upper)
                    && Tolerances.isIntegral(point[control])
                    && switches.isOn(s, point)
                    && switches.excess(s, point[switches.target(s)]) > Tolerances.SIMPLEX) {
                point[control] = shownValue(problem, domain, control, point);
            }
        }
    }

    /**
     * If every value breaks a switch, it is the middle between those that are broken from below and from above, so that both
     * branches cut the point off. Else a control that no row or cost holds in place takes the nearest value that breaks none.
     */
    private static double shownValue(Problem problem, Domain domain, int control, double[] point) {
        Switches switches = problem.switches;
        double least = domain.lower[control];
        double most = domain.upper[control];
        boolean loose = problem.columns.length(control) == 0 && problem.cost[control] == 0;
        for (int k = switches.byColumn.start[control]; k < switches.byColumn.start[control + 1]; k++) {
            int s = switches.byColumn.index[k];
            if (switches.control(s) != control) {
                loose = false;
            } else if (switches.isOpen(s, domain.lower, domain.upper)
                    && switches.excess(s, point[switches.target(s)]) > Tolerances.SIMPLEX) {
                least = switches.isOnAbove(s) ? least : Math.max(least, switches.split[s] + 1);
                most = switches.isOnAbove(s) ? Math.min(most, switches.split[s]) : most;
            }
        }
        if (least > most) {
            return Math.floor((most + least - 1) / 2) + 0.5;
        }
        double distance = loose ? 0 : LEANING;
        return point[control] < least ? least - distance : most + distance;
    }
}
