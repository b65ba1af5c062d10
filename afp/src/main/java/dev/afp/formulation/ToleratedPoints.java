package dev.afp.formulation;

import dev.afp.core.completion.Completion;
import dev.afp.memory.Room;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The points of a model that is feasible only within the tolerance. The search covers all that the final check accepts, and
 * so ends on points that use up the tolerance of every row and bound. Of those that are about as good, the user is shown
 * the one that needs the least. Thread-safe.
 */
public final class ToleratedPoints {
    /** Rounding needs the rest. */
    private static final double SEARCHED_SHARE = 0.999;

    /** The shares of the rows' tolerance that are tried for the point that is shown. */
    private static final double[] SHOWN_SHARES = {0, 0.001, 0.01, 0.1, 0.55, 0.9};

    public final Formulation searched;

    private final Formulation exact;
    private final PointCheck check;

    public ToleratedPoints(Formulation exact) {
        this.exact = exact;
        searched = exact.widened(SEARCHED_SHARE * Tolerances.FEASIBILITY);
        check = new PointCheck(exact);
    }

    /** The checked values to show for a point of the searched problem; null if there are none that are as good. */
    public double @Nullable [] shownFor(double[] point, Budget budget) {
        Problem plain = exact.plain();
        double[] values = exact.modelValues(point);
        double worst = plain.accurateObjective(values) + toleranceWorth(values);
        for (int k = 0; k < SHOWN_SHARES.length && plain.integers.length < plain.columnCount; k++) {
            Formulation wider = exact.withWiderRows(SHOWN_SHARES[k] * Tolerances.FEASIBILITY);
            double[] completed = completed(wider, values, budget);
            double[] checked = completed == null ? null : check.checked(completed, budget);
            if (checked != null && plain.accurateObjective(checked) <= worst) {
                return exact.cleaned(checked);
            }
        }
        double[] checked = check.checkedAsItIs(point, budget);
        double[] completed = checked == null ? completed(searched, values, budget) : null;
        checked = completed == null ? checked : check.checkedAsItIs(completed, budget);
        return checked != null && plain.accurateObjective(checked) <= worst ? checked : null;
    }

    /** What it changes in the objective to move each continuous value by the tolerance, and by that share of itself. */
    private double toleranceWorth(double[] values) {
        double worth = 0;
        for (int j : exact.plain().continuous()) {
            worth += Math.abs(exact.plain().cost[j]) * (1 + Math.abs(values[j]));
        }
        return Tolerances.FEASIBILITY * worth;
    }

    private static double @Nullable [] completed(Formulation formulation, double[] values, Budget budget) {
        return new Completion(formulation.problem, budget, new Room(), false)
                .solveAccurately(formulation.pointFor(values));
    }
}
