package dev.afp.lattice;

import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.Witness;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lists all solutions up to a target for the objective, which starts at the bound and moves away from it in growing steps.
 * Equations with large coefficients, as in matching payments to invoices, leave few lattice points in a large relaxation:
 * branching on the columns would have to try nearly all their values.
 */
public final class LatticeSearch implements Task {
    /** Most small problems are closed within this work, before its code is even loaded. */
    static final long HEAD_START = 10_000_000;

    /** Its claim halves at this {@linkplain Enumeration#width width}, and after this work. */
    private static final double WIDE = 1e9;

    private static final double PATIENCE = 2e8;

    /** The first target is this share of the gap away, or one step of the objective. */
    private static final double FIRST_SHARE = 0.002;

    private final Search search;
    private final Problem problem;
    private final ReducedBasis basis;
    private @Nullable Box box;
    private @Nullable Enumeration enumeration;
    private @Nullable Leaves leaves;
    private double floor;
    private double target;
    private double span;
    private double width;
    private long spent;
    private boolean givenUp;

    /** A target beyond this would rule out next to nothing, so the cutoff takes its place. */
    private double ceiling = Double.NaN;

    public LatticeSearch(Search search) {
        this.search = search;
        problem = search.problem.withObjectiveRow();
        basis = new ReducedBasis(problem, search.budget);
    }

    @Override
    public boolean isReady() {
        return !givenUp && search.budget.work() >= HEAD_START && Double.isFinite(search.bound());
    }

    @Override
    public double claim() {
        double used = spent / PATIENCE;
        return 1 / (1 + width / WIDE) / (1 + used * used);
    }

    @Override
    public boolean isOpening() {
        return true;
    }

    @Override
    public void run(long allowance) {
        long previous = search.budget.narrow(allowance);
        long before = search.budget.work();
        while (isReady() && search.isOpen()) {
            advance();
        }
        spent += search.budget.work() - before;
        search.budget.restore(previous);
    }

    private void advance() {
        if (box == null || search.bound() > target || search.cutoff() - floor < (target - floor) / 2) {
            aim();
        } else if (enumeration != null) {
            double[] point = enumeration.next();
            if (point != null) {
                leaves = leaves == null ? new Leaves(search) : leaves;
                givenUp = !leaves.settle(point);
            } else if (enumeration.isDone()) {
                conclude();
            }
        } else if (box.measure()) {
            prepare(box);
        }
    }

    /** Targets lie between the values that the objective can take. */
    private void aim() {
        floor = search.bound();
        double step = search.objectiveStep();
        double gap = search.hasIncumbent() ? search.objective() - floor : Math.abs(floor) + 1;
        span = span > 0 ? span : Math.max(step, FIRST_SHARE * gap);
        ceiling = Double.isNaN(ceiling) ? Math.min(largestObjective(), floor + Tolerances.HUGE) : ceiling;
        target = floor + span > ceiling ? search.cutoff() : Math.min(search.cutoff(), floor + span - step / 2);
        double[] lower = problem.rowLower.clone();
        double[] upper = problem.rowUpper.clone();
        upper[upper.length - 1] = target - problem.offset;
        box = new Box(problem.withSides(lower, upper), search.budget);
        basis.startOver();
        enumeration = null;
    }

    /** The largest objective of the relaxation; infinity if that is not known. */
    private double largestObjective() {
        double[] negated = new double[problem.columnCount];
        Arrays.setAll(negated, j -> -problem.cost[j]);
        Simplex lp = new Simplex(search.problem.withObjective(negated, 0), search.budget);
        long previous = search.budget.widen();
        Outcome outcome = lp.solve();
        search.budget.restore(previous);
        return outcome == Outcome.OPTIMAL ? problem.offset - lp.objective() : Double.POSITIVE_INFINITY;
    }

    private void prepare(Box measured) {
        if (measured.isEmpty()) {
            conclude();
        } else if (!measured.isBounded() || !basis.isExact()) {
            givenUp = true;
        } else if (basis.reduce(measured) && basis.isExact()) {
            enumeration = new Enumeration(measured, basis, search.budget);
            width = enumeration.width;
        }
    }

    private void conclude() {
        Witness witness = search.witness;
        if (witness != null && witness.isWanted(search)) {
            witness.expectBound(target, "the lattice");
        }
        search.raiseBound(target >= search.cutoff() ? Double.POSITIVE_INFINITY : target);
        span *= 2;

        box = null;
    }
}
