package dev.afp.core.completion;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.memory.Footprint;
import dev.afp.memory.Room;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The LP over the continuous variables that is left when all integer variables are fixed. A small problem keeps one LP,
 * and starts warm. A large one gets a new LP each time, without the integer columns and the rows that they settle.
 */
public final class Completion {
    public static final long LARGE = 60_000;

    /** An LP that keeps this share of the problem is about as hard as the relaxation. */
    private static final double NEARLY_ALL = 0.75;

    private final Problem problem;
    private final Budget budget;
    private final Room room;
    private final boolean compact;
    private final double[] values;

    /** The problem's column for each of the LP's. */
    private final int[] columns;

    private @Nullable Simplex lp;
    private long compactSize;
    private boolean givenUp;
    private boolean infeasible;

    /** If it is {@code oneOff}, a small problem is treated as a large one. */
    public Completion(Problem problem, Budget budget, Room room, boolean oneOff) {
        this.room = room;
        this.problem = problem;
        compact = oneOff || problem.size() > LARGE;
        this.budget = budget;
        values = new double[problem.columnCount];
        columns = (compact ? problem : problem.relaxed()).continuous();
    }

    /** Whether it is worth keeping for the next point. */
    public boolean startsWarm() {
        return !compact;
    }

    /** Whether the last LP started cold, was hardly smaller than the relaxation, and was given up. */
    public boolean isAsSlowAsRelaxation() {
        return givenUp && compactSize > NEARLY_ALL * problem.size();
    }

    /** Whether the last LP was proved to have no point. */
    public boolean isInfeasible() {
        return infeasible;
    }

    /** The best point with these integer values, or null. The array is reused by the next call. */
    public double @Nullable [] solve(double[] point, double cutoff) {
        Arrays.fill(values, 0);
        for (int j : problem.integers) {
            values[j] = Math.rint(point[j]);
            if (values[j] < problem.lower[j] - Tolerances.FEASIBILITY
                    || values[j] > problem.upper[j] + Tolerances.FEASIBILITY) {
                return null;
            }
        }
        lp = compact ? compactLp() : warmLp();
        if (lp == null) {
            return null;
        }
        lp.setCutoff(cutoff - (compact ? problem.objective(values) : problem.offset));
        Outcome outcome = lp.solve();
        givenUp = outcome == Outcome.LIMIT;
        return read(lp, outcome);
    }

    private Simplex warmLp() {
        Simplex simplex = lp == null ? new Simplex(problem, budget) : lp;
        for (int j : problem.integers) {
            simplex.setBounds(j, values[j], values[j]);
        }
        Problem switched = problem.switchedAs(values);
        for (int s = 0; s < problem.switches.count(); s++) {
            int j = problem.switches.target(s);
            if (!problem.integer[j]) {
                simplex.setBounds(j, switched.lower[j], switched.upper[j]);
            }
        }
        return simplex;
    }

    private @Nullable Simplex compactLp() {
        Problem rest = room.clear(2 * Footprint.problem(problem))
                ? Restriction.toContinuous(problem, columns, values, budget)
                : null;
        // A cold solve takes about a pivot for each row; an LP that could not be finished is not even built.
        if (rest == null || 1000L * rest.rowCount + 40 * rest.size() > budget.remaining() || budget.stopped()) {
            return null;
        }
        compactSize = rest.size();
        return room.clear(Footprint.problem(rest) + Footprint.simplex(rest)) ? new Simplex(rest, budget) : null;
    }

    /** As {@link #solve} and then {@link #refine}, within the work that a problem of this size should take. */
    public double @Nullable [] solveAccurately(double[] point) {
        long previous = budget.narrow(1_000_000 + 1000 * problem.size());
        double[] completed = solve(point, Double.POSITIVE_INFINITY) == null ? null : refine();
        budget.restore(previous);
        return completed;
    }

    /** The last point again, as accurately as it can be computed. */
    public double @Nullable [] refine() {
        return lp == null ? null : read(lp, lp.solveCarefully());
    }

    private double @Nullable [] read(Simplex simplex, Outcome outcome) {
        infeasible = outcome == Outcome.INFEASIBLE;
        if (outcome != Outcome.OPTIMAL) {
            return null;
        }
        for (int k = 0; k < columns.length; k++) {
            values[columns[k]] = simplex.value(k);
        }
        budget.charge(columns.length);
        return values;
    }
}
