package dev.afp.problem;

import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import dev.afp.model.Variable;
import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.MatrixLine;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * {@code min cost·x + offset} subject to {@code rowLower <= Ax <= rowUpper} and {@code lower <= x <= upper}, and to any switches. Immutable by
 * convention: the arrays are exposed for hot loops, shared between copies, and never written.
 */
public final class Problem implements Dimensions {
    public final int rowCount;
    public final int columnCount;
    public final SparseMatrix rows;
    public final SparseMatrix columns;
    public final double[] rowLower;
    public final double[] rowUpper;
    public final double[] lower;
    public final double[] upper;
    public final double[] cost;
    public final double offset;
    public final boolean[] integer;

    /** The indices of the integer columns, ascending. */
    public final int[] integers;

    public final Switches switches;

    /** How far rounding in earlier reductions may have moved the sides of the first rows. Any further rows are exact. */
    public final double[] sideErrors;

    /** The constraints of a problem, by row. */
    public record Rows(SparseMatrix matrix, double[] lower, double[] upper) {}

    /** The variables of a problem. */
    public record Columns(double[] lower, double[] upper, boolean[] integer) {}

    public Problem(Rows rows, Columns columns, double[] cost, double offset) {
        this(rows, null, columns, cost, offset, Switches.NONE, DoubleArrays.EMPTY_ARRAY);
    }

    /** It shares with {@code like} whatever follows from the arrays that the two share. */
    @SuppressWarnings("ReferenceEquality")
    private Problem(
            Rows constraints,
            @Nullable Problem like,
            Columns variables,
            double[] cost,
            double offset,
            Switches switches,
            double[] sideErrors) {
        this.switches = switches;
        this.sideErrors = sideErrors;
        rows = constraints.matrix();
        rowLower = constraints.lower();
        rowUpper = constraints.upper();
        columns = like != null && like.rows == rows ? like.columns : rows.transpose();
        lower = variables.lower();
        upper = variables.upper();
        integer = variables.integer();
        rowCount = rows.lines();
        columnCount = cost.length;
        this.cost = cost;
        this.offset = offset;
        integers = like != null && like.integer == integer ? like.integers : marked(integer);
    }

    private static int[] marked(boolean[] marks) {
        int[] found = new int[marks.length];
        int count = 0;
        for (int j = 0; j < marks.length; j++) {
            if (marks[j]) {
                found[count++] = j;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /**
     * The model in minimisation form, without its logic: an indicator row has no sides, the bounds of a semi-continuous
     * variable reach to zero, and sets are left out.
     */
    public static Problem of(Model model) {
        int n = model.variables().size();
        double sign = sign(model);
        double[] cost = new double[n];
        Columns columns = new Columns(new double[n], new double[n], new boolean[n]);
        for (int j = 0; j < n; j++) {
            cost[j] = sign * describe(model, j, columns);
        }
        int m = model.constraints().size();
        SparseMatrix matrix = m == 0
                ? new MatrixBuilder().build(n)
                : ((MatrixLine<?>) model.terms(model.constraints().get(0))).matrix;
        Rows rows = new Rows(matrix, new double[m], new double[m]);
        for (int i = 0; i < m; i++) {
            describe(model.constraints().get(i), i, rows);
        }
        return new Problem(rows, columns, cost, sign * model.objectiveConstant());
    }

    /** The factor between the model's objective and the problem's. */
    public static double sign(Model model) {
        return model.sense() == Sense.MAXIMIZE ? -1 : 1;
    }

    /** Returns the cost. In a fresh JVM a loop is interpreted, and a method that it calls is soon compiled. */
    private static double describe(Model model, int j, Columns columns) {
        Variable variable = model.variables().get(j);
        boolean orZero = variable.isSemiContinuous();
        columns.lower()[j] = orZero ? Math.min(variable.lower(), 0) : variable.lower();
        columns.upper()[j] = orZero ? Math.max(variable.upper(), 0) : variable.upper();
        columns.integer()[j] = variable.isInteger();
        return model.cost(variable);
    }

    private static void describe(Constraint constraint, int i, Rows rows) {
        boolean always = constraint.indicator().isEmpty();
        rows.lower()[i] = always ? constraint.lower() : Double.NEGATIVE_INFINITY;
        rows.upper()[i] = always ? constraint.upper() : Double.POSITIVE_INFINITY;
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public int columnCount() {
        return columnCount;
    }

    @Override
    public int nonzeros() {
        return rows.nonzeros();
    }

    public Rows constraints() {
        return new Rows(rows, rowLower, rowUpper);
    }

    public Columns variables() {
        return new Columns(lower, upper, integer);
    }

    public Problem withBounds(double[] newLower, double[] newUpper) {
        return new Problem(
                constraints(), this, new Columns(newLower, newUpper, integer), cost, offset, switches, sideErrors);
    }

    public Problem withSides(double[] newLower, double[] newUpper) {
        return new Problem(new Rows(rows, newLower, newUpper), this, variables(), cost, offset, switches, sideErrors);
    }

    public Problem withObjective(double[] newCost, double newOffset) {
        return new Problem(constraints(), this, variables(), newCost, newOffset, switches, sideErrors);
    }

    public Problem withSwitches(Switches newSwitches) {
        return new Problem(constraints(), this, variables(), cost, offset, newSwitches, sideErrors);
    }

    public Problem withSideErrors(double[] errors) {
        return new Problem(constraints(), this, variables(), cost, offset, switches, errors);
    }

    /** The problem with the bounds that the point's binaries switch on, in place of the switches. */
    public Problem switchedAs(double[] point) {
        if (switches.count() == 0) {
            return this;
        }
        double[] newLower = lower.clone();
        double[] newUpper = upper.clone();
        for (int s = 0; s < switches.count(); s++) {
            if (switches.isOn(s, point)) {
                switches.apply(s, newLower, newUpper);
            }
        }
        return withBounds(newLower, newUpper).withSwitches(Switches.NONE);
    }

    /** The same with the controls fixed at the point's values, for a heuristic that sees only rows and bounds. */
    public Problem withControlsAs(double[] point) {
        Problem switched = switchedAs(point);
        for (int s = 0; s < switches.count(); s++) {
            int control = switches.control(s);
            switched.lower[control] = point[control];
            switched.upper[control] = point[control];
        }
        return switched;
    }

    public double sideError(int row) {
        return row < sideErrors.length ? sideErrors[row] : 0;
    }

    /** The problem with further rows after its own. */
    public Problem withRows(Rows more) {
        RowsBuilder all = new RowsBuilder();
        all.addAll(constraints());
        all.addAll(more);
        return withAllRows(all.build(columnCount));
    }

    /** The problem under rows that begin with its own. */
    public Problem withAllRows(Rows all) {
        return new Problem(all, this, variables(), cost, offset, switches, sideErrors);
    }

    /** The problem with the objective, less its offset, as a last row without sides. */
    public Problem withObjectiveRow() {
        RowsBuilder row = new RowsBuilder();
        for (int j = 0; j < columnCount; j++) {
            if (cost[j] != 0) {
                row.term(j, cost[j]);
            }
        }
        row.endRow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        return withRows(row.build(columnCount));
    }

    /** The problem with the bounds of its integer columns rounded inwards, but for the tolerance. */
    public Problem withWholeBounds(double tolerance) {
        double[] newLower = lower.clone();
        double[] newUpper = upper.clone();
        for (int j : integers) {
            if (lower[j] != 0 || upper[j] != 1) {
                newLower[j] = Math.ceil(lower[j] - tolerance) + 0.0;
                newUpper[j] = Math.floor(upper[j] + tolerance) + 0.0;
            }
        }
        return withBounds(newLower, newUpper);
    }

    public boolean hasCrossedBounds() {
        for (int j = 0; j < columnCount; j++) {
            if (lower[j] > upper[j]) {
                return true;
            }
        }
        return false;
    }

    /** The columns that appear in some of the rows. */
    public BitSet columnsOf(BitSet someRows) {
        BitSet found = new BitSet();
        for (int i = someRows.nextSetBit(0); i >= 0; i = someRows.nextSetBit(i + 1)) {
            for (int k = rows.start[i]; k < rows.start[i + 1]; k++) {
                found.set(rows.index[k]);
            }
        }
        return found;
    }

    /** The problem without integrality and switches. */
    public Problem relaxed() {
        Columns continuous = new Columns(lower, upper, new boolean[columnCount]);
        return new Problem(constraints(), this, continuous, cost, offset, Switches.NONE, sideErrors);
    }

    /** The columns that are not integer, ascending. */
    public int[] continuous() {
        int[] found = new int[columnCount - integers.length];
        for (int j = 0, k = 0; j < columnCount; j++) {
            if (!integer[j]) {
                found[k++] = j;
            }
        }
        return found;
    }

    /** Each row's left side at a point. */
    public double[] activities(double[] x) {
        double[] activity = new double[rowCount];
        for (int i = 0; i < rowCount; i++) {
            activity[i] = rows.dot(i, x);
        }
        return activity;
    }

    /** A copy of the point with its integer columns rounded. */
    public double[] rounded(double[] x) {
        double[] point = x.clone();
        for (int j : integers) {
            point[j] = Math.rint(point[j]);
        }
        return point;
    }

    public boolean isBinary(int column) {
        return integer[column] && lower[column] == 0 && upper[column] == 1;
    }

    public double objective(double[] x) {
        double sum = 0;
        for (int j = 0; j < columnCount; j++) {
            sum += cost[j] * x[j];
        }
        return sum + offset;
    }

    /** The objective, with hardly more error than that of rounding the result. */
    public double accurateObjective(double[] x) {
        return CompensatedSum.dot(cost, x, offset);
    }

    /** The summed sizes of the objective's terms, its offset among them. */
    public double objectiveTerms(double[] x) {
        double sum = Math.abs(offset);
        for (int j = 0; j < columnCount; j++) {
            sum += Math.abs(cost[j] * x[j]);
        }
        return sum;
    }

    /** A lower bound on the objective that follows from the columns' bounds alone. */
    public double leastObjective() {
        double[] corner = new double[columnCount];
        for (int j = 0; j < columnCount; j++) {
            corner[j] = cost[j] > 0 ? lower[j] : cost[j] < 0 ? upper[j] : 0;
        }
        double terms = objectiveTerms(corner);
        return terms < Bounds.INFINITE
                ? accurateObjective(corner) - Tolerances.TERM_ROUNDING * terms
                : Double.NEGATIVE_INFINITY;
    }

    /** The size of the largest finite side, which tells how large the amounts in the rows are likely to get. */
    public double largestSide() {
        double largest = 0;
        for (int i = 0; i < rowCount; i++) {
            largest = Math.max(largest, Math.max(Bounds.finiteSize(rowLower[i]), Bounds.finiteSize(rowUpper[i])));
        }
        return largest;
    }

    /** The size of one pass over the problem, in units of work. */
    public long size() {
        return (long) rows.nonzeros() + rowCount + columnCount;
    }

    /** Whether bounds, rows and switches hold as the final check defines it; integrality is not looked at. */
    public boolean satisfies(double[] x) {
        return satisfies(x, Tolerances.FEASIBILITY);
    }

    /** The same with another absolute tolerance. */
    public boolean satisfies(double[] x, double tolerance) {
        for (int j = 0; j < columnCount; j++) {
            if (Bounds.excess(x[j], lower[j], upper[j]) > tolerance) {
                return false;
            }
        }
        for (int i = 0; i < rowCount; i++) {
            if (!rows.holds(i, x, rowLower[i], rowUpper[i], tolerance + sideError(i))) {
                return false;
            }
        }
        return switches.holdAt(x, tolerance);
    }

    /** The values that a larger problem's point has on these columns of it, which are this one's, moved into their bounds. */
    public double[] select(double[] larger, int[] places) {
        double[] point = new double[places.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = Tolerances.clamp(larger[places[j]], lower[j], upper[j]);
        }
        return point;
    }
}
