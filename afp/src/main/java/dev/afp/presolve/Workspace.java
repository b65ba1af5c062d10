package dev.afp.presolve;

import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.search.Tolerances;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** The problem while it is being reduced. Every change marks the rows and columns that deserve another look. */
final class Workspace {
    /** An entry that cancels to this share of its former size is zero. */
    private static final double CANCELLED = 1e-11;

    final Lines rows;
    final Lines columns;
    final double[] rowLower;
    final double[] rowUpper;
    final double[] lower;
    final double[] upper;
    final double[] cost;
    final boolean[] integer;
    final boolean[] rowGone;
    final boolean[] columnGone;
    final boolean[] rowDue;
    final boolean[] columnDue;
    final boolean[] activityStale;
    final Postsolve postsolve;
    final Budget budget;

    /** Whether only reductions are allowed whose duals can be restored. */
    final boolean linear;

    double[] value = new double[16];
    double offset;
    boolean infeasible;

    /** Counts the reductions made. */
    int changes;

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
        offset = problem.offset;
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

    private void load(SparseMatrix matrix, int j) {
        if (integer[j]) {
            lower[j] = Tolerances.roundUp(lower[j]);
            upper[j] = Tolerances.roundDown(upper[j]);
        }
        infeasible |= lower[j] > upper[j] + Tolerances.FEASIBILITY;
        if (lower[j] >= upper[j]) {
            columnGone[j] = true;
            postsolve.fixedFromTheStart(j, lower[j]);
            if (lower[j] != 0) {
                offset += cost[j] * lower[j];
                matrix.addTo(rowLower, j, -lower[j]);
                matrix.addTo(rowUpper, j, -lower[j]);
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
                if (Math.abs(value[entry]) <= CANCELLED * Math.abs(amount)) {
                    removeEntry(entry);
                }
                return;
            }
        }
        addEntry(row, column, amount);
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

    void shiftSides(int row, double amount) {
        rowLower[row] += amount;
        rowUpper[row] += amount;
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
        postsolve.push(new Step.Fixed(column, at, cost[column], linear ? copyColumn(column) : Line.EMPTY));
        offset += cost[column] * at;
        for (int k = 0; k < columns.size[column]; k++) {
            int entry = columns.entries[column][k];
            shiftSides(rowOf(entry), -value[entry] * at);
        }
        removeColumn(column);
    }

    /** Tightens a bound of an entry's column to a value that the entry's row implies. */
    void tighten(int entry, boolean isUpper, double bound) {
        int j = columnOf(entry);
        double sign = isUpper ? -1 : 1;
        double[] own = isUpper ? upper : lower;
        double opposite = isUpper ? lower[j] : upper[j];
        // The row may be missed by the tolerance, which in the column's units is more if the coefficient is small.
        double slack = Tolerances.FEASIBILITY / Math.abs(value[entry]);
        double tight =
                integer[j] ? sign * Math.ceil(sign * bound - Math.min(slack, 0.5) - Tolerances.EPSILON) + 0.0 : bound;
        if (!(sign * tight > sign * own[j])) {
            return;
        }
        if (sign * (tight - opposite) > 0) {
            infeasible |= sign * (bound - opposite) > slack + Tolerances.EPSILON * Math.abs(bound);
            tight = opposite;
        }
        if (linear) {
            postsolve.push(new Step.BoundFromRow(j, isUpper, rowOf(entry), value[entry], copyRow(rowOf(entry))));
        }
        own[j] = tight;
        columnDue[j] = true;
        for (int k = 0; k < columns.size[j]; k++) {
            touchRow(rowOf(columns.entries[j][k]));
        }
        budget.charge(2L * columns.size[j]);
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
        for (int row : keptRows) {
            appendRow(row, renamed, constraints);
        }
        Problem reduced = new Problem(constraints.build(n), variables, keptCost, offset);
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
