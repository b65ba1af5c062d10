package dev.afp.model;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The left side of a constraint, or the objective, while it is being written. A variable that is added twice gets the
 * sum of its coefficients. Every method refuses a coefficient that is not finite, a null, and a variable of another model,
 * with a message that names the row.
 *
 * @param <S> the type that the fluent methods return
 */
public abstract sealed class LinearSum<S extends LinearSum<S>> permits ConstraintBuilder, ObjectiveBuilder {
    final ModelBuilder owner;
    private double constant;

    LinearSum(ModelBuilder owner) {
        this.owner = owner;
    }

    /** Takes an expression's terms one by one. */
    private final class Sink implements TermSink {
        @Override
        public void term(double coefficient, Variable variable) {
            record(checked(coefficient, variable), coefficient);
        }
    }

    abstract S self();

    /** The result of the k-th function has the column ~k. */
    abstract void record(int column, double coefficient);

    /** What messages call it. */
    abstract String label();

    void resetConstant() {
        constant = 0;
    }

    double constant() {
        return constant;
    }

    /**
     * Adds {@code coefficient * variable}.
     *
     * @param coefficient the factor
     * @param variable the variable
     * @return this sum
     */
    public S add(double coefficient, Variable variable) {
        record(checked(coefficient, variable), coefficient);
        return self();
    }

    private int checked(double coefficient, Variable variable) {
        int column = owner.columnOf(variable, this);
        if (!Double.isFinite(coefficient)) {
            throw new IllegalArgumentException(
                    "in " + label() + ", the coefficient of '" + variable + "' is " + coefficient);
        }
        return column;
    }

    /**
     * Adds {@code coefficient * expression}.
     *
     * @param coefficient the factor
     * @param expression the expression
     * @return this sum
     */
    public S add(double coefficient, Expression expression) {
        if (expression == null) {
            throw new NullPointerException("in " + label() + ", an expression is null");
        }
        return addConstant(expression.addTo(new Sink(), coefficient));
    }

    /**
     * Adds an expression.
     *
     * @param expression the expression
     * @return this sum
     */
    public S add(Expression expression) {
        return add(1, expression);
    }

    /**
     * Adds a variable with coefficient 1.
     *
     * @param variable the variable
     * @return this sum
     */
    public S add(Variable variable) {
        return add(1, variable);
    }

    /**
     * Adds a constant. In a constraint it moves to the other side.
     *
     * @param value the constant
     * @return this sum
     */
    public S addConstant(double value) {
        if (!Double.isFinite(constant + value)) {
            throw new IllegalArgumentException("in " + label() + ", the constant is " + (constant + value));
        }
        constant += value;
        return self();
    }

    /**
     * Adds each variable with coefficient 1.
     *
     * @param variables the variables
     * @return this sum
     */
    public S sum(Iterable<Variable> variables) {
        for (Variable variable : variables) {
            add(1, variable);
        }
        return self();
    }

    /**
     * Adds one term for each item, as in {@code sum(foods, Food::price, amount::get)}.
     *
     * @param <T> the type of the items
     * @param items what the sum ranges over
     * @param coefficient an item's factor
     * @param variable an item's variable
     * @return this sum
     */
    public <T> S sum(
            Iterable<T> items, ToDoubleFunction<? super T> coefficient, Function<? super T, Variable> variable) {
        for (T item : items) {
            add(coefficient.applyAsDouble(item), variable.apply(item));
        }
        return self();
    }

    /**
     * Adds one expression for each item, as in {@code sum(days, day -> works.get(ann, day))}.
     *
     * @param <T> the type of the items
     * @param items what the sum ranges over
     * @param summand an item's expression
     * @return this sum
     */
    public <T> S sum(Iterable<T> items, Function<? super T, ? extends Expression> summand) {
        for (T item : items) {
            add(summand.apply(item));
        }
        return self();
    }

    @Override
    public String toString() {
        return label();
    }
}
