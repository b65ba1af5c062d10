package dev.afp.model;

import java.util.List;

/** A decision variable. It is immutable, and belongs to the builder that made it and to that builder's models. */
public final class Variable {
    private final int index;
    private final String name;
    private final double lower;
    private final double upper;
    private final boolean integer;
    private final boolean semiContinuous;

    Variable(int index, String name, double lower, double upper, boolean integer, boolean orZero) {
        this.index = index;
        this.name = name;
        this.lower = lower;
        this.upper = upper;
        this.integer = integer;
        semiContinuous = orZero && (lower > 0 || upper < 0);
    }

    /** {@return the position in {@link Model#variables()}} */
    public int index() {
        return index;
    }

    /** {@return the name, which is unique among the model's variables} */
    public String name() {
        return name;
    }

    /** {@return the lower bound, or negative infinity} */
    public double lower() {
        return lower;
    }

    /** {@return the upper bound, or positive infinity} */
    public double upper() {
        return upper;
    }

    /** {@return whether the variable must take a whole value} */
    public boolean isInteger() {
        return integer;
    }

    /** {@return whether the variable may also be zero, although its bounds exclude that} */
    public boolean isSemiContinuous() {
        return semiContinuous;
    }

    /** Refuses this variable unless it is one of the given ones. */
    int indexIn(List<Variable> variables) {
        if (index >= variables.size() || variables.get(index) != this) {
            throw new IllegalArgumentException("variable '" + name + "' belongs to another model");
        }
        return index;
    }

    @Override
    public String toString() {
        return name;
    }
}
