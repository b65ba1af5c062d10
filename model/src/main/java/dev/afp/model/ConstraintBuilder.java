package dev.afp.model;

import dev.afp.sparse.Bounds;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constraint while it is being written. Each method that returns a {@link Constraint} closes it.
 */
public final class ConstraintBuilder extends LinearSum<ConstraintBuilder> {
    private final int index;
    private final String name;
    private @Nullable Indicator indicator;
    private double price;
    private @Nullable Constraint closed;
    private @Nullable Constraint edited;

    ConstraintBuilder(ModelBuilder owner, int index, String name) {
        super(owner);
        this.index = index;
        this.name = name;
    }

    /** Stands for a constraint of the model that the owner edits. */
    ConstraintBuilder(ModelBuilder owner, Constraint original) {
        this(owner, original.index(), original.name());
        indicator = original.indicator().orElse(null);
        price = original.price;
        closed = original;
    }

    @Override
    String label() {
        return "constraint '" + name + "'";
    }

    /** Opens it again, with its terms, condition and price. */
    ConstraintBuilder reopen() {
        edited = constraint();
        closed = null;
        resetConstant();
        return this;
    }

    ConstraintBuilder harden() {
        price = 0;
        return this;
    }

    /** The constraint as a model lists it: at its place there, and with that model's version of its indicator. */
    @SuppressWarnings("ReferenceEquality")
    Constraint placedAt(int place) {
        Constraint row = constraint();
        Indicator condition = indicator;
        Variable binary = condition == null ? null : owner.current(condition.variable(), this);
        if (condition != null && binary != null && binary != condition.variable()) {
            condition =
                    Literal.of(condition.whenOne() ? binary : binary.times(-1).plus(1), label());
        }
        return place == row.index() && condition == indicator
                ? row
                : new Constraint(place, name, row.lower(), row.upper(), condition, price, row);
    }

    int index() {
        return index;
    }

    @Override
    ConstraintBuilder self() {
        requireOpen();
        return this;
    }

    @Override
    void record(int column, double coefficient) {
        requireOpen();
        owner.entries.add(index, column, coefficient);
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

    /**
     * Makes this an indicator constraint, which must hold only if a condition does. Its variables need no bounds.
     *
     * @param condition a binary variable, or the result of {@link Functions#not}, {@link Functions#and} or {@link Functions#or}
     * @return this constraint
     */
    public ConstraintBuilder onlyIf(Expression condition) {
        return onlyWhen(Literal.of(condition, label()));
    }

    /**
     * Makes this an indicator constraint, which must hold only if a condition does not.
     *
     * @param condition a {@linkplain Functions condition}
     * @return this constraint
     */
    public ConstraintBuilder onlyIfNot(Expression condition) {
        Indicator opposite = Literal.of(condition, label());
        return onlyWhen(new Indicator(opposite.variable(), !opposite.whenOne()));
    }

    ConstraintBuilder onlyWhen(Indicator condition) {
        requireOpen();
        Variable binary = owner.current(condition.variable(), this);
        if (!binary.isBinary()) {
            throw new IllegalArgumentException(
                    "the indicator '" + binary + "' of constraint '" + name + "' is not binary");
        }
        if (indicator != null) {
            throw new IllegalStateException(
                    "constraint '" + name + "' already has an indicator; join conditions with Functions.and");
        }
        indicator = condition;
        return this;
    }

    /**
     * Lets the constraint be missed at a price, which counts against the first objective.
     * {@link Solution#brokenConstraints()} tells by how much a solution misses it.
     *
     * @param unitPrice the cost of each unit by which the sum is beyond its sides; positive and finite
     * @return this constraint
     */
    public ConstraintBuilder soft(double unitPrice) {
        requireOpen();
        if (!(unitPrice > 0 && unitPrice < Bounds.INFINITE)) {
            throw new IllegalArgumentException(
                    "the price of " + label() + " must be positive and finite, not " + unitPrice);
        }
        price = unitPrice;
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
        double least = Bounds.lower(lower, name) - constant();
        double most = Bounds.upper(upper, name) - constant();
        if (price > 0 && least > most) {
            throw new IllegalArgumentException("the sides of the soft " + label() + " cross");
        }
        closed = new Constraint(index, name, least, most, indicator, price, edited);
        return closed;
    }

    /**
     * Closes the constraint as {@code sum <= right}.
     *
     * @param right the right side
     * @return the constraint
     */
    public Constraint atMost(Expression right) {
        return add(-1, right).atMost(0);
    }

    /**
     * Closes the constraint as {@code sum >= right}.
     *
     * @param right the right side
     * @return the constraint
     */
    public Constraint atLeast(Expression right) {
        return add(-1, right).atLeast(0);
    }

    /**
     * Closes the constraint as {@code sum = right}.
     *
     * @param right the right side
     * @return the constraint
     */
    public Constraint equalTo(Expression right) {
        return add(-1, right).equalTo(0);
    }

    /**
     * Adds the terms of a relation, and closes the constraint with its sides.
     *
     * @param relation the relation
     * @return the constraint
     */
    public Constraint require(Relation relation) {
        return add(relation.expression()).between(relation.lower(), relation.upper());
    }

    /**
     * Closes the constraint as: at least one of the relations holds. Their variables need no bounds. If it is soft, it is
     * missed by one unit or not at all.
     *
     * @param relations the alternatives
     * @return the constraint
     */
    public Constraint eitherOr(Relation... relations) {
        return add(Functions.anyHolds(List.of(relations))).atLeast(1);
    }

    /**
     * Closes the constraint as: if one condition holds, so does another.
     *
     * @param premise a {@linkplain Functions condition}
     * @param conclusion another
     * @return the constraint
     */
    public Constraint implication(Expression premise, Expression conclusion) {
        return count(Collections.singletonList(premise), 1)
                .count(Collections.singletonList(conclusion), -1)
                .atMost(0);
    }

    /**
     * Closes the constraint as: at most one of the conditions holds.
     *
     * @param conditions binary variables or other {@linkplain Functions conditions}
     * @return the constraint
     */
    public Constraint atMostOne(Iterable<? extends Expression> conditions) {
        return count(conditions, 1).atMost(1);
    }

    /**
     * Closes the constraint as: at least one of the conditions holds.
     *
     * @param conditions binary variables or other {@linkplain Functions conditions}
     * @return the constraint
     */
    public Constraint atLeastOne(Iterable<? extends Expression> conditions) {
        return count(conditions, 1).atLeast(1);
    }

    /**
     * Closes the constraint as: exactly one of the conditions holds.
     *
     * @param conditions binary variables or other {@linkplain Functions conditions}
     * @return the constraint
     */
    public Constraint exactlyOne(Iterable<? extends Expression> conditions) {
        return count(conditions, 1).equalTo(1);
    }

    private ConstraintBuilder count(Iterable<? extends Expression> conditions, double sign) {
        for (Expression condition : conditions) {
            if (!(condition instanceof Variable variable && variable.isBinary())) {
                Literal.of(condition, label());
            }
            add(sign, condition);
        }
        return this;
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
