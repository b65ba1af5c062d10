package dev.afp.model;

/**
 * The condition under which a constraint must hold.
 *
 * @param variable a binary variable
 * @param whenOne true if the constraint must hold when the variable is 1, false if when it is 0
 */
public record Indicator(Variable variable, boolean whenOne) {
    @Override
    public String toString() {
        return variable + (whenOne ? " = 1" : " = 0");
    }
}
