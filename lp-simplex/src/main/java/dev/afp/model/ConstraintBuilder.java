package dev.afp.model;

import dev.afp.sparse.Bounds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constraint while it is being written. One of {@link #atMost}, {@link #atLeast}, {@link #equalTo} and
 * {@link #between} closes it.
 */
public final class ConstraintBuilder extends LinearSum<ConstraintBuilder> {
    private final ModelBuilder owner;
    private final int index;
    private final String name;
    private @Nullable Indicator indicator;
    private @Nullable Constraint closed;

    ConstraintBuilder(ModelBuilder owner, List<Variable> known, int index, String name) {
        super(known);
        this.owner = owner;
        this.index = index;
        this.name = name;
    }

    @Override
    ConstraintBuilder self() {
        requireOpen();
        return this;
    }

    @Override
    void record(int variable, double coefficient) {
        requireOpen();
        owner.addEntry(index, variable, coefficient);
    }

    /**
     * Makes this an indicator constraint, which must hold only if a variable is 1. Its variables need no bounds.
     *
     * @param binary an integer variable with bounds within 0 and 1
     * @return this constraint
     */
    public ConstraintBuilder onlyIf(Variable binary) {
        return onlyWhen(new Indicator(binary, true));
    }

    /**
     * Makes this an indicator constraint, which must hold only if a variable is 0. Its variables need no bounds.
     *
     * @param binary an integer variable with bounds within 0 and 1
     * @return this constraint
     */
    public ConstraintBuilder onlyIfNot(Variable binary) {
        return onlyWhen(new Indicator(binary, false));
    }

    private ConstraintBuilder onlyWhen(Indicator condition) {
        requireOpen();
        Variable binary = owner.own(condition.variable());
        if (!binary.isInteger() || binary.lower() < 0 || binary.upper() > 1) {
            throw new IllegalArgumentException(
                    "the indicator '" + binary + "' of constraint '" + name + "' is not binary");
        }
        if (indicator != null) {
            throw new IllegalStateException("constraint '" + name + "' already has an indicator");
        }
        indicator = condition;
        return this;
    }

    /**
     * Closes the constraint as {@code sum <= upper}.
     *
     * @param upper the right side
     * @return the constraint
     */
    public Constraint atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }

    /**
     * Closes the constraint as {@code sum >= lower}.
     *
     * @param lower the right side
     * @return the constraint
     */
    public Constraint atLeast(double lower) {
        return between(lower, Double.POSITIVE_INFINITY);
    }

    /**
     * Closes the constraint as {@code sum = value}.
     *
     * @param value the right side
     * @return the constraint
     */
    public Constraint equalTo(double value) {
        return between(value, value);
    }

    /**
     * Closes the constraint as {@code lower <= sum <= upper}. Crossed sides make the model infeasible.
     *
     * @param lower the lower side; -1e20 or less means none
     * @param upper the upper side; 1e20 or more means none
     * @return the constraint
     */
    public Constraint between(double lower, double upper) {
        requireOpen();
        closed = new Constraint(
                index, name, Bounds.lower(lower, name) - constant(), Bounds.upper(upper, name) - constant(), indicator);
        return closed;
    }

    Constraint constraint() {
        if (closed == null) {
            throw new IllegalStateException(
                    "constraint '" + name + "' has no side: close it with atMost, atLeast, equalTo or between");
        }
        return closed;
    }

    private void requireOpen() {
        if (closed != null) {
            throw new IllegalStateException("constraint '" + name + "' is already closed");
        }
    }
}
