package dev.afp.formulation;

import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.RowScale;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A model as a problem for the search. The model's variables are its first columns; helper columns for the model's logic
 * follow. Unless there is such logic, or it is relaxed, its rows are the model's constraints, {@linkplain RowScale scaled}.
 */
public final class Formulation {
    public final Problem problem;
    public final ObjectiveScale scale;

    public final RowScale rowScale;

    private final Model model;
    private final boolean relaxed;
    private final Problem plain;
    private final boolean hasLogic;
    private final List<Helper> helpers;

    private Formulation(Model model, boolean relaxed) {
        this.model = model;
        this.relaxed = relaxed;
        Problem stated = relaxed ? Problem.of(model).relaxed() : Problem.of(model);
        scale = new ObjectiveScale(stated);
        rowScale = new RowScale(stated.rows);
        plain = rowScale.apply(stated).withObjective(scale.costs, 0);
        hasLogic = !relaxed && hasLogic(model);
        Logic logic = hasLogic ? new Logic(model, plain, rowScale, 0, new BitSet()) : null;
        problem = logic == null ? plain : logic.problem();
        helpers = logic == null ? List.of() : logic.helpers();
    }

    private Formulation(Formulation exact, Problem wide, double amount, BitSet without) {
        model = exact.model;
        relaxed = exact.relaxed;
        scale = exact.scale;
        rowScale = exact.rowScale;
        plain = exact.plain;
        hasLogic = exact.hasLogic;
        Logic logic = hasLogic ? new Logic(model, wide, rowScale, amount, without) : null;
        problem = logic == null ? wide : logic.problem();
        helpers = logic == null ? List.of() : logic.helpers();
    }

    /** The model without its logic and integrality if {@code relaxed}, else the whole of it. */
    public static Formulation of(Model model, boolean relaxed) {
        return new Formulation(model, relaxed);
    }

    private static boolean hasLogic(Model model) {
        boolean found = !model.orderedSets().isEmpty();
        List<Variable> variables = model.variables();
        for (int j = variables.size() - 1; j >= 0 && !found; j--) {
            found = variables.get(j).isSemiContinuous();
        }
        List<Constraint> rows = model.constraints();
        for (int i = rows.size() - 1; i >= 0 && !found; i--) {
            found = rows.get(i).indicator().isPresent();
        }
        return found;
    }

    /** Whether the problem is more than the model's rows and bounds as they stand. */
    public boolean hasLogic() {
        return hasLogic;
    }

    /** With the problem of the points that miss no requirement by more than the amount. That may be {@link #problem} itself. */
    public Formulation widened(double amount) {
        return widened(amount, new BitSet());
    }

    /** The same, without some constraints. The sets are numbered on from those. */
    public Formulation widened(double amount, BitSet without) {
        Problem kept = plain;
        if (!without.isEmpty()) {
            double[] lower = plain.rowLower.clone();
            double[] upper = plain.rowUpper.clone();
            for (int i = without.nextSetBit(0); i >= 0 && i < lower.length; i = without.nextSetBit(i + 1)) {
                lower[i] = Double.NEGATIVE_INFINITY;
                upper[i] = Double.POSITIVE_INFINITY;
            }
            kept = plain.withSides(lower, upper);
        }
        return new Formulation(this, withLeeway(kept, amount), amount, without);
    }

    /** The same with the bounds as they are. */
    public Formulation withWiderRows(double amount) {
        return new Formulation(this, Leeway.ofRows(plain, rowScale, amount), amount, new BitSet());
    }

    /** The problem without its logic, widened by the whole tolerance. */
    public Problem widestPlain() {
        return withLeeway(plain, Tolerances.FEASIBILITY);
    }

    private Problem withLeeway(Problem exact, double amount) {
        return Leeway.ofBounds(Leeway.ofRows(exact, rowScale, amount), amount);
    }

    /** The model's values in a point of any of these problems. */
    public double[] modelValues(double[] point) {
        return Arrays.copyOf(point, plain.columnCount);
    }

    /** The point of {@link #problem} for the model's values. Helpers that depend on a NaN are NaN. */
    public double[] pointFor(double[] values) {
        double[] point = Arrays.copyOf(values, problem.columnCount);
        for (Helper helper : helpers) {
            helper.fill(point);
        }
        return point;
    }

    /** Whether the model's values, with whole integers, pass the final check. */
    public boolean isFeasible(double[] values) {
        if (!hasLogic() && plain.satisfies(values)) {
            return true;
        }
        // The check allows a scaled row up to twice as much.
        boolean mayPass = hasLogic() || (!rowScale.isIdentity() && plain.satisfies(values, 2 * Tolerances.FEASIBILITY));
        return mayPass
                && (relaxed
                                ? model.solution(values).checkRelaxation()
                                : model.solution(values).check())
                        .isFeasible();
    }

    /** The duals of the model's rows, in minimisation form, for those of the plain problem. */
    public double[] modelDuals(double[] duals) {
        return unscaledRows(modelCosts(duals));
    }

    /** The same for duals that are in the units of the model's objective already. */
    public double[] unscaledRows(double[] duals) {
        double[] unscaled = duals.clone();
        for (int i = 0; i < unscaled.length; i++) {
            unscaled[i] *= rowScale.factor(i);
        }
        return unscaled;
    }

    /** Costs or reduced costs in the model's units, in minimisation form. */
    public double[] modelCosts(double[] costs) {
        double[] unscaled = new double[costs.length];
        for (int k = 0; k < costs.length; k++) {
            unscaled[k] = costs[k] == 0 ? 0 : scale.price(costs[k]);
        }
        return unscaled;
    }

    /** The problem with the model's costs and constant as they are, in minimisation form. */
    public Problem withStatedCosts() {
        Problem stated = Problem.of(model);
        return problem.withObjective(Arrays.copyOf(stated.cost, problem.columnCount), stated.offset);
    }

    /** Feasible values, with short decimals in place of those that only rounding keeps from being such. */
    public double[] cleaned(double[] values) {
        double[] clean = plain.integers.length == plain.columnCount ? values : CleanValues.of(values, plain);
        return clean == values || !hasLogic() || isFeasible(clean) ? clean : values;
    }

    /** The model's scaled rows, bounds and objective, without its logic and never widened. */
    public Problem plain() {
        return plain;
    }
}
