package dev.afp.model;

import dev.afp.sparse.Bounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A linear sum of variables and a constant. It is immutable, so it can be used in any number of rows, and
 * {@linkplain Solution#value(Expression) evaluated} on a solution. A variable is an expression, and so is the result of
 * one of the {@link Functions}. Building a sum term by term takes time in proportion to its length.
 */
public abstract sealed class Expression permits Variable, TermList, Combination {
    /** Repeated terms are merged once they may outnumber the others by so much, which bounds what reuse can cost. */
    private static final int MOST_REPEATS = 8;

    private static final int NEVER_MERGED = 1024;

    Expression() {}

    /** The steps that {@link #addTo} takes. */
    abstract long size();

    /** The length of the longest list of terms that it is made from. */
    abstract int longestList();

    /** Passes on the terms, in which a variable may repeat, and returns the constant; all times the factor. */
    abstract double addTo(TermSink sink, double factor);

    /**
     * Makes a constant.
     *
     * @param constant a finite number
     * @return an expression without variables
     */
    public static Expression of(double constant) {
        return new TermList.Collector().build(finite(constant));
    }

    /**
     * Adds expressions up.
     *
     * @param summands variables or other expressions
     * @return their sum
     */
    public static Expression sum(Iterable<? extends Expression> summands) {
        return sum(summands, summand -> 1, summand -> summand);
    }

    /**
     * Adds one expression for each item, as in {@code sum(days, day -> works.get(ann, day))}.
     *
     * @param <T> the type of the items
     * @param items what the sum ranges over
     * @param summand an item's expression
     * @return the sum
     */
    public static <T> Expression sum(Iterable<T> items, Function<? super T, ? extends Expression> summand) {
        return sum(items, item -> 1, summand);
    }

    /**
     * Adds one product for each item, as in {@code sum(foods, Food::price, amount::get)}.
     *
     * @param <T> the type of the items
     * @param items what the sum ranges over
     * @param coefficient an item's finite factor
     * @param summand an item's expression
     * @return the sum
     */
    public static <T> Expression sum(
            Iterable<T> items,
            ToDoubleFunction<? super T> coefficient,
            Function<? super T, ? extends Expression> summand) {
        TermList.Collector terms = new TermList.Collector();
        for (T item : items) {
            Expression expression = summand.apply(item);
            if (expression == null) {
                throw new NullPointerException("the summand for '" + item + "' is null");
            }
            terms.add(coefficient.applyAsDouble(item), expression);
        }
        return terms.build(0).tidied();
    }

    /**
     * Adds an expression.
     *
     * @param other the summand
     * @return the sum
     */
    public Expression plus(Expression other) {
        return plus(1, other);
    }

    /**
     * Adds a multiple of an expression.
     *
     * @param coefficient a finite factor
     * @param other the summand
     * @return the sum
     */
    public Expression plus(double coefficient, Expression other) {
        Objects.requireNonNull(other, "a summand is null");
        return new Combination(1, this, finite(coefficient), other, 0).tidied();
    }

    /**
     * Adds a constant.
     *
     * @param constant a finite number
     * @return the sum
     */
    public Expression plus(double constant) {
        return new Combination(1, this, 0, null, finite(constant)).tidied();
    }

    /**
     * Subtracts an expression.
     *
     * @param other what is taken away
     * @return the difference
     */
    public Expression minus(Expression other) {
        return plus(-1, other);
    }

    /**
     * Subtracts a constant.
     *
     * @param constant a finite number
     * @return the difference
     */
    public Expression minus(double constant) {
        return plus(-constant);
    }

    /**
     * Scales every term and the constant.
     *
     * @param factor a finite number
     * @return the product
     */
    public Expression times(double factor) {
        return new Combination(finite(factor), this, 0, null, 0).tidied();
    }

    /**
     * Compares with a number.
     *
     * @param upper the right side
     * @return the relation {@code this <= upper}
     */
    public Relation atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }

    /**
     * Compares with an expression.
     *
     * @param upper the right side
     * @return the relation {@code this <= upper}
     */
    public Relation atMost(Expression upper) {
        return minus(upper).atMost(0);
    }

    /**
     * Compares with a number.
     *
     * @param lower the right side
     * @return the relation {@code this >= lower}
     */
    public Relation atLeast(double lower) {
        return between(lower, Double.POSITIVE_INFINITY);
    }

    /**
     * Compares with an expression.
     *
     * @param lower the right side
     * @return the relation {@code this >= lower}
     */
    public Relation atLeast(Expression lower) {
        return minus(lower).atLeast(0);
    }

    /**
     * Compares with a number.
     *
     * @param value the right side
     * @return the relation {@code this = value}
     */
    public Relation equalTo(double value) {
        return between(value, value);
    }

    /**
     * Compares with an expression.
     *
     * @param other the right side
     * @return the relation {@code this = other}
     */
    public Relation equalTo(Expression other) {
        return minus(other).equalTo(0);
    }

    /**
     * Compares with two numbers.
     *
     * @param lower the lower side; -1e20 or less means none
     * @param upper the upper side; 1e20 or more means none
     * @return the relation {@code lower <= this <= upper}
     */
    public Relation between(double lower, double upper) {
        TermList merged = merged();
        return new Relation(
                merged.withoutConstant(),
                Bounds.lower(lower, "a relation") - merged.constant,
                Bounds.upper(upper, "a relation") - merged.constant);
    }

    /** {@return the nonzero terms, with each variable once, in the order of their first appearance} */
    public List<Term> terms() {
        TermList merged = merged();
        List<Term> terms = new ArrayList<>(merged.variables.length);
        for (int k = 0; k < merged.variables.length; k++) {
            terms.add(new Term(merged.coefficients[k], merged.variables[k]));
        }
        return Collections.unmodifiableList(terms);
    }

    /** {@return the constant term} */
    public double constant() {
        return merged().constant;
    }

    /** The same sum with each variable once. */
    TermList merged() {
        TermList.Merger merger = new TermList.Merger();
        return merger.build(addTo(merger, 1));
    }

    final Expression tidied() {
        return size() > NEVER_MERGED + (long) MOST_REPEATS * longestList() ? merged() : this;
    }

    static double finite(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("an expression cannot hold the number " + number);
        }
        return number;
    }

    @Override
    public String toString() {
        return merged().text(TermList.TERMS_SHOWN);
    }
}
