package dev.afp.model;

import dev.afp.numerics.CompensatedSum;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A sum of products of two linear expressions, as a part of an objective. It is immutable. The solver takes an objective that is
 * convex, or concave if it is maximised; a product of a binary variable and any other need not be.
 */
public final class Quadratic {

    private static final int PRODUCTS_SHOWN = 10;

    /** It is this factor times the sum of its own products and of its summands, which it shares. */
    private final double factor;

    private final List<Product> own;
    private final List<Quadratic> summands;

    /**
     * One term.
     *
     * @param coefficient its factor
     * @param left one expression
     * @param right the other; the same object in a square
     */
    public record Product(double coefficient, Expression left, Expression right) {
        /** {@return whether it is a square} */
        @SuppressWarnings("ReferenceEquality")
        public boolean isSquare() {
            return left == right;
        }
    }

    private Quadratic(double factor, List<Product> own, List<Quadratic> summands) {
        this.factor = Expression.finite(factor);
        this.own = own;
        this.summands = summands;
    }

    static Quadratic of(List<Product> products) {
        return new Quadratic(1, List.copyOf(products), List.of());
    }

    /**
     * Squares an expression.
     *
     * @param expression such as a residual
     * @return its square
     */
    public static Quadratic square(Expression expression) {
        return product(expression, expression);
    }

    /**
     * Multiplies two expressions.
     *
     * @param left one factor
     * @param right the other
     * @return their product
     */
    public static Quadratic product(Expression left, Expression right) {
        Expression first = plain(left);
        return of(List.of(new Product(1, first, left.equals(right) ? first : plain(right))));
    }

    /** A variable, or else a list of terms. */
    private static Expression plain(Expression expression) {
        return Objects.requireNonNull(expression, "a factor is null") instanceof Variable
                ? expression
                : expression.merged();
    }

    /**
     * Makes the quadratic form xᵀMx, such as the variance of a portfolio from its covariance matrix.
     *
     * @param variables the vector x
     * @param matrix a finite number for each pair of variables; it must be symmetric, but for rounding
     * @return the form, without any factor of one half
     */
    public static Quadratic form(List<Variable> variables, double[][] matrix) {
        int size = variables.size();
        if (matrix.length != size || Arrays.stream(matrix).anyMatch(row -> row.length != size)) {
            throw new IllegalArgumentException(
                    "the matrix of a form in " + size + " variables must have as many rows and columns");
        }
        Variable[] x = List.copyOf(variables).toArray(new Variable[0]);
        List<Product> products = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                double coefficient = Expression.finite(i == j ? matrix[i][i] : matrix[i][j] + matrix[j][i]);
                // One triangle alone could stand for half the matrix or for all of it.
                if (Math.abs(matrix[i][j] - matrix[j][i])
                        > 1e-3 * (Math.abs(coefficient) + Math.sqrt(Math.abs(matrix[i][i] * matrix[j][j])))) {
                    throw new IllegalArgumentException("the matrix is not symmetric: it has " + matrix[i][j] + " and "
                            + matrix[j][i] + " for '" + x[i] + "' and '" + x[j] + "'");
                }
                if (coefficient != 0) {
                    products.add(new Product(coefficient, x[i], x[j]));
                }
            }
        }
        return of(products);
    }

    /**
     * Adds one summand for each item, as in {@code sum(samples, sample -> square(residual(sample)))}.
     *
     * @param <T> the type of the items
     * @param items what the sum ranges over
     * @param summand an item's summand
     * @return the sum
     */
    public static <T> Quadratic sum(Iterable<T> items, Function<? super T, Quadratic> summand) {
        List<Quadratic> summands = new ArrayList<>();
        for (T item : items) {
            summands.add(Objects.requireNonNull(summand.apply(item), () -> "the summand for '" + item + "' is null"));
        }
        return new Quadratic(1, List.of(), summands);
    }

    /**
     * Adds another.
     *
     * @param other the summand
     * @return the sum
     */
    public Quadratic plus(Quadratic other) {
        return new Quadratic(1, List.of(), List.of(this, other));
    }

    /**
     * Scales every product.
     *
     * @param multiple a finite number
     * @return the multiple
     */
    public Quadratic times(double multiple) {
        return new Quadratic(multiple, List.of(), List.of(this));
    }

    /** {@return its terms, in the order in which they were added; equal ones are not merged} */
    public List<Product> products() {
        if (factor == 1 && summands.isEmpty()) {
            return own;
        }
        List<Product> all = new ArrayList<>();
        // Without recursion, since a sum that was built term by term is as deep as it is long.
        Deque<Quadratic> waiting = new ArrayDeque<>(List.of(this));
        for (Quadratic next = waiting.poll(); next != null; next = waiting.poll()) {
            for (Product product : next.factor == 0 ? List.<Product>of() : next.own) {
                all.add(new Product(Expression.finite(next.factor * product.coefficient), product.left, product.right));
            }
            for (int k = next.summands.size() - 1; k >= 0; k--) {
                Quadratic summand = next.summands.get(k);
                waiting.push(new Quadratic(next.factor * summand.factor, summand.own, summand.summands));
            }
        }
        return Collections.unmodifiableList(all);
    }

    /** Passes on each variable of each factor. */
    void forEachVariable(Consumer<Variable> action) {
        for (Product product : products()) {
            product.left.addTo((coefficient, variable) -> action.accept(variable), 1);
            product.right.addTo((coefficient, variable) -> action.accept(variable), 1);
        }
    }

    /** The same with other variables. */
    Quadratic with(UnaryOperator<Variable> replacement) {
        List<Product> replaced = new ArrayList<>();
        for (Product product : products()) {
            Expression left = replace(product.left, replacement);
            replaced.add(new Product(
                    product.coefficient, left, product.isSquare() ? left : replace(product.right, replacement)));
        }
        return of(replaced);
    }

    private static Expression replace(Expression factor, UnaryOperator<Variable> replacement) {
        if (factor instanceof Variable variable) {
            return replacement.apply(variable);
        }
        TermList.Collector terms = new TermList.Collector();
        return terms.build(
                factor.addTo((coefficient, variable) -> terms.term(coefficient, replacement.apply(variable)), 1));
    }

    double valueAt(Solution point) {
        CompensatedSum sum = new CompensatedSum();
        for (Product product : products()) {
            double left = valueOf(product.left, point);
            sum.addProduct(product.coefficient * left, product.isSquare() ? left : valueOf(product.right, point));
        }
        return sum.value() + 0.0;
    }

    private static double valueOf(Expression factor, Solution point) {
        return factor instanceof TermList terms ? terms.valueAt(point::value) : point.value(factor);
    }

    @Override
    public String toString() {
        List<Product> products = products();
        return products.isEmpty()
                ? "0"
                : products.stream()
                        .limit(PRODUCTS_SHOWN)
                        .map(product -> TermList.text(product.coefficient) + " (" + product.left
                                + (product.isSquare() ? ")^2" : ") (" + product.right + ")"))
                        .collect(Collectors.joining(" + ", "", products.size() > PRODUCTS_SHOWN ? " + ..." : ""));
    }
}
