package dev.afp.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Functions that are not linear, but that a linear model can express. Their results can stand wherever an expression can.
 * No argument needs bounds, though bounds make a model easier to solve. A function adds no binary variable where its use
 * is convex, as when a maximum is minimised or bounded from above.
 *
 * <p>A <em>condition</em> is a binary variable, or the result of {@link #not}, {@link #and} or {@link #or}.
 */
public final class Functions {
    private static final double[] NO_NUMBERS = {};

    private Functions() {}

    /**
     * Takes the largest of some expressions.
     *
     * @param arguments at least one
     * @return their largest
     */
    public static Expression max(Expression... arguments) {
        return max(Arrays.asList(arguments));
    }

    /**
     * Takes the largest of some expressions.
     *
     * @param arguments at least one
     * @return their largest
     */
    public static Expression max(Iterable<? extends Expression> arguments) {
        return result(Definition.Kind.MAX, arguments, NO_NUMBERS);
    }

    /**
     * Takes the larger of an expression and a number.
     *
     * @param argument the expression
     * @param constant a finite number
     * @return the larger
     */
    public static Expression max(Expression argument, double constant) {
        return max(argument, Expression.of(constant));
    }

    /**
     * Takes the smallest of some expressions.
     *
     * @param arguments at least one
     * @return their smallest
     */
    public static Expression min(Expression... arguments) {
        return min(Arrays.asList(arguments));
    }

    /**
     * Takes the smallest of some expressions.
     *
     * @param arguments at least one
     * @return their smallest
     */
    public static Expression min(Iterable<? extends Expression> arguments) {
        return result(Definition.Kind.MIN, arguments, NO_NUMBERS);
    }

    /**
     * Takes the smaller of an expression and a number.
     *
     * @param argument the expression
     * @param constant a finite number
     * @return the smaller
     */
    public static Expression min(Expression argument, double constant) {
        return min(argument, Expression.of(constant));
    }

    /**
     * Takes the size of an expression.
     *
     * @param argument the expression
     * @return its absolute value
     */
    public static Expression abs(Expression argument) {
        return result(Definition.Kind.ABS, Collections.singletonList(argument), NO_NUMBERS);
    }

    /**
     * Applies the continuous function that joins some points by straight lines. The first and last lines go on without
     * end, so it does not bound its argument.
     *
     * @param argument the expression
     * @param x at least two values of the argument, rising
     * @param y the value of the function at each
     * @return the function of the argument
     */
    public static Expression piecewise(Expression argument, double[] x, double[] y) {
        if (x.length != y.length || x.length < 2) {
            throw new IllegalArgumentException("a piecewise function needs as many y as x, and at least two; it has "
                    + y.length + " and " + x.length);
        }
        double[] corners = new double[2 * x.length];
        Arrays.setAll(corners, k -> (k % 2 == 0 ? x : y)[k / 2]);
        return result(Definition.Kind.PIECEWISE, Collections.singletonList(argument), corners);
    }

    /**
     * Multiplies an expression by a condition.
     *
     * @param condition a condition
     * @param argument the expression, which needs no bounds
     * @return the expression if the condition holds, else 0
     */
    public static Expression product(Expression condition, Expression argument) {
        return result(Definition.Kind.PRODUCT, Arrays.asList(condition, argument), NO_NUMBERS);
    }

    /**
     * Negates a condition.
     *
     * @param condition a condition
     * @return the condition {@code 1 - condition}
     */
    public static Expression not(Expression condition) {
        Literal.of(condition, "not");
        return condition.times(-1).plus(1);
    }

    /**
     * Joins conditions.
     *
     * @param conditions any number of conditions
     * @return the condition that all of them hold
     */
    public static Expression and(Expression... conditions) {
        return and(Arrays.asList(conditions));
    }

    /**
     * Joins conditions.
     *
     * @param conditions any number of conditions
     * @return the condition that all of them hold
     */
    public static Expression and(Iterable<? extends Expression> conditions) {
        return result(Definition.Kind.AND, conditions, NO_NUMBERS);
    }

    /**
     * Joins conditions.
     *
     * @param conditions any number of conditions
     * @return the condition that any of them holds
     */
    public static Expression or(Expression... conditions) {
        return or(Arrays.asList(conditions));
    }

    /**
     * Joins conditions.
     *
     * @param conditions any number of conditions
     * @return the condition that any of them holds
     */
    public static Expression or(Iterable<? extends Expression> conditions) {
        return result(Definition.Kind.OR, conditions, NO_NUMBERS);
    }

    /** The condition that one of the relations holds. Only a 1 can be enforced, as a relation has no closed opposite. */
    static Variable anyHolds(List<Relation> relations) {
        double[] sides = new double[2 * relations.size()];
        Arrays.setAll(
                sides,
                k -> k % 2 == 0
                        ? relations.get(k / 2).lower()
                        : relations.get(k / 2).upper());
        return result(
                Definition.Kind.ANY_HOLDS,
                relations.stream().map(Relation::expression).toList(),
                sides);
    }

    static Variable result(Definition.Kind kind, Iterable<? extends Expression> arguments, double[] numbers) {
        String label = Definition.label(kind);
        List<TermList> merged = new ArrayList<>();
        for (Expression argument : arguments) {
            merged.add(Objects.requireNonNull(argument, () -> "an argument of " + label + " is null")
                    .merged());
        }
        Definition definition = new Definition(kind, merged, numbers);
        definition.conditions().forEach(condition -> Literal.of(condition, label));
        return new Variable(definition);
    }
}
