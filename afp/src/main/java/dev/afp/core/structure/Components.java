package dev.afp.core.structure;

import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.problem.Switches;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The parts of a problem that no row or switch joins. */
public final class Components {
    private final Problem problem;

    /** Each part's columns, the smallest part first. */
    private final List<int[]> parts = new ArrayList<>();

    /** Each column's place in its part. */
    private final int[] place;

    public Components(Problem problem, Budget budget) {
        this.problem = problem;
        place = new int[problem.columnCount];
        Arrays.fill(place, -1);
        boolean[] rowSeen = new boolean[problem.rowCount];
        IntArrayList part = new IntArrayList();
        for (int first = 0; first < place.length; first++) {
            part.clear();
            reach(first, part);
            for (int next = 0; next < part.size(); next++) {
                reachNeighbours(part.getInt(next), rowSeen, part);
            }
            if (!part.isEmpty()) {
                parts.add(part.toIntArray());
            }
        }
        if (parts.size() > 1) {
            parts.sort(Comparator.comparingInt(columns -> columns.length));
        }
        budget.charge(4 * problem.size());
    }

    private void reach(int j, IntArrayList part) {
        if (place[j] < 0) {
            place[j] = part.size();
            part.add(j);
        }
    }

    private void reachNeighbours(int j, boolean[] rowSeen, IntArrayList part) {
        for (int k = problem.columns.start[j]; k < problem.columns.start[j + 1]; k++) {
            int row = problem.columns.index[k];
            for (int t = problem.rows.start[row]; t < problem.rows.start[row + 1] && !rowSeen[row]; t++) {
                reach(problem.rows.index[t], part);
            }
            rowSeen[row] = true;
        }
        for (int s : switchesOf(j)) {
            reach(problem.switches.control(s), part);
            reach(problem.switches.target(s), part);
        }
    }

    private int[] switchesOf(int j) {
        SparseMatrix byColumn = problem.switches.byColumn;
        return problem.switches.involves(j)
                ? Arrays.copyOfRange(byColumn.index, byColumn.start[j], byColumn.start[j + 1])
                : IntArrays.EMPTY_ARRAY;
    }

    public int count() {
        return parts.size();
    }

    /** Parts are numbered from the smallest to the largest. */
    public int[] columns(int part) {
        return parts.get(part);
    }

    /** The part as a problem of its own, with its {@link #columns} in that order, and no offset. */
    public Problem problem(int part) {
        int[] columns = columns(part);
        int n = columns.length;
        double[] cost = new double[n];
        Problem.Columns variables = new Problem.Columns(new double[n], new double[n], new boolean[n]);
        RowsBuilder rows = new RowsBuilder();
        DoubleArrayList errors = new DoubleArrayList();
        Switches.Builder switches = new Switches.Builder();
        for (int j : columns) {
            cost[place[j]] = problem.cost[j];
            variables.lower()[place[j]] = problem.lower[j];
            variables.upper()[place[j]] = problem.upper[j];
            variables.integer()[place[j]] = problem.integer[j];
            copyRowsThatBeginWith(j, rows, errors);
            for (int s : switchesOf(j)) {
                Switches all = problem.switches;
                if (all.control(s) == j) {
                    switches.add(all, s, place[j], place[all.target(s)]);
                }
            }
        }
        return new Problem(rows.build(n), variables, cost, 0)
                .withSideErrors(errors.toDoubleArray())
                .withSwitches(switches.build(n));
    }

    private void copyRowsThatBeginWith(int j, RowsBuilder rows, DoubleArrayList errors) {
        SparseMatrix matrix = problem.rows;
        for (int k = problem.columns.start[j]; k < problem.columns.start[j + 1]; k++) {
            int row = problem.columns.index[k];
            if (matrix.index[matrix.start[row]] == j) {
                for (int t = matrix.start[row]; t < matrix.start[row + 1]; t++) {
                    rows.term(place[matrix.index[t]], matrix.value[t]);
                }
                rows.endRow(problem.rowLower[row], problem.rowUpper[row]);
                errors.add(problem.sideError(row));
            }
        }
    }
}
