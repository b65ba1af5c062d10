package dev.afp.heuristics.lns;

import dev.afp.core.CheckingSink;
import dev.afp.core.Gap;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.completion.Restriction;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fix and optimise, for problems so large that even a pass over the matrix is expensive. It solves one small {@link Window}
 * after another with all other columns fixed, continuous ones too, and offers the point once at the end of its turn.
 */
public final class WindowSearch implements Task {
    private static final long SMALLEST = 300;
    private static final long FIRST_SIZE = 1000;

    /** A window's sub-MIP may take so much work for each nonzero; a large window's no more than a turn. */
    private static final long EFFORT = 2500;

    private final SubMips subMips;
    private final Search search;
    private final Problem problem;
    private final boolean wholeRows;
    private @Nullable Window window;
    private double nonzeros = FIRST_SIZE;

    /** The columns that a window has covered since the last sweep began. */
    private final BitSet covered = new BitSet();

    public WindowSearch(SubMips subMips, boolean wholeRows) {
        this.subMips = subMips;
        this.wholeRows = wholeRows;
        search = subMips.search;
        problem = search.problem;
    }

    @Override
    public boolean isReady() {
        return search.incumbent() != null && problem.size() > 4 * nonzeros && search.lazy == null;
    }

    @Override
    public void run(long allowance) {
        double[] point = Objects.requireNonNull(search.incumbent()).clone();
        window = window == null ? new Window(search, wholeRows) : window;
        double[] activity = problem.activities(point);
        Restriction restriction = new Restriction(problem, search.budget);
        search.budget.charge(3 * problem.size());
        long end = search.budget.work() + allowance;
        boolean improved = false;
        while (search.budget.work() < end && !search.budget.exhausted()) {
            int[] free = window.around(nextSeed(point), (long) nonzeros, point);
            improved |= improve(restriction.over(free, point, activity), free, point, activity, allowance);
        }
        if (improved) {
            search.polish(point, "window", allowance);
        }
    }

    /** A column that the point pays for and that no window of this sweep has covered, if a short look finds one. */
    private int nextSeed(double[] point) {
        int seed = 0;
        for (int look = 0; look < 2000; look++) {
            seed = search.random.nextInt(point.length);
            double best = problem.cost[seed] > 0 ? problem.lower[seed] : problem.upper[seed];
            if (problem.cost[seed] != 0 && point[seed] != best && !covered.get(seed)) {
                return seed;
            }
            search.budget.charge(10);
        }
        covered.clear();
        return seed;
    }

    private boolean improve(Problem part, int[] free, double[] point, double[] activity, long allowance) {
        double[] values = new double[free.length];
        for (int k = 0; k < free.length; k++) {
            values[k] = point[free[k]];
            covered.set(free[k]);
        }
        Search sub = new Search(
                part, search.budget, search.random, search.counters, new Gap(1e-6, 0), new CheckingSink(part));
        double before = part.objective(values);
        sub.adopt(values, before);
        long effort = Math.min(EFFORT * (long) nonzeros, Math.max(EFFORT * FIRST_SIZE, allowance));
        boolean complete = subMips.on(sub).solve(part, "window", effort) == SubSolver.Ending.COMPLETE;
        boolean improved = sub.objective() < before - Tolerances.FEASIBILITY * (1 + 1e-3 * Math.abs(before));
        if (!improved) {
            nonzeros = Math.max(SMALLEST, nonzeros * (complete ? 1.1 : 0.93));
            return false;
        }
        double[] better = Objects.requireNonNull(sub.incumbent());
        for (int k = 0; k < free.length; k++) {
            problem.columns.addTo(activity, free[k], better[k] - point[free[k]]);
            point[free[k]] = better[k];
        }
        return true;
    }
}
