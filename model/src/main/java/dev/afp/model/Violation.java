package dev.afp.model;

/**
 * How far a point is from meeting one requirement.
 *
 * @param kind the kind of requirement
 * @param name the name of the variable, the constraint or the set
 * @param amount the absolute distance, which is positive
 */
public record Violation(Kind kind, String name, double amount) {
    /** The kinds of requirement. */
    public enum Kind {
        /** A bound of a variable, or the gap between zero and the bounds of a semi-continuous one. */
        BOUND,
        /** A side of a constraint, or a special ordered set. */
        ROW,
        /** An integer variable's need to be whole. */
        INTEGRALITY
    }
}
