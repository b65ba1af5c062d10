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
                index, name, Bounds.lower(lower, name) - constant(), Bounds.upper(upper, name) - constant());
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
