package dev.afp.heuristics.lns;

import dev.afp.core.Search;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.memory.Footprint;
import dev.afp.numerics.Tolerances;
import dev.afp.presolve.Presolve;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds, presolves and solves restrictions of one problem. */
public final class SubMips {

    /** So many sub-MIPs in a row may be too large while the neighbourhoods find their sizes. */
    private static final double USUAL_OVERSIZED = 6;

    public final Search search;

    private final SubSolver solver;
    private final Rounding rounding;
    private final LpEffort effort = new LpEffort();
    private Neighbourhoods neighbourhoods = new Neighbourhoods();
    private double @Nullable [] checked;
    private boolean holds;
    private int oversized;

    public SubMips(Search search, Rounding rounding, SubSolver solver) {
        this.search = search;
        this.rounding = rounding;
        this.solver = solver;
    }

    public void continueWith(Neighbourhoods known) {
        neighbourhoods = known;
    }

    FixingRate rate(String name) {
        return neighbourhoods.rate(name, search.problem);
    }

    /** Solves a problem with the search's columns, within the allowance. */
    public SubSolver.Ending solve(Problem restriction, String label, long allowance) {
        SubSolver.Ending ending = presolveAndSolve(restriction, label, allowance);
        oversized = ending == SubSolver.Ending.TOO_LARGE ? oversized + 1 : 0;
        return ending;
    }

    /** The share of their weight that its neighbourhoods deserve. The continuous columns alone may be too many for any. */
    double claim() {
        return Math.min(1, USUAL_OVERSIZED / Math.max(1, oversized));
    }

    private SubSolver.Ending presolveAndSolve(Problem restriction, String label, long allowance) {
        if (!search.room.clear(Footprint.presolve(restriction))) {
            return SubSolver.Ending.TOO_LARGE;
        }
        Reduction reduction = Presolve.reduce(restriction, search);
        if (reduction == null) {
            return SubSolver.Ending.COMPLETE;
        }
        long size = reduction.problem.size();
        double rootWork = SubSolver.ROOT_SHARE * allowance;
        if (!effort.admits(size, rootWork) || !search.room.clear(Footprint.subMip(reduction.problem))) {
            return SubSolver.Ending.TOO_LARGE;
        }
        Search sub = reduction.searchUnder(search, label);
        SubSolver.Ending ending = solver.solve(sub, allowance);
        effort.observe(size, sub.pool.rootWork(), ending != SubSolver.Ending.TOO_LARGE, rootWork);
        return ending;
    }

    /** The sub-MIPs of another search, solved in the same way. */
    SubMips on(Search other) {
        return new SubMips(other, new Rounding(other), solver);
    }

    /** The search's problem with some columns fixed at a point's values. */
    public Problem fixing(int[] columns, double[] point) {
        double[] lower = search.problem.lower.clone();
        double[] upper = search.problem.upper.clone();
        for (int j : columns) {
            lower[j] = Tolerances.clamp(point[j], lower[j], upper[j]);
            upper[j] = lower[j];
        }
        return search.problem.withBounds(lower, upper);
    }

    /** The same for a point that should be a solution. If presolve has made it miss some rows, they are fixed by propagation. */
    Problem around(int[] columns, double[] point) {
        if (point != checked) {
            checked = point;
            holds = search.problem.satisfies(point);
            search.budget.charge(2 * search.problem.size());
        }
        return holds ? fixing(columns, point) : propagating(columns, point, Integer.MAX_VALUE);
    }

    /** The search's problem with columns fixed in this order, near a point's whole values, until {@code count} are fixed. */
    public Problem propagating(int[] order, double[] point, int count) {
        long previous = search.budget.narrow(10 * search.usualTurn());
        Problem restriction = rounding.restrict(order, point, count);
        search.budget.restore(previous);
        return restriction;
    }

    /** The pool's guide, or more often a recent point of the tree or of a dive. */
    double[] relaxedPoint() {
        double[] recent = search.pool.recent();
        return recent != null && search.random.nextInt(3) > 0
                ? recent
                : Objects.requireNonNull(search.pool.guide()).values();
    }
}
