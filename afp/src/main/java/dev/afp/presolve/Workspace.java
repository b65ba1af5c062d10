package dev.afp.presolve;

import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.CostRange;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.problem.Switches;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The problem while it is being reduced. Every change marks the rows and columns that deserve another look.
 *
 * <p>Each row keeps count of the error that rounding has put into its sides. The error of a row's own terms is within
 * what that row is allowed, however large it is. A reduction that would carry error to other rows, or into the objective,
 * is made only if they {@linkplain #absorbs absorb} it.
 */
final class Workspace {
    /** An entry that cancels to less than this share of its former size has lost digits that matter. */
    private static final double CANCELLED = 1e-3;

    final Lines rows;
    final Lines columns;
    final double[] rowLower;
    final double[] rowUpper;
    final double[] sideError;
    final double[] lower;
    final double[] upper;
    final double[] cost;
    final boolean[] integer;
    final boolean[] rowGone;
    final boolean[] columnGone;
    final boolean[] rowDue;
    final boolean[] columnDue;
    final boolean[] activityStale;
    final double smallestCost;
    final double ordinaryCost;

    /** The column that stands for the objective, if no other had a cost at the start; else -1. */
    final int objectiveColumn;

    /** The switches that bounds have not decided yet. Their columns are never removed. */
    final Switches switches;

    final Postsolve postsolve;
    final Budget budget;

    /** Whether only reductions are allowed whose duals can be restored. */
    final boolean linear;

    double[] value = new double[16];
    final CompensatedSum offset = new CompensatedSum();
    boolean infeasible;

    /** Counts the reductions made. */
    int changes;

    private final double largestSide;
    private int entryCount;

    /** Columns that are fixed already are never loaded, which makes a small sub-problem of a large one cheap. */
    Workspace(Problem problem, Budget budget) {
        this.budget = budget;
        linear = problem.integers.length == 0;
        rows = new Lines(problem.rows);
        columns = new Lines(problem.columns);
        rowLower = problem.rowLower.clone();
        rowUpper = problem.rowUpper.clone();
        lower = problem.lower.clone();
        upper = problem.upper.clone();
        cost = problem.cost.clone();
        integer = problem.integer.clone();
        offset.set(problem.offset);
        sideError = Arrays.copyOf(problem.sideErrors, problem.rowCount);
        CostRange range = CostRange.of(cost);
        smallestCost = range.finest(range.divisor(cost));
        ordinaryCost = range.ordinary();
        objectiveColumn = onlyCost(cost);
        largestSide = problem.largestSide();
        switches = undecided(problem.switches);
        rowGone = new boolean[problem.rowCount];
        columnGone = new boolean[problem.columnCount];
        rowDue = new boolean[problem.rowCount];
        columnDue = new boolean[problem.columnCount];
        activityStale = new boolean[problem.rowCount];
        postsolve = new Postsolve(problem, linear);
        Arrays.fill(rowDue, true);
        Arrays.fill(activityStale, true);
        for (int j = 0; j < problem.columnCount; j++) {
            load(problem.columns, j);
        }
        budget.charge(20L * entryCount + 8L * (problem.rowCount + problem.columnCount));
    }

    private static int onlyCost(double[] costs) {
        int found = -1;
        for (int j = 0; j < costs.length; j++) {
            if (costs[j] != 0 && found >= 0) {
                return -1;
            }
            found = costs[j] == 0 ? found : j;
        }
        return found;
    }

    /** Whether the entry is the only one of the column that stands for the objective, so that its row defines that. */
    boolean definesObjective(int entry) {
        return columnOf(entry) == objectiveColumn && columns.size[objectiveColumn] == 1;
    }

    private Switches undecided(Switches all) {
        if (all.count() == 0) {
            return all;
        }
        Switches.Builder open = new Switches.Builder();
        for (int s = 0; s < all.count(); s++) {
            int target = all.target(s);
            if (all.isOn(s, lower, upper)) {
                all.apply(s, lower, upper);
            } else if (all.isOpen(s, lower, upper)
                    && all.excess(s, all.isUpper(s) ? upper[target] : lower[target]) > 0) {
                open.add(all, s, all.control(s), target);
            }
        }
        return open.build(lower.length);
    }

    private void load(SparseMatrix matrix, int j) {
        if (integer[j]) {
            lower[j] = Tolerances.roundUp(lower[j]);
            upper[j] = Tolerances.roundDown(upper[j]);
        }
        infeasible |= lower[j] > upper[j] + Tolerances.FEASIBILITY;
        upper[j] = Math.max(lower[j], upper[j]);
        if (lower[j] == upper[j] && !switches.involves(j)) {
            columnGone[j] = true;
            postsolve.fixedFromTheStart(j, lower[j]);
            if (lower[j] != 0) {
                offset.addProduct(cost[j], lower[j]);
                for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                    moveToSides(matrix.index[k], matrix.value[k], lower[j]);
                }
                budget.charge(2L * matrix.length(j));
            }
            return;
        }
        columnDue[j] = true;
        columns.reserve(j, matrix.length(j));
        for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
            addEntry(matrix.index[k], j, matrix.value[k]);
        }
    }

    int rowOf(int entry) {
        return rows.owner[entry];
    }

    int columnOf(int entry) {
        return columns.owner[entry];
    }

    boolean isEquation(int row) {
        return rowLower[row] == rowUpper[row];
    }

    boolean isBinary(int column) {
        return integer[column] && lower[column] == 0 && upper[column] == 1;
    }

    /** Whether the row has a side in the way of this change of its activity. */
    boolean isAgainst(int row, double change) {
        return change != 0 && Double.isFinite(change > 0 ? rowUpper[row] : rowLower[row]);
    }

    void addEntry(int row, int column, double coefficient) {
        if (entryCount == value.length) {
            value = DoubleArrays.grow(value, entryCount + 1);
        }
        value[entryCount] = coefficient;
        rows.add(row, entryCount);
        columns.add(column, entryCount++);
    }

    /** Adds to a coefficient, which need not exist yet. */
    void addTo(int row, int column, double amount) {
        boolean byRow = rows.size[row] < columns.size[column];
        int[] entries = byRow ? rows.entries[row] : columns.entries[column];
        int size = byRow ? rows.size[row] : columns.size[column];
        budget.charge(10 + size);
        touchRow(row);
        columnDue[column] = true;
        for (int k = 0; k < size; k++) {
            int entry = entries[k];
            if (rowOf(entry) == row && columnOf(entry) == column) {
                value[entry] += amount;
                if (Math.abs(value[entry]) <= Tolerances.SUM_ROUNDING * Math.abs(amount)) {
                    removeEntry(entry);
                } else if (Math.abs(value[entry]) < CANCELLED * Math.abs(amount)) {
                    sideError[row] += Tolerances.productError(amount, likelySize(column));
                }
                return;
            }
        }
        addEntry(row, column, amount);
    }

    private double likelySize(int column) {
        double size = Math.max(Math.abs(lower[column]), Math.abs(upper[column]));
        return Math.min(size, Math.max(Math.max(largestSide, 1), Math.max(lower[column], -upper[column])));
    }

    void removeEntry(int entry) {
        rows.remove(entry);
        columns.remove(entry);
        touchRow(rowOf(entry));
        columnDue[columnOf(entry)] = true;
        budget.charge(10);
    }

    void touchRow(int row) {
        rowDue[row] = true;
        activityStale[row] = true;
    }

    /** Subtracts a product from both sides of a row. */
    void moveToSides(int row, double coefficient, double at) {
        double term = coefficient * at;
        if (term != 0) {
            sideError[row] += Tolerances.productError(coefficient, at)
                    + Math.max(shiftError(rowLower[row], term), shiftError(rowUpper[row], term));
            rowLower[row] -= term;
            rowUpper[row] -= term;
        }
    }

    /** The rounding of a subtraction, and that part of the side's own which the smaller result no longer shows. */
    static double shiftError(double side, double term) {
        if (Double.isInfinite(side)) {
            return 0;
        }
        double hidden = Tolerances.isExact(side) ? 0 : Tolerances.ULP * Math.min(Math.abs(side), Math.abs(term));
        return hidden + Math.min(Math.abs(CompensatedSum.sumError(side, -term)), Math.abs(term));
    }

    /**
     * Whether a continuous column of about the given size may be off by the error without harm to its rows or to the
     * objective. If so, its rows are charged with that.
     */
    boolean absorbs(int column, double error, double size) {
        if (error == 0) {
            return true;
        }
        boolean harmless = error <= Tolerances.SUM_ROUNDING * size
                || Math.abs(cost[column]) * error <= Tolerances.BELOW_ANY_COST * smallestCost;
        int[] entries = columns.entries[column];
        for (int k = 0; k < columns.size[column] && harmless; k++) {
            harmless = Math.abs(value[entries[k]]) * error <= Tolerances.EPSILON;
        }
        for (int k = 0; k < columns.size[column] && harmless; k++) {
            sideError[rowOf(entries[k])] += Math.abs(value[entries[k]]) * error;
        }
        budget.charge(2L * columns.size[column]);
        return harmless;
    }

    /** Changes a row's sides, which changes the locks of its columns. */
    void setSides(int row, double newLower, double newUpper) {
        rowLower[row] = newLower;
        rowUpper[row] = newUpper;
        rowDue[row] = true;
        for (int k = 0; k < rows.size[row]; k++) {
            columnDue[columnOf(rows.entries[row][k])] = true;
        }
        changes++;
    }

    void removeRow(int row) {
        while (rows.size[row] > 0) {
            removeEntry(rows.entries[row][rows.size[row] - 1]);
        }
        rowGone[row] = true;
        changes++;
    }

    void removeColumn(int column) {
        while (columns.size[column] > 0) {
            removeEntry(columns.entries[column][columns.size[column] - 1]);
        }
        columnGone[column] = true;
        changes++;
    }

    void fix(int column, double at) {
        if (switches.involves(column)) {
            lower[column] = at;
            upper[column] = at;
            touchRows(column);
            return;
        }
        postsolve.push(new Step.Fixed(column, at, cost[column], linear ? copyColumn(column) : Line.EMPTY));
        offset.addProduct(cost[column], at);
        for (int k = 0; k < columns.size[column]; k++) {
            int entry = columns.entries[column][k];
            moveToSides(rowOf(entry), value[entry], at);
        }
        removeColumn(column);
    }

    void touchRows(int column) {
        for (int k = 0; k < columns.size[column]; k++) {
            touchRow(rowOf(columns.entries[column][k]));
        }
        budget.charge(2L * columns.size[column]);
    }

    /**
     * Tightens a bound of an entry's column to a value that the entry's row implies, give or take the error. A continuous
     * column gets the value as it is.
     */
    void tighten(int entry, boolean isUpper, double bound, double error) {
        int j = columnOf(entry);
        double sign = isUpper ? -1 : 1;
        double[] own = isUpper ? upper : lower;
        double opposite = isUpper ? lower[j] : upper[j];
        // The row may be missed by the tolerance, which in the column's units is more if the coefficient is small.
        double slack = Tolerances.FEASIBILITY / Math.abs(value[entry]);
        double tight = integer[j]
                ? sign * Math.ceil(sign * bound - Math.min(slack, 0.5) - error - Tolerances.EPSILON) + 0.0
                : bound;
        if (!(sign * tight > sign * own[j])) {
            return;
        }
        if (sign * (tight - opposite) > 0) {
            infeasible |= sign * (bound - opposite) > slack + error + Tolerances.EPSILON * Math.abs(bound);
            tight = opposite;
        }
        if (linear) {
            postsolve.push(new Step.BoundFromRow(j, isUpper, rowOf(entry), value[entry], copyRow(rowOf(entry))));
        }
        own[j] = tight;
        columnDue[j] = true;
        touchRows(j);
        changes++;
    }

    Line copyRow(int row) {
        return copy(rows, row, columns);
    }

    Line copyColumn(int column) {
        return copy(columns, column, rows);
    }

    private Line copy(Lines lines, int line, Lines across) {
        Line copy = new Line(new int[lines.size[line]], new double[lines.size[line]]);
        for (int k = 0; k < lines.size[line]; k++) {
            copy.index()[k] = across.owner[lines.entries[line][k]];
            copy.value()[k] = value[lines.entries[line][k]];
        }
        budget.charge(20 + 2L * lines.size[line]);
        return copy;
    }

    /** What is left, as a problem of its own. */
    Reduction extract() {
        int[] keptColumns = kept(columnGone);
        int[] keptRows = kept(rowGone);
        int n = keptColumns.length;
        int[] renamed = new int[columnGone.length];
        double[] keptCost = new double[n];
        Problem.Columns variables = new Problem.Columns(new double[n], new double[n], new boolean[n]);
        for (int j = 0; j < n; j++) {
            int was = keptColumns[j];
            renamed[was] = j;
            keptCost[j] = cost[was];
            variables.lower()[j] = lower[was];
            variables.upper()[j] = upper[was];
            variables.integer()[j] = integer[was];
        }
        RowsBuilder constraints = new RowsBuilder();
        double[] keptErrors = new double[keptRows.length];
        for (int i = 0; i < keptRows.length; i++) {
            appendRow(keptRows[i], renamed, constraints);
            keptErrors[i] = sideError[keptRows[i]];
        }
        Switches.Builder keptSwitches = new Switches.Builder();
        for (int s = 0; s < switches.count(); s++) {
            keptSwitches.add(switches, s, renamed[switches.control(s)], renamed[switches.target(s)]);
        }
        Problem reduced = new Problem(constraints.build(n), variables, keptCost, offset.value())
                .withSideErrors(keptErrors)
                .withSwitches(keptSwitches.build(n));
        budget.charge(8 * reduced.size() + rowGone.length + columnGone.length);
        postsolve.finish(keptColumns, keptRows);
        return new Reduction(reduced, keptColumns, List.of(postsolve));
    }

    private void appendRow(int row, int[] renamed, RowsBuilder constraints) {
        for (int k = 0; k < rows.size[row]; k++) {
            constraints.term(renamed[columnOf(rows.entries[row][k])], value[rows.entries[row][k]]);
        }
        constraints.endRow(Math.min(rowLower[row], rowUpper[row]), rowUpper[row]);
    }

    private static int[] kept(boolean[] gone) {
        IntArrayList kept = new IntArrayList();
        for (int k = 0; k < gone.length; k++) {
            if (!gone[k]) {
                kept.add(k);
            }
        }
        return kept.toIntArray();
    }
}
