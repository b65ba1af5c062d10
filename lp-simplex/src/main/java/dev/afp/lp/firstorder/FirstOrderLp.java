package dev.afp.lp.firstorder;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Inlinable;

/**
 * Restarted Halpern PDHG with reflection (Lu and Yang, 2024; Applegate and others, 2021). An iteration is one pass over the
 * columns that {@link Sifting} keeps awake. It only approaches an optimum: its points guide, and its multipliers give a {@link LagrangianBound}.
 *
 * <p>With T the PDHG step, z ← (k + 1)/(k + 2)·(2T(z) − z) + z₀/(k + 2), from an anchor z₀ that restarts move to T(z).
 */
public final class FirstOrderLp {
    private static final int CHECK_INTERVAL = 16;
    private static final int ERROR_INTERVAL = 64;

    /** A restart follows once ‖T(z) − z‖ has shrunk by the first factor, or by the second and no longer falls. */
    private static final double SUFFICIENT = 0.2;

    private static final double NECESSARY = 0.8;

    /** Or once this share of all iterations has passed without one. */
    private static final double OVERDUE = 0.36;

    /** Or once the sleeping columns would take a step that is this share of the others'. */
    private static final double STALE = 0.5;

    /** The costs overstate the size of the duals, since most expensive columns stay at a bound. */
    private static final double FIRST_WEIGHT = 0.1;

    /** The share of the way, on a logarithmic scale, that a restart moves the weight: in the first iterations, and later. */
    private static final double EARLY_AGILITY = 0.8;

    private static final double AGILITY = 0.5;
    private static final int EARLY_ITERATIONS = 256;

    /** Distances travelled on a stale set mislead, and following them can diverge. */
    private static final double STALE_AGILITY = 0.1;

    private final Problem problem;
    private final Budget budget;
    private final Half primal;
    private final Half dual;
    private final double[] activity;
    private final WorkingSet set;
    private final Sifting sifting;

    /** Weighs the dual against the primal; restarts move it towards the ratio of the distances that they have travelled. */
    private double weight;

    private long iterations;

    private int sinceRestart;
    private double residualAtRestart;
    private double lastResidual;

    /** The primal or the dual part of z, T(z) and z₀, with its step sizes. */
    private record Half(double[] point, double[] image, double[] anchor, double[] step) {
        Half(int length) {
            this(new double[length], new double[length], new double[length], new double[length]);
        }

        /** Returns the distance that the anchor moves, in the scaled norm. */
        double restart(double[] steps) {
            double squares = 0;
            for (int k = 0; k < point.length; k++) {
                squares += steps[k] > 0 ? (image[k] - anchor[k]) * (image[k] - anchor[k]) / steps[k] : 0;
                point[k] = image[k];
                anchor[k] = image[k];
            }
            return Math.sqrt(squares);
        }
    }

    /** What another instance on the same problem needs to go on, as after a restart. */
    public record Progress(double[] values, double[] duals, double weight, long iterations) {}

    public FirstOrderLp(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        StepSizes steps = new StepSizes(problem, budget);
        primal = new Half(problem.columnCount);
        dual = new Half(problem.rowCount);
        activity = new double[problem.rowCount];
        steps.compute(primal.step, dual.step);
        sifting = new Sifting(problem, steps, primal.step, dual.step, budget);
        set = sifting.set;
        double costs = 0;
        double sides = 0;
        for (int j = 0; j < problem.columnCount; j++) {
            costs += problem.cost[j] * problem.cost[j] * primal.step[j];
            primal.image[j] = Tolerances.clamp(0, problem.lower[j], problem.upper[j]);
        }
        for (int i = 0; i < activity.length; i++) {
            sides += side(i) * side(i) * dual.step[i];
        }
        weight = costs > 0 && sides > 0 ? FIRST_WEIGHT * Math.sqrt(costs / sides) : 1;

        primal.restart(primal.step);
        budget.charge(8L * (problem.columnCount + problem.rowCount));
    }

    public Progress progress() {
        return new Progress(primal.image.clone(), dual.image.clone(), weight, iterations);
    }

    /** It must not have iterated yet. */
    public void resume(Progress progress) {
        System.arraycopy(progress.values, 0, primal.image, 0, primal.image.length);
        System.arraycopy(progress.duals, 0, dual.image, 0, dual.image.length);
        weight = progress.weight;
        iterations = progress.iterations;
        primal.restart(primal.step);
        dual.restart(dual.step);
        budget.charge(4L * (problem.columnCount + problem.rowCount));
    }

    private double side(int row) {
        return Math.max(Bounds.finiteSize(problem.rowLower[row]), Bounds.finiteSize(problem.rowUpper[row]));
    }

    public long iterations() {
        return iterations;
    }

    /** The current point, which is within the bounds. The array is reused. */
    public double[] values() {
        return primal.image;
    }

    /** Likewise the rows' multipliers: positive on a lower side. */
    public double[] duals() {
        return dual.image;
    }

    public double[] reducedCosts() {
        double[] reduced = new double[problem.columnCount];
        for (int j = 0; j < reduced.length; j++) {
            reduced[j] = problem.cost[j] - problem.columns.dot(j, dual.image);
        }
        budget.charge(problem.size());
        return reduced;
    }

    /** Iterates until the relative error is within the tolerance, and returns true; or until either limit. */
    public boolean solve(double tolerance, long lastIteration) {
        while (iterations < lastIteration && !budget.exhausted()) {
            double pull = 1.0 / (sinceRestart + 2);
            double residual = Math.sqrt(weight * primalStep(pull) + dualStep(pull) / weight);
            budget.charge(set.passWork());
            residualAtRestart = sinceRestart++ == 0 ? residual : residualAtRestart;
            if (++iterations % CHECK_INTERVAL == 0) {
                considerRestart(residual);
                if (tolerance > 0 && iterations % ERROR_INTERVAL == 0 && error() <= tolerance) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Leaves the activities of the reflected point, and returns the squared length of the step. */
    private double primalStep(double pull) {
        for (int k = 0; k < set.rowCount; k++) {
            activity[set.rows[k]] = set.fixedActivity[set.rows[k]];
        }
        double squares = 0;
        double length = 0.998 / weight;
        for (int k = 0; k < set.columnCount; k++) {
            squares += stepColumn(k, length, pull);
        }
        return squares;
    }

    @Inlinable
    private double stepColumn(int place, double length, double pull) {
        int j = set.columns[place];
        double from = primal.point[j];
        double free = from - length * set.columnStep[j] * (problem.cost[j] - set.dot(place, dual.point));
        double to = Tolerances.clamp(free, problem.lower[j], problem.upper[j]);
        double reflected = 2 * to - from;
        primal.image[j] = to;
        primal.point[j] = reflected + pull * (primal.anchor[j] - reflected);
        if (reflected != 0) {
            set.addTo(activity, place, reflected);
        }
        return to == from ? 0 : (to - from) * (to - from) / set.columnStep[j];
    }

    private double dualStep(double pull) {
        double squares = 0;
        for (int k = 0; k < set.rowCount; k++) {
            squares += stepRow(set.rows[k], pull);
        }
        return squares;
    }

    @Inlinable
    private double stepRow(int i, double pull) {
        double length = weight * set.rowStep[i];
        double from = dual.point[i];
        double pushed = from + length * (problem.rowLower[i] - activity[i]);
        double pulled = from + length * (problem.rowUpper[i] - activity[i]);
        double to = pushed > 0 ? pushed : pulled < 0 ? pulled : 0;
        double reflected = 2 * to - from;
        dual.image[i] = to;
        dual.point[i] = reflected + pull * (dual.anchor[i] - reflected);
        return to == from ? 0 : (to - from) * (to - from) / set.rowStep[i];
    }

    private void considerRestart(double residual) {
        boolean stale = !set.isWhole()
                && Math.sqrt(weight * sifting.price(primal.image, dual.image, weight)) > STALE * residual;
        boolean due = residual <= SUFFICIENT * residualAtRestart
                || (residual <= NECESSARY * residualAtRestart && residual > lastResidual)
                || sinceRestart >= OVERDUE * iterations
                || stale;
        lastResidual = due ? Double.POSITIVE_INFINITY : residual;
        if (due) {
            double primalDistance = primal.restart(set.columnStep);
            double dualDistance = dual.restart(set.rowStep);
            if (primalDistance > Tolerances.EPSILON && dualDistance > Tolerances.EPSILON) {
                weight *= StrictMath.pow(
                        Tolerances.clamp(dualDistance / primalDistance / weight, 0.01, 100),
                        stale ? STALE_AGILITY : iterations <= EARLY_ITERATIONS ? EARLY_AGILITY : AGILITY);
            } else if (primalDistance > Tolerances.EPSILON || dualDistance > Tolerances.EPSILON) {
                // One half rests, so nothing holds the other back from longer steps.
                weight *= primalDistance > dualDistance ? 0.25 : 4;
            }
            sinceRestart = 0;
            budget.charge(4L * (problem.columnCount + activity.length));
            if (set.isWhole()) {
                sifting.price(primal.image, dual.image, weight);
            }
            sifting.chooseSet(primal.image, dual.image);
        }
    }

    /** The largest of the primal residual, the dual residual and the gap, each relative and in the scaled norm. */
    private double error() {
        double violations = 0;
        double sides = 0;
        double gap = 0;
        for (int i = 0; i < activity.length; i++) {
            double value = problem.rows.dot(i, primal.image);
            double excess = Math.max(0, Bounds.excess(value, problem.rowLower[i], problem.rowUpper[i]));
            violations += excess * excess * dual.step[i];
            sides += (side(i) * side(i) + value * value) * dual.step[i];
            gap += dual.image[i] == 0
                    ? 0
                    : dual.image[i] * (value - (dual.image[i] > 0 ? problem.rowLower[i] : problem.rowUpper[i]));
        }
        budget.charge(2 * problem.size());
        return Math.max(Math.sqrt(violations) / (1 + Math.sqrt(sides)), dualError(gap));
    }

    private double dualError(double gapOfRows) {
        double unpaid = 0;
        double costs = 0;
        double gap = gapOfRows;
        for (int j = 0; j < problem.columnCount; j++) {
            double reduced = problem.cost[j] - problem.columns.dot(j, dual.image);
            double distance = primal.image[j] - (reduced > 0 ? problem.lower[j] : problem.upper[j]);
            boolean far = !(Math.abs(distance) <= 1000 * (1 + Math.abs(primal.image[j])));
            unpaid += far ? reduced * reduced * primal.step[j] : 0;
            costs += problem.cost[j] * problem.cost[j] * primal.step[j];
            gap += reduced * (far ? primal.image[j] : distance);
        }
        return Math.max(
                Math.sqrt(unpaid) / (1 + Math.sqrt(costs)),
                Math.abs(gap) / (1 + Math.abs(problem.objective(primal.image))));
    }
}
