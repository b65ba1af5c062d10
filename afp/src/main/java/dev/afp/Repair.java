package dev.afp;

import dev.afp.model.Constraint;
import dev.afp.model.Solution;
import dev.afp.model.Violation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The least by which the sides of a model's rows must move for it to have a solution. It is immutable. */
public final class Repair {
    private final Solution point;
    private final Map<Constraint, Double> amounts = new LinkedHashMap<>();
    private final boolean proved;

    Repair(Solution point, boolean proved, boolean relaxed) {
        this.point = point;
        this.proved = proved;
        for (Violation violation : (relaxed ? point.checkRelaxation() : point.check()).violations()) {
            Constraint row = point.model().constraint(violation.name()).orElseThrow();
            // Of sides that cross, both may have to move.
            amounts.put(row, Math.max(violation.amount(), row.lower() - row.upper()));
        }
    }

    /** {@return the sum of the amounts; 0 if the model is feasible} */
    public double total() {
        return amounts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** {@return whether it is proved, within the gap of the options, that no smaller total will do} */
    public boolean isProved() {
        return proved;
    }

    /** {@return how far the side of each row must move, as a positive amount, the largest first} */
    public Map<Constraint, Double> amounts() {
        return Collections.unmodifiableMap(amounts);
    }

    /** {@return a point that meets the bounds, the integrality and the sets, and misses the rows by just these amounts} */
    public Solution point() {
        return point;
    }

    @Override
    public String toString() {
        return "repair of " + total() + (proved ? "" : ", perhaps not the least") + ": " + amounts;
    }
}
