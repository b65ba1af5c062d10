package dev.afp.lp.state;

import dev.afp.numerics.CostRange;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import dev.afp.sparse.LinePool;
import dev.afp.sparse.SparseMatrix;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The LP as the simplex sees it: {@code min cost·x} with {@code Ax + s = 0} and bounds on x and on the logicals s.
 * Variable {@code structurals + i} is the logical of row i. A variable's true value is its scaled value times
 * {@link #scale}. Costs and bounds here are never perturbed.
 *
 * <p>The last rows may be <em>spare</em>: empty and free, so that their logicals stay basic. A row is added in place by filling one.
 */
public final class ScaledLp {

    /** What a violation may be once unscaled. It tightens the tolerance of variables with extreme factors. */
    private static final double UNSCALED_TOLERANCE = 3e-7;

    /** Below this a tolerance would drown in rounding errors. */
    private static final double TIGHTEST_TOLERANCE = 1e-11;

    /** The largest scaled cost is brought between 1 and this. */
    public static final double LARGEST_COST = 0x1p20;

    /** Ordinary costs are never scaled below this, where the dual tolerance would begin to swallow them. */
    private static final double LEAST_ORDINARY_COST = 0x1p-6;

    public final int structurals;
    public final int rowCount;
    public final int variables;
    public final LinePool columns;
    public SparseMatrix rows;

    /** The rows that are not spare. */
    public int usedRows;

    public final double[] scale;
    public final double[] lower;
    public final double[] upper;

    /** The costs that the simplex pivots on: the true ones, with penalties {@linkplain #capped capped}. */
    public final double[] cost;

    /** The costs that proofs rest on. It is the same array as {@link #cost} unless a penalty is capped. */
    public double[] trueCost;

    /** The size of the smallest cost that is not zero, for a unit of its column or a scaled unit, whichever is less. */
    public double smallestCost = 1;

    /** The scaled objective is the true one times this power of two. */
    public double costScale = 1;

    private double finestCost = Double.NaN;
    private double[] sideErrors = DoubleArrays.EMPTY_ARRAY;

    /** Scales the rows to go with the given column factors. Columns start fixed at zero, without cost. A
     * {@code pattern} is the same matrix by column, whose indices are shared. */
    private ScaledLp(Problem.Rows source, int spareRows, double[] columnFactor, @Nullable SparseMatrix pattern) {
        SparseMatrix matrix = source.matrix();
        structurals = matrix.width();
        usedRows = matrix.lines();
        rowCount = usedRows + spareRows;
        variables = structurals + rowCount;
        scale = Arrays.copyOf(columnFactor, variables);
        lower = new double[variables];
        upper = new double[variables];
        cost = new double[variables];
        trueCost = cost;
        int[] start = matrix.start;
        int[] index = matrix.index;
        if (spareRows > 0) {
            start = Arrays.copyOf(start, rowCount + 1);
            Arrays.fill(start, usedRows, start.length, matrix.nonzeros());
            index = Arrays.copyOf(index, matrix.nonzeros());
        }
        rows = new SparseMatrix(structurals, start, index, new double[matrix.nonzeros()]);
        for (int i = 0; i < usedRows; i++) {
            scaleRow(source, i, i);
        }
        Arrays.fill(scale, structurals + usedRows, variables, 1);
        Arrays.fill(lower, structurals + usedRows, variables, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, structurals + usedRows, variables, Double.POSITIVE_INFINITY);
        SparseMatrix transposed = rows.transpose();
        columns = LinePool.of(
                pattern == null
                        ? transposed
                        : new SparseMatrix(rowCount, pattern.start, pattern.index, transposed.value));
    }

    public static ScaledLp of(Problem problem, Budget budget) {
        ScaledLp lp = new ScaledLp(problem.constraints(), 0, Scaling.columnFactors(problem, budget), problem.columns);
        budget.charge(problem.size());

        for (int j = 0; j < lp.structurals; j++) {
            lp.setBounds(j, problem.lower[j], problem.upper[j]);
        }
        lp.setCosts(problem.cost);
        lp.sideErrors = problem.sideErrors;
        return lp;
    }

    public static ScaledLp empty() {
        return new ScaledLp(new RowsBuilder().build(0), 0, DoubleArrays.EMPTY_ARRAY, null);
    }

    /** The same columns under other rows. Rows with an error in their sides must keep their places. */
    public ScaledLp withRows(Problem.Rows otherRows, int spareRows) {
        ScaledLp lp = new ScaledLp(otherRows, spareRows, scale, null);
        System.arraycopy(lower, 0, lp.lower, 0, structurals);
        System.arraycopy(upper, 0, lp.upper, 0, structurals);
        System.arraycopy(cost, 0, lp.cost, 0, structurals);
        lp.trueCost = trueCost == cost ? lp.cost : Arrays.copyOf(trueCost, lp.variables);
        lp.smallestCost = smallestCost;
        lp.costScale = costScale;
        lp.sideErrors = sideErrors;
        return lp;
    }

    private void scaleRow(Problem.Rows source, int line, int row) {
        SparseMatrix matrix = source.matrix();
        double factor = Scaling.rowFactor(matrix, line, scale);
        scale[structurals + row] = 1 / factor;
        for (int k = matrix.start[line], at = rows.start[row]; k < matrix.start[line + 1]; k++) {
            rows.value[at++] = matrix.value[k] * factor * scale[matrix.index[k]];
        }
        setBounds(structurals + row, -source.upper()[line], -source.lower()[line]);
    }

    /** Fills spare rows. Their entries are not in {@link #columns} until {@link ActiveRows#addRow} puts them there. */
    void append(Problem.Rows more) {
        SparseMatrix matrix = more.matrix();
        int from = rows.nonzeros();
        int to = from + matrix.nonzeros();
        rows = new SparseMatrix(
                structurals, rows.start, IntArrays.grow(rows.index, to), DoubleArrays.grow(rows.value, to));
        System.arraycopy(matrix.index, 0, rows.index, from, matrix.nonzeros());
        for (int line = 0; line < matrix.lines(); line++) {
            rows.start[usedRows] = from + matrix.start[line];
            scaleRow(more, line, usedRows++);
        }
        Arrays.fill(rows.start, usedRows, rowCount + 1, to);
    }

    public double primalTolerance(int variable) {
        return tolerance(UNSCALED_TOLERANCE / scale[variable]);
    }

    public double dualTolerance(int variable) {
        return tolerance(UNSCALED_TOLERANCE * scale[variable]);
    }

    private static double tolerance(double wanted) {
        return wanted >= Tolerances.SIMPLEX
                ? Tolerances.SIMPLEX
                : wanted > TIGHTEST_TOLERANCE ? wanted : TIGHTEST_TOLERANCE;
    }

    public void setBounds(int variable, double trueLower, double trueUpper) {
        lower[variable] = trueLower / scale[variable];
        upper[variable] = trueUpper / scale[variable];
    }

    public void setCosts(double[] unscaled) {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < structurals; j++) {
            cost[j] = unscaled[j] * scale[j];
            double size = Math.abs(cost[j]);
            largest = size > largest ? size : largest;
            size = scale[j] > 1 ? Math.abs(unscaled[j]) : size;
            smallest = size < smallest && size > 0 ? size : smallest;
        }
        costScale = 1;
        boolean hasPenalties = false;
        if (largest > LARGEST_COST) {
            double ordinary = CostRange.of(cost).ordinary();
            costScale = Math.scalb(LARGEST_COST, -Math.getExponent(largest) - 1);
            hasPenalties = ordinary * costScale < LEAST_ORDINARY_COST;
            costScale = hasPenalties ? LEAST_ORDINARY_COST / ordinary : costScale;
        } else if (largest < 1 && largest >= Double.MIN_NORMAL) {
            costScale = Math.scalb(1.0, -Math.getExponent(largest));
        }
        smallestCost = largest == 0 ? 1 : smallest * costScale;
        finestCost = Double.NaN;
        for (int j = 0; j < structurals && costScale != 1; j++) {
            cost[j] *= costScale;
        }
        trueCost = hasPenalties ? cost.clone() : cost;
        for (int j = 0; j < structurals && hasPenalties; j++) {
            cost[j] = capped(cost[j]);
        }
    }

    /**
     * For an LP that has to pay its penalties: scales the true costs so that none needs a cap, unless the ordinary ones
     * would then drown. Returns whether the costs have changed.
     */
    public boolean uncap() {
        if (trueCost == cost) {
            return false;
        }
        double factor = Math.scalb(
                LARGEST_COST, -Math.getExponent(CostRange.of(trueCost).largest()) - 1);
        if (factor * LEAST_ORDINARY_COST < 10 * Tolerances.SIMPLEX) {
            return false;
        }
        for (int j = 0; j < structurals; j++) {
            cost[j] = factor * trueCost[j];
        }
        trueCost = cost;
        costScale *= factor;
        smallestCost *= factor;
        finestCost *= factor;
        return true;
    }

    /**
     * A cost that still forbids, and keeps its rank among other penalties, but whose rounding errors stay below the dual
     * tolerance.
     */
    public static double capped(double cost) {
        double size = Math.abs(cost);
        return size <= LARGEST_COST
                ? cost
                : Math.copySign(LARGEST_COST * (1 + Math.getExponent(size / LARGEST_COST) / 4.0), cost);
    }

    /** As {@link #smallestCost}, but less where costs differ only in their last digits. It takes a pass to find. */
    public double finestCost() {
        if (Double.isNaN(finestCost)) {
            double[] perUnit = new double[structurals];
            for (int j = 0; j < structurals; j++) {
                perUnit[j] = trueCost[j] / Math.max(1, scale[j]);
            }
            finestCost = CostRange.finest(perUnit);
        }
        return finestCost;
    }

    /** How far earlier rounding may have moved a row's sides, scaled. */
    public double sideError(int row) {
        return row < sideErrors.length ? sideErrors[row] / scale[structurals + row] : 0;
    }

    /** Adds a multiple of a variable's column to a vector, and returns the entries touched. */
    public int addColumn(SparseVector target, int variable, double factor) {
        if (variable >= structurals) {
            target.add(variable - structurals, factor);
            return 1;
        }
        for (int k = columns.start[variable], end = columns.end[variable]; k < end; k++) {
            target.add(columns.index[k], factor * columns.value[k]);
        }
        return columns.length(variable);
    }

    public double columnDot(int variable, double[] byRow) {
        return variable < structurals ? columns.dot(variable, byRow) : byRow[variable - structurals];
    }
}
