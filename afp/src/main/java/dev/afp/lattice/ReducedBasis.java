package dev.afp.lattice;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;

/**
 * A basis of the integer points whose vectors are short and nearly orthogonal in the scale of a box (Aardal, Hurkens and
 * Lenstra, 2000). It is reduced by LLL, and then by deep insertions that lower the same potential (Fontein, Schneider and
 * Wagner, 2014). After the directions comes one more vector: an integer point near the middle of the box.
 */
final class ReducedBasis {
    private static final double WORTHWHILE = 0.99;
    private static final double LARGEST_FACTOR = 0.51;

    final int size;

    /** Whole numbers, which are zero at continuous columns. Only unimodular steps change them, so rounding can cost speed but no point. */
    final double[][] vectors;

    /** The part of each scaled vector that is orthogonal to all before it, and its squared length. */
    final double[][] orthogonal;

    final double[] squares;

    /** A scaled vector is its orthogonal part, plus these multiples of the earlier ones. */
    final double[][] factors;

    private final double[][] scaled;
    private final Budget budget;
    private int next;
    private boolean deep;
    private boolean exact = true;

    ReducedBasis(Problem problem, Budget budget) {
        this.budget = budget;
        size = problem.integers.length;
        int forms = size + problem.rowCount;
        vectors = new double[size + 1][problem.columnCount];
        factors = new double[size + 1][size];
        scaled = new double[size + 1][forms];
        orthogonal = new double[size + 1][forms];
        squares = new double[size + 1];
        for (int k = 0; k < size; k++) {
            vectors[k][problem.integers[k]] = 1;
        }
    }

    /** The present vectors are a good start for a similar box. */
    void startOver() {
        next = 0;
        deep = false;
    }

    /** False once its numbers have left what doubles can hold. */
    boolean isExact() {
        return exact;
    }

    /** Goes on until the budget ends, and returns whether it is done. */
    boolean reduce(Box box) {
        while (next <= size && exact && !budget.exhausted()) {
            box.scale(vectors[next], next == size, scaled[next]);
            if (!shorten(next)) {
                next = next == size ? next + 1 : insert(next);
            }
            if (next == size && !deep) {
                next = 0;
                deep = true;
            }
        }
        return next > size || !exact;
    }

    /** Subtracts the nearest whole multiples of the earlier vectors. If there were any, it must be done again, for accuracy. */
    private boolean shorten(int k) {
        double[] rest = orthogonal[k];
        System.arraycopy(scaled[k], 0, rest, 0, rest.length);
        boolean changed = false;
        for (int i = k - 1; i >= 0; i--) {
            double factor = dot(rest, orthogonal[i]) / squares[i];
            double whole = Math.abs(factor) > LARGEST_FACTOR ? Math.rint(factor) : 0;
            if (whole != 0) {
                changed = true;
                add(vectors[k], -whole, vectors[i], vectors[k]);
                add(rest, -whole, scaled[i], rest);
                exact &= dot(vectors[k], vectors[k]) < 1 / (Tolerances.SUM_ROUNDING * Tolerances.SUM_ROUNDING);
                budget.charge(2L * rest.length);
            }
            factors[k][i] = factor - whole;
            add(rest, -factors[k][i], orthogonal[i], rest);
        }
        squares[k] = dot(rest, rest);
        exact &= Double.isFinite(squares[k]) && (k == size || squares[k] > 0);
        budget.charge(20 + (k + 1L) * rest.length);
        return changed;
    }

    /** Moves a vector to where it lowers the potential most, and returns the first place that is not reduced. */
    private int insert(int k) {
        int best = k;
        double least = WORTHWHILE;
        double square = squares[k];
        double potential = 1;
        for (int i = k - 1; i >= (deep ? 0 : Math.max(0, k - 1)); i--) {
            square += factors[k][i] * factors[k][i] * squares[i];
            potential *= square / squares[i];
            if (potential < least) {
                least = potential;
                best = i;
            }
        }
        double[] moved = vectors[k];
        System.arraycopy(vectors, best, vectors, best + 1, k - best);
        vectors[best] = moved;
        return best == k ? k + 1 : best;
    }

    /** The integer point with these multiples of the directions. */
    double[] point(double[] multiples) {
        double[] x = vectors[size].clone();
        for (int k = 0; k < size; k++) {
            add(x, multiples[k], vectors[k], x);
        }
        budget.charge((long) size * x.length);
        return x;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    private static void add(double[] base, double factor, double[] step, double[] result) {
        for (int k = 0; k < result.length; k++) {
            result[k] = base[k] + factor * step[k];
        }
    }
}
