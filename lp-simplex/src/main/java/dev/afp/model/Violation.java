package dev.afp.model;

/**
 * How far a point is from meeting one requirement.
 *
 * @param kind the kind of requirement
 * @param name the name of the variable or the constraint
 * @param amount the absolute distance, which is positive
 */
public record Violation(Kind kind, String name, double amount) {
    /** The kinds of requirement. */
    public enum Kind {
        /** A bound of a variable. */
        BOUND,
        /** A side of a constraint. */
        ROW,
        /** An integer variable's need to be whole. */
        INTEGRALITY
    }
}
