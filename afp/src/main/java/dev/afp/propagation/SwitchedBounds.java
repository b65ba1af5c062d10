package dev.afp.propagation;

import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.Switches;
import dev.afp.sparse.SparseMatrix;

/** Connects a problem's switches with an LP, which has no row for them. */
public final class SwitchedBounds {
    /** A binary whose other value would do is shown this far from that value, so that roundings lean to it. */
    private static final double LEANING = 0.25;

    private SwitchedBounds() {}

    /** Gives the LP the bounds of the continuous targets of a column's switches, as the domain's binaries now set them. */
    static void flush(Problem problem, Domain domain, int column, Simplex lp) {
        Switches switches = problem.switches;
        SparseMatrix byColumn = switches.byColumn;
        for (int k = byColumn.start[column]; k < byColumn.start[column + 1]; k++) {
            int target = switches.target(byColumn.index[k]);
            if (problem.integer[target]) {
                continue;
            }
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
        }
    }

    /** Of the switches that a binary's value turns on, the one that the point breaks the most; or -1. */
    public static int mostBroken(Switches switches, int binary, boolean atOne, double[] point) {
        if (!switches.involves(binary)) {
            return -1;
        }
        int worst = -1;
        double largest = Tolerances.SIMPLEX;
        for (int k = switches.byColumn.start[binary]; k < switches.byColumn.start[binary + 1]; k++) {
            int s = switches.byColumn.index[k];
            double excess = switches.excess(s, point[switches.target(s)]);
            if (switches.binary(s) == binary && switches.whenOne(s) == atOne && excess > largest) {
                worst = s;
                largest = excess;
            }
        }
        return worst;
    }

    /**
     * Makes each open binary that breaks a switch at an LP's point look fractional, so that it gets branched on. One that
     * no row or cost holds in place just takes its other value, if that breaks none.
     */
    public static void expose(Problem problem, Domain domain, double[] point) {
        Switches switches = problem.switches;
        for (int s = 0; s < switches.count(); s++) {
            int binary = switches.binary(s);
            if (!domain.isFixed(binary)
                    && Tolerances.isIntegral(point[binary])
                    && switches.isOn(s, point)
                    && switches.excess(s, point[switches.target(s)]) > Tolerances.SIMPLEX) {
                boolean other = !switches.whenOne(s);
                boolean otherHolds = mostBroken(switches, binary, other, point) < 0;
                double distance = !otherHolds ? 0.5 : isLoose(problem, binary) ? 0 : LEANING;
                point[binary] = other ? 1 - distance : distance;
            }
        }
    }

    private static boolean isLoose(Problem problem, int binary) {
        Switches switches = problem.switches;
        boolean loose = problem.columns.length(binary) == 0 && problem.cost[binary] == 0;
        for (int k = switches.byColumn.start[binary]; k < switches.byColumn.start[binary + 1] && loose; k++) {
            loose = switches.binary(switches.byColumn.index[k]) == binary;
        }
        return loose;
    }
}
