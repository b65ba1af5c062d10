package dev.afp.model;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The verdict on a point: feasible if no bound, row, set or integrality is missed by more than {@link #TOLERANCE}. For a row
 * whose coefficients are all below 1 in size, that is multiplied by the largest of them. A row may also be missed by the
 * rounding error of its terms: 2<sup>-51</sup> of their summed sizes, leaving out products of whole numbers. Soft
 * constraints may be missed by any amount.
 */
public final class Feasibility {
    /** The absolute tolerance of the check, as in MIPLIB's. */
    public static final double TOLERANCE = Tolerances.FEASIBILITY;

    private final List<Violation> violations = new ArrayList<>();
    private final Map<Violation.Kind, Violation> largest = new EnumMap<>(Violation.Kind.class);

    /** Takes over {@code values}, and rounds its integers if {@code integral}. */
    Feasibility(Model model, double[] values, boolean integral) {
        for (Variable variable : model.variables()) {
            int j = variable.index();
            if (integral && variable.isInteger()) {
                double rounded = Math.rint(values[j]);
                note(Violation.Kind.INTEGRALITY, variable.name(), Math.abs(values[j] - rounded));
                values[j] = rounded;
            }
            note(Violation.Kind.BOUND, variable.name(), boundExcess(variable, values[j], integral));
        }
        model.columns.evaluate(values);
        SparseMatrix rows = model.rows();
        for (Constraint row : model.constraints()) {
            if (row.price == 0
                    && (integral ? row.isActive(model, values) : row.indicator().isEmpty())) {
                double excess = rows.excess(row.index(), values, row.lower(), row.upper());
                note(
                        Violation.Kind.ROW,
                        row.name(),
                        excess,
                        excess > 0 && !rows.holdsInUnits(row.index(), values, row.lower(), row.upper(), TOLERANCE));
            }
        }
        for (OrderedSet set : integral ? model.orderedSets() : List.<OrderedSet>of()) {
            note(Violation.Kind.ROW, set.name(), set.excess(values, model.columns));
        }
    }

    private static double boundExcess(Variable variable, double value, boolean integral) {
        double lower = variable.lower();
        double upper = variable.upper();
        if (!variable.isSemiContinuous()) {
            return Bounds.excess(value, lower, upper);
        }
        return integral
                ? Math.min(Math.abs(value), Bounds.excess(value, lower, upper))
                : Bounds.excess(value, Math.min(lower, 0), Math.max(upper, 0));
    }

    private void note(Violation.Kind kind, String name, double amount) {
        note(kind, name, amount, amount > TOLERANCE);
    }

    private void note(Violation.Kind kind, String name, double amount, boolean beyondTolerance) {
        if (amount <= 0) {
            return;
        }
        Violation violation = new Violation(kind, name, amount);
        Violation worst = largest.get(kind);
        if (worst == null || amount > worst.amount()) {
            largest.put(kind, violation);
        }
        if (beyondTolerance) {
            violations.add(violation);
        }
    }

    /** {@return whether every requirement holds within the tolerance} */
    public boolean isFeasible() {
        return violations.isEmpty();
    }

    /** {@return every violation beyond the tolerance, largest first} */
    public List<Violation> violations() {
        return violations.stream()
                .sorted(Comparator.comparingDouble(Violation::amount).reversed())
                .toList();
    }

    /**
     * Gives the largest violation of one kind, even if it is within the tolerance.
     *
     * @param kind the kind of requirement
     * @return the violation, or nothing if every requirement of that kind holds exactly
     */
    public Optional<Violation> largest(Violation.Kind kind) {
        return Optional.ofNullable(largest.get(kind));
    }

    @Override
    public String toString() {
        return isFeasible()
                ? "feasible"
                : violations.size() + " violation(s), the largest "
                        + violations().get(0);
    }
}
