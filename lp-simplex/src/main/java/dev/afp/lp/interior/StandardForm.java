package dev.afp.lp.interior;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A problem as the interior-point method sees it: scaled, and without fixed columns, rows of only those, and free rows. Variable {@code columns + i}
 * is the activity of row i. Each finite bound of a variable that is not fixed is a <em>barrier</em>.
 */
final class StandardForm {
    private static final int SCALING_PASSES = 6;

    final int columns;
    final int size;

    /** The symmetric matrix [−Q Aᵀ; A 0] without its diagonal. */
    final SparseMatrix system;

    /** The diagonal of Q, with zeros for the rows. */
    final double[] curvature;

    final boolean isQuadratic;
    final double[] cost;
    final double[] lower;
    final double[] upper;

    /** Each barrier's variable, its bound, and its sign: 1 for a lower bound, and -1 for an upper. */
    final int[] variable;

    final double[] bound;
    final double[] sign;

    /** The problem's column or row, the latter after all columns, of each variable. */
    final int[] origin;

    /** A variable's true value is its scaled one times this. */
    final double[] scale;

    /** The true objective is the scaled one times this. */
    final double objectiveScale;

    private final Problem problem;

    /** The values of the fixed columns, and zero for the others. */
    private final double[] fixed;

    /** {@code hessian} is Q in the objective cᵀx + ½xᵀQx, with both triangles. */
    StandardForm(Problem problem, SparseMatrix hessian, Budget budget) {
        this.problem = problem;
        int n = problem.columnCount;
        fixed = new double[n];
        int[] place = new int[n + problem.rowCount];
        IntArrayList kept = new IntArrayList();
        for (int j = 0; j < place.length; j++) {
            boolean keeps = j < n
                    ? problem.lower[j] < problem.upper[j]
                    : (Double.isFinite(problem.rowLower[j - n]) || Double.isFinite(problem.rowUpper[j - n]))
                            && hasKeptColumn(j - n, place);
            place[j] = keeps ? kept.size() : -1;
            if (keeps) {
                kept.add(j);
            } else if (j < n) {
                fixed[j] = problem.lower[j];
            }
        }
        origin = kept.toIntArray();
        size = origin.length;
        int rowsFrom = Arrays.binarySearch(origin, n);
        columns = rowsFrom >= 0 ? rowsFrom : -rowsFrom - 1;
        curvature = new double[size];
        cost = new double[size];
        lower = new double[size];
        upper = new double[size];
        isQuadratic = hessian.nonzeros() > 0;
        system = gather(hessian, place);
        scale = equilibrate();
        objectiveScale = normalise();
        IntArrayList sides = new IntArrayList();
        for (int side = 0; side < 2 * size; side++) {
            if (!isEquation(side >> 1) && Double.isFinite((side % 2 == 0 ? lower : upper)[side >> 1])) {
                sides.add(side);
            }
        }
        variable = new int[sides.size()];
        bound = new double[sides.size()];
        sign = new double[sides.size()];
        for (int k = 0; k < variable.length; k++) {
            variable[k] = sides.getInt(k) >> 1;
            sign[k] = sides.getInt(k) % 2 == 0 ? 1 : -1;
            bound[k] = (sign[k] > 0 ? lower : upper)[variable[k]];
        }
        budget.charge((4L + SCALING_PASSES) * (system.nonzeros() + 4L * size));
    }

    private boolean hasKeptColumn(int row, int[] place) {
        boolean found = false;
        for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1] && !found; k++) {
            found = place[problem.rows.index[k]] >= 0;
        }
        return found;
    }

    boolean isEquation(int j) {
        return lower[j] == upper[j];
    }

    private SparseMatrix gather(SparseMatrix hessian, int[] place) {
        int n = problem.columnCount;
        MatrixBuilder matrix = new MatrixBuilder();
        for (int v = 0; v < size; v++) {
            int j = origin[v];
            double shift = j < n ? 0 : problem.rows.dot(j - n, fixed);
            lower[v] = j < n ? problem.lower[j] : problem.rowLower[j - n] - shift;
            upper[v] = j < n ? problem.upper[j] : problem.rowUpper[j - n] - shift;
            cost[v] = j < n ? problem.cost[j] + (isQuadratic ? hessian.dot(j, fixed) : 0) : 0;
            if (j < n && isQuadratic) {
                for (int k = hessian.start[j]; k < hessian.start[j + 1]; k++) {
                    if (hessian.index[k] == j) {
                        curvature[v] = hessian.value[k];
                    } else if (place[hessian.index[k]] >= 0) {
                        matrix.add(place[hessian.index[k]], -hessian.value[k]);
                    }
                }
            }
            SparseMatrix source = j < n ? problem.columns : problem.rows;
            int line = j < n ? j : j - n;
            for (int k = source.start[line]; k < source.start[line + 1]; k++) {
                int other = place[source.index[k] + (j < n ? n : 0)];
                if (other >= 0) {
                    matrix.add(other, source.value[k]);
                }
            }
            matrix.endLine();
        }
        return matrix.build(size);
    }

    /**
     * Factors that bring the entries near 1. Each pass does the rows first. For A alone all but the last take geometric means. Those
     * would pull Q apart, so with one each pass goes by the largest entries, and Q counts in units of its typical curvature.
     */
    private double[] equilibrate() {
        double[] factor = new double[size];
        Arrays.fill(factor, 1);
        double typical = geometricMean(curvature);
        for (int pass = 0; pass < SCALING_PASSES; pass++) {
            for (int v = size - 1; v >= 0; v--) {
                factor[v] = factorOf(v, factor, !isQuadratic && pass < SCALING_PASSES - 1, curvature[v] / typical);
            }
        }
        return factor;
    }

    private double factorOf(int v, double[] factor, boolean geometric, double diagonal) {
        double largest = diagonal * factor[v];
        double smallest = Double.POSITIVE_INFINITY;
        for (int k = system.start[v]; k < system.start[v + 1]; k++) {
            if (v >= columns || system.index[k] >= columns) {
                double entry = Math.abs(system.value[k]) * factor[system.index[k]];
                largest = entry > largest ? entry : largest;
                smallest = entry < smallest ? entry : smallest;
            }
        }
        return largest == 0
                ? 1
                : geometric
                        ? 1 / Math.sqrt(largest * Math.max(smallest, 1e-6 * largest))
                        : Math.sqrt(factor[v] / largest);
    }

    /** Applies the factors, and brings the typical bound and the typical cost to 1. Returns the objective's scale. */
    private double normalise() {
        double[] sizes = new double[size];
        for (int v = 0; v < size; v++) {
            for (int k = system.start[v]; k < system.start[v + 1]; k++) {
                system.value[k] *= scale[v] * scale[system.index[k]];
            }
            curvature[v] *= scale[v] * scale[v];
            scale[v] = v < columns ? scale[v] : 1 / scale[v];
            sizes[v] = Math.max(Bounds.finiteSize(lower[v]), Bounds.finiteSize(upper[v])) / scale[v];
        }
        double amount = geometricMean(sizes);
        for (int v = 0; v < size; v++) {
            scale[v] *= amount;
            lower[v] /= scale[v];
            upper[v] /= scale[v];
            cost[v] *= scale[v];
            sizes[v] = Math.abs(cost[v]) + curvature[v] * amount * amount;
        }
        double price = geometricMean(sizes);
        double quadraticFactor = amount * amount / price;
        for (int v = 0; v < columns; v++) {
            cost[v] /= price;
            curvature[v] *= quadraticFactor;
            for (int k = system.start[v]; k < system.start[v + 1] && system.index[k] < columns; k++) {
                system.value[k] *= quadraticFactor;
            }
        }
        return price;
    }

    /** Of the sizes that are not zero, to a power of two; 1 if there is none. */
    private static double geometricMean(double[] sizes) {
        double largest = 0;
        for (double each : sizes) {
            largest = Math.max(largest, each);
        }
        long exponents = 0;
        int count = 0;
        for (double each : sizes) {
            if (each > 1e-12 * largest) {
                exponents += Math.getExponent(each);
                count++;
            }
        }
        return Math.scalb(1.0, (int) Math.round((double) exponents / Math.max(1, count)));
    }

    /** The problem's values for those of the variables. One at its scaled bound is at the true one. */
    double[] values(double[] scaled) {
        double[] values = fixed.clone();
        for (int v = 0; v < columns; v++) {
            int j = origin[v];
            values[j] = scaled[v] <= lower[v]
                    ? problem.lower[j]
                    : scaled[v] >= upper[v]
                            ? problem.upper[j]
                            : Tolerances.clamp(scaled[v] * scale[v], problem.lower[j], problem.upper[j]);
        }
        return values;
    }

    /** The prices of the problem's rows for the multipliers, which are in the places of the rows. */
    double[] duals(double[] scaled) {
        double[] duals = new double[problem.rowCount];
        for (int v = columns; v < size; v++) {
            boolean possible = Double.isFinite(scaled[v] > 0 ? lower[v] : upper[v]);
            duals[origin[v] - problem.columnCount] = possible ? scaled[v] * objectiveScale / scale[v] : 0;
        }
        return duals;
    }
}
