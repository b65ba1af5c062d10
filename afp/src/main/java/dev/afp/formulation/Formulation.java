package dev.afp.formulation;

import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model as a problem for the search. The model's variables are its first columns; helper columns for the model's logic
 * follow. Unless there is such logic, or it is relaxed, its rows are the model's constraints.
 */
public final class Formulation {
    public final Problem problem;
    public final ObjectiveScale scale;

    private final Model model;

    private final Problem plain;
    private final List<Helper> helpers;

    private Formulation(Model model, ObjectiveScale scale, Problem plain, @Nullable Logic logic) {
        this.model = model;

        this.scale = scale;
        this.plain = plain;
        problem = logic == null ? plain : logic.problem();
        helpers = logic == null ? List.of() : logic.helpers();
    }

    /** The model without its logic and integrality if {@code relaxed}, else the whole of it. */
    public static Formulation of(Model model, boolean relaxed) {
        Problem stated = relaxed ? Problem.of(model).relaxed() : Problem.of(model);
        ObjectiveScale scale = new ObjectiveScale(stated);
        Problem plain = stated.withObjective(scale.costs, 0);
        return new Formulation(
                model, scale, plain, !relaxed && hasLogic(model) ? new Logic(model, plain, 0, new BitSet()) : null);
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
    @SuppressWarnings("ReferenceEquality")
    public boolean hasLogic() {
        return problem != plain;
    }

    /** The problem of the points that miss no requirement by more than the amount. It may be {@link #problem} itself. */
    public Problem widened(double amount) {
        return widened(amount, new BitSet());
    }

    /** The same, without some constraints. The sets are numbered on from those. */
    public Problem widened(double amount, BitSet without) {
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
        Problem wide = Leeway.widen(kept, amount);
        return hasLogic() ? new Logic(model, wide, amount, without).problem() : wide;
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
        return hasLogic() ? model.solution(values).check().isFeasible() : plain.satisfies(values);
    }

    /** Feasible values, with short decimals in place of those that only rounding keeps from being such. */
    public double[] cleaned(double[] values) {
        double[] clean = plain.integers.length == plain.columnCount ? values : CleanValues.of(values, plain);
        return clean == values || !hasLogic() || isFeasible(clean) ? clean : values;
    }

    /** The model's rows and bounds without its logic, with the scaled objective. */
    public Problem plain() {
        return plain;
    }
}
