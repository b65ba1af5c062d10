package dev.afp.heuristics.lns;

import dev.afp.core.CheckingSink;
import dev.afp.core.Gap;
import dev.afp.core.Search;
import dev.afp.core.completion.Restriction;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import java.util.Arrays;

/** Moves a point by sub-MIPs on a few of its columns, with all others fixed, continuous ones too. Their cost follows their size. */
final class WindowSolver {
    final double[] point;
    private final SubMips subMips;
    private final Search search;
    private final Restriction restriction;
    private final double[] activity;
    private SubSolver.Ending ending = SubSolver.Ending.OPEN;

    WindowSolver(SubMips subMips, double[] start) {
        this.subMips = subMips;
        search = subMips.search;
        point = start.clone();
        activity = search.problem.activities(point);
        restriction = new Restriction(search.problem, search.budget);
        search.budget.charge(3 * search.problem.size());
    }

    /** How the last sub-MIP ended. */
    SubSolver.Ending ending() {
        return ending;
    }

    /** Looks for better values, and returns whether it has moved the point to such. */
    boolean improve(int[] free, long effort) {
        Problem part = restriction.over(free, point, activity);
        double[] values = valuesOf(free);
        Search sub = searchOn(part, new Gap(1e-6, 0));
        double before = part.objective(values);
        sub.adopt(values, before);
        return solve(sub, free, effort, before - Tolerances.FEASIBILITY * (1 + 1e-3 * Math.abs(before)));
    }

    /**
     * Looks for values that are whole on the first so many of the free columns, and returns whether it has moved the point to such.
     * It stops within {@code gap} of the best, and takes none that add more than {@code mostRise} to the objective.
     */
    boolean round(int[] free, int wholeCount, double gap, double mostRise, long effort) {
        Problem part = restriction.over(free, point, activity);
        boolean[] integer = Arrays.copyOf(Arrays.copyOf(part.integer, wholeCount), free.length);
        Problem relaxed =
                new Problem(part.constraints(), new Problem.Columns(part.lower, part.upper, integer), part.cost, 0);
        double worst = part.objective(valuesOf(free)) + mostRise;
        Search sub = searchOn(relaxed, new Gap(0, 0, gap, worst));
        return solve(sub, free, effort, worst);
    }

    private double[] valuesOf(int[] free) {
        double[] values = new double[free.length];
        for (int k = 0; k < free.length; k++) {
            values[k] = point[free[k]];
        }
        return values;
    }

    private Search searchOn(Problem part, Gap gap) {
        return new Search(part, search.budget, search.random, search.counters, gap, new CheckingSink(part));
    }

    private boolean solve(Search sub, int[] free, long effort, double toBeat) {
        ending = subMips.on(sub).solve(sub.problem, "window", effort);
        double[] found = sub.objective() < toBeat ? sub.incumbent() : null;
        for (int k = 0; found != null && k < free.length; k++) {
            search.problem.columns.addTo(activity, free[k], found[k] - point[free[k]]);
            point[free[k]] = found[k];
        }
        return found != null;
    }
}
