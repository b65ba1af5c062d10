package dev.afp.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The left side of a constraint, or the objective, while it is being written. A variable that is added twice gets the
 * sum of its coefficients. Every method refuses a coefficient that is not finite, and a variable of another builder.
 *
 * @param <S> the type that the fluent methods return
 */
public abstract sealed class LinearSum<S extends LinearSum<S>> permits ConstraintBuilder, ObjectiveBuilder {
    private final List<Variable> known;
    private double constant;

    LinearSum(List<Variable> known) {
        this.known = known;
    }

    abstract S self();

    abstract void record(int variable, double coefficient);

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
        int index = variable.indexIn(known);
        if (!Double.isFinite(coefficient)) {
            throw new IllegalArgumentException("the coefficient of '" + variable + "' is " + coefficient);
        }
        record(index, coefficient);
        return self();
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
            throw new IllegalArgumentException("the constant is " + (constant + value));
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
}
