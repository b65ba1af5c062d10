package dev.afp.lp.interior;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Dimensions;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The primal-dual interior-point method for {@code min cᵀx + ½xᵀQx} with a semidefinite Q: Mehrotra's (1992) predictor and
 * corrector, with Gondzio's (1996) centrality correctors. Bounds are handled directly, and integrality is ignored. It proves
 * nothing itself: on an infeasible or unbounded problem it stalls. It can stop within a factorisation, and go on later.
 */
public final class InteriorPoint {
    /** Where it stands. */
    public enum State {
        OPEN,
        CONVERGED,
        STALLED
    }

    private static final int MOST_ITERATIONS = 400;

    /** It has stalled after so many iterations that bring neither the error nor the infeasibility nor the products down by a tenth. */
    private static final int PATIENCE = 15;

    /** Below this error a crossover finishes an LP sooner than iterations do, if so many of them fail to halve it. */
    private static final double NEARLY_OPTIMAL = 1e-6;

    private static final int LAST_PATIENCE = 4;

    /** The most of the way to the nearest bound that a step goes. */
    private static final double STEP_SHARE = 0.9999;

    /** The target for the products is at least this share of their mean. */
    private static final double LEAST_CENTRING = 1e-4;

    /** A centrality corrector aims at steps that are longer by this, and at products within this factor of the target. */
    private static final double LONGER = 0.2;

    private static final double SPREAD = 10;

    /** An iteration has one, and one more for every four directions that its factorisation costs. */
    private static final int MOST_CORRECTORS = 4;

    /** The work of the passes over vectors for one direction, for each variable or barrier. */
    private static final int VECTOR_WORK = 6;

    final StandardForm form;
    final NewtonSystem system;
    final Iterate best;
    private final Budget budget;
    private final Iterate point;
    private final Residuals residuals;
    private final double[] theta;
    private final double[] side;
    private final double[] pull;

    /** For each barrier, the change that the direction is to make in its product. */
    private final double[] wanted;

    private final int correctors;
    private Iterate direction;
    private Iterate trial;
    private int iterations = -1;
    private int lastProgress;
    private int lastHalving;
    private double halvedError = Double.POSITIVE_INFINITY;
    private double bestError = Double.POSITIVE_INFINITY;
    private double leastResidual = Double.POSITIVE_INFINITY;
    private double leastProducts = Double.POSITIVE_INFINITY;
    private double regularisation;
    private boolean factorising;

    private InteriorPoint(StandardForm form, NewtonSystem system, Budget budget) {
        this.form = form;
        this.system = system;
        this.budget = budget;
        point = new Iterate(form);
        best = new Iterate(form);
        direction = new Iterate(form);
        trial = new Iterate(form);
        residuals = new Residuals(form);
        // Curvature keeps the system from being singular, and its prices can be far larger.
        regularisation = form.isQuadratic ? 1e-13 : 1e-10;
        theta = new double[form.size];
        side = new double[form.size];
        pull = new double[form.size];
        wanted = new double[form.variable.length];
        correctors = (int) Math.min(MOST_CORRECTORS, 1 + system.structure.factorWork() / (4 * directionWork()));
    }

    /**
     * Orders the problem's system, but does not allocate the factor yet. Null if all would take more than so many bytes, or at the
     * final stop. No bounds may cross.
     *
     * @param hessian Q with both triangles; it may have no lines if it is zero
     */
    public static @Nullable InteriorPoint of(
            Problem problem, SparseMatrix hessian, long bytes, int threads, Budget budget) {
        double mostEntries = Math.min(Integer.MAX_VALUE - 8.0, (bytes - bytesBesideFactor(problem, hessian)) / 10.0);
        if (mostEntries <= 0) {
            return null;
        }
        StandardForm form = new StandardForm(problem, hessian, budget);
        NewtonSystem system = NewtonSystem.of(form, mostEntries, threads, budget);
        return system == null ? null : new InteriorPoint(form, system, budget);
    }

    private static long bytesBesideFactor(Dimensions problem, SparseMatrix hessian) {
        return 400L * (problem.rowCount() + problem.columnCount())
                + 40L * problem.nonzeros()
                + 20L * hessian.nonzeros();
    }

    private long directionWork() {
        return system.structure.solveWork() + VECTOR_WORK * (form.size + (long) wanted.length) + 1;
    }

    /** The predicted work of one iteration. */
    public long iterationWork() {
        return system.structure.factorWork() + (4 + correctors) * directionWork();
    }

    public int iterations() {
        return Math.max(0, iterations);
    }

    /** The least relative error so far: the largest of the residuals and the gap. */
    public double error() {
        return bestError;
    }

    /** The columns' values at that error, within their bounds. */
    public double[] values() {
        return form.values(best.value);
    }

    /** The rows' prices likewise: positive on a lower side. */
    public double[] duals() {
        return form.duals(best.dual);
    }

    /** Iterates until the error is within the tolerance, it stalls, or the budget ends. */
    public State advance(double tolerance) {
        while (bestError > tolerance) {
            boolean crawls =
                    !form.isQuadratic && bestError < NEARLY_OPTIMAL && iterations >= lastHalving + LAST_PATIENCE;
            if (crawls || iterations >= Math.min(MOST_ITERATIONS, lastProgress + PATIENCE)) {
                return State.STALLED;
            }
            if (!factorising) {
                computeTheta();
                system.begin(theta, regularisation);
            }
            factorising = !system.advance();
            if (factorising) {
                return State.OPEN;
            }
            if (iterations++ < 0) {
                StartingPoint.compute(form, system, point);
            } else {
                step();
            }
            judge();
        }
        return State.CONVERGED;
    }

    /** Begins again with a stronger regularisation, which is more stable but leaves larger errors. */
    public void restartDamped() {
        regularisation = 1e-8;
        iterations = -1;
        lastProgress = 0;
        factorising = false;
        bestError = Double.POSITIVE_INFINITY;
        leastResidual = Double.POSITIVE_INFINITY;
        leastProducts = Double.POSITIVE_INFINITY;
    }

    private void computeTheta() {
        Arrays.fill(theta, iterations < 0 ? 1 : 0);
        for (int k = 0; k < wanted.length && iterations >= 0; k++) {
            theta[form.variable[k]] += point.price[k] / point.slack[k];
        }
    }

    private void judge() {
        residuals.measure(point);
        budget.charge(form.system.nonzeros() + VECTOR_WORK * (form.size + (long) wanted.length));
        double error = residuals.error();
        double residual = residuals.primalNorm + residuals.dualNorm;
        // Products that fall while the residuals have stuck are no progress.
        boolean productsFall = residuals.complementarity < 0.9 * leastProducts && residuals.gap >= error;
        if (error < 0.9 * bestError || residual < 0.9 * leastResidual || productsFall) {
            lastProgress = iterations;
            leastResidual = Math.min(leastResidual, residual);
            leastProducts = Math.min(leastProducts, residuals.complementarity);
        }
        if (error < halvedError / 2) {
            halvedError = error;
            lastHalving = iterations;
        }
        if (error < bestError) {
            bestError = error;
            best.copy(point);
        } else if (Double.isNaN(error)) {
            lastProgress = -PATIENCE;
        }
    }

    private void step() {
        for (int k = 0; k < wanted.length; k++) {
            wanted[k] = -point.slack[k] * point.price[k];
        }
        solveFor(direction);
        double mu = residuals.complementarity;
        double ratio = mu > 0 ? Math.min(1, point.complementarityAfter(direction) / mu) : 0;
        double target = Math.max(LEAST_CENTRING, ratio * ratio * ratio) * mu;

        for (int k = 0; k < wanted.length; k++) {
            wanted[k] += target - direction.slack[k] * direction.price[k];
        }
        solveFor(direction);
        int made = 0;
        while (made < correctors
                && Math.min(direction.primalStep, direction.dualStep) < 0.9
                && correctCentrality(target)) {
            made++;
        }
        // A short step tells of a poorly centred point, which should keep further from the bounds.
        double share = Math.min(STEP_SHARE, 0.9 + 0.1 * Math.min(direction.primalStep, direction.dualStep));
        point.move(direction, share * direction.primalStep, share * direction.dualStep);
    }

    /** Returns whether it has lengthened the steps. */
    private boolean correctCentrality(double target) {
        double primal = Math.min(1, direction.primalStep + LONGER);
        double dual = Math.min(1, direction.dualStep + LONGER);
        for (int k = 0; k < wanted.length; k++) {
            double product =
                    (point.slack[k] + primal * direction.slack[k]) * (point.price[k] + dual * direction.price[k]);
            double change = Tolerances.clamp(product, target / SPREAD, target * SPREAD) - product;
            wanted[k] += change > -target * SPREAD ? change : -target * SPREAD;
        }
        solveFor(trial);
        double gain = trial.primalStep + trial.dualStep - direction.primalStep - direction.dualStep;
        if (gain > 0) {
            Iterate old = direction;
            direction = trial;
            trial = old;
        }
        return gain > 0.2 * LONGER;
    }

    /** The Newton direction that removes the residuals, and changes the products as wanted. */
    private void solveFor(Iterate change) {
        int n = form.columns;
        System.arraycopy(residuals.dual, 0, pull, 0, pull.length);
        for (int k = 0; k < wanted.length; k++) {
            pull[form.variable[k]] +=
                    form.sign[k] * (wanted[k] + point.price[k] * residuals.barrier[k]) / point.slack[k];
        }
        for (int j = 0; j < form.size; j++) {
            side[j] = j < n ? -pull[j] : residuals.row[j] + (form.isEquation(j) ? 0 : pull[j] / theta[j]);
        }
        system.solve(side);
        for (int j = 0; j < form.size; j++) {
            change.dual[j] = j < n ? 0 : side[j];
            change.value[j] = j < n ? side[j] : form.isEquation(j) ? 0 : (pull[j] - side[j]) / theta[j];
        }
        double primal = 1;
        double dual = 1;
        for (int k = 0; k < wanted.length; k++) {
            double slack = form.sign[k] * change.value[form.variable[k]] - residuals.barrier[k];
            double price = (wanted[k] - point.price[k] * slack) / point.slack[k];
            change.slack[k] = slack;
            change.price[k] = price;
            primal = point.slack[k] + primal * slack < 0 ? -point.slack[k] / slack : primal;
            dual = point.price[k] + dual * price < 0 ? -point.price[k] / price : dual;
        }
        // Q ties the dual residual to the values, so both must take the same step.
        change.primalStep = form.isQuadratic ? Math.min(primal, dual) : primal;
        change.dualStep = form.isQuadratic ? change.primalStep : dual;
        budget.charge(VECTOR_WORK * (form.size + (long) wanted.length));
    }
}
