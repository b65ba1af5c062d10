package dev.afp.model;

import dev.afp.sparse.Bounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The verdict on a point: feasible if no bound, row or integrality is missed by more than {@link #TOLERANCE}. */
public final class Feasibility {
    /** The absolute tolerance of the check, as in MIPLIB's. */
    public static final double TOLERANCE = 1e-6;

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
            note(Violation.Kind.BOUND, variable.name(), Bounds.excess(values[j], variable.lower(), variable.upper()));
        }
        for (Constraint row : model.constraints()) {
            note(
                    Violation.Kind.ROW,
                    row.name(),
                    Bounds.excess(model.activity(row.index(), values), row.lower(), row.upper()));
        }
    }

    private void note(Violation.Kind kind, String name, double amount) {
        if (amount <= 0) {
            return;
        }
        Violation violation = new Violation(kind, name, amount);
        Violation worst = largest.get(kind);
        if (worst == null || amount > worst.amount()) {
            largest.put(kind, violation);
        }
        if (amount > TOLERANCE) {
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
}
