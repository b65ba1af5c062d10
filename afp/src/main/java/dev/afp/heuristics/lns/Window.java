package dev.afp.heuristics.lns;

import dev.afp.core.Search;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A small set of columns that belong together. Short rows tie their columns closely, so they are taken in whole and
 * first. When none is left, the set goes on through a long row. Slack columns of the rows that it touches come along.
 */
final class Window {
    private static final int SHORT = 24;
    private static final int MOST_SLACKS = 3;

    private final Problem problem;
    private final Rng random;
    private final Budget budget;
    private final boolean wholeRows;
    private final SparseMatrix slacks;
    private final int[] columnSeen;
    private final int[] rowSeen;
    private final IntArrayList columns = new IntArrayList();
    private final IntArrayList shortRows = new IntArrayList();
    private final IntArrayList longRows = new IntArrayList();
    private int stamp;
    private long size;

    /** If {@code wholeRows}, a long row brings all its columns, else just one. */
    Window(Search search, boolean wholeRows) {
        problem = search.problem;
        random = search.random;
        budget = search.budget;
        this.wholeRows = wholeRows;
        columnSeen = new int[problem.columnCount];
        rowSeen = new int[problem.rowCount];
        MatrixBuilder found = new MatrixBuilder();
        for (int row = 0; row < problem.rowCount; row++) {
            int count = 0;
            for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1] && count < MOST_SLACKS; k++) {
                if (problem.columns.length(problem.rows.index[k]) == 1 && problem.rows.length(row) > SHORT) {
                    found.add(problem.rows.index[k], 1);
                    count++;
                }
            }
            found.endLine();
        }
        slacks = found.build(problem.columnCount);
    }

    /** Columns with about so many nonzeros, around the seed. */
    int[] around(int seed, long nonzeros, double[] point) {
        stamp++;
        size = 0;
        columns.clear();
        shortRows.clear();
        longRows.clear();
        add(seed);
        int nextShort = 0;
        int nextLong = 0;
        for (int tries = 0; size < nonzeros && tries < nonzeros; tries++) {
            if (nextShort < shortRows.size()) {
                addRow(shortRows.getInt(nextShort++), nonzeros);
            } else if (wholeRows && nextLong < longRows.size()) {
                addRow(longRows.getInt(nextLong++), nonzeros);
            } else if (!wholeRows && !longRows.isEmpty()) {
                add(oneOf(longRows.getInt(random.nextInt(longRows.size())), point));
            } else {
                add(random.nextInt(problem.columnCount));
            }
        }
        for (int k = 0; k < longRows.size(); k++) {
            for (int at = slacks.start[longRows.getInt(k)]; at < slacks.start[longRows.getInt(k) + 1]; at++) {
                add(slacks.index[at]);
            }
        }
        budget.charge(10 * size);
        return columns.toIntArray();
    }

    /** Half the time a column that the point uses, since changing it means giving something up. */
    private int oneOf(int row, double[] point) {
        int length = problem.rows.length(row);
        int first = random.nextInt(length);
        for (int k = random.nextBoolean() ? 0 : length; k < length; k++) {
            int j = problem.rows.index[problem.rows.start[row] + (first + k) % length];
            if (point[j] > problem.lower[j] && columnSeen[j] != stamp) {
                return j;
            }
            budget.charge(2);
        }
        return problem.rows.index[problem.rows.start[row] + first];
    }

    private void addRow(int row, long nonzeros) {
        int length = problem.rows.length(row);
        for (int k = 0, first = random.nextInt(length); k < length && (size < nonzeros || length <= SHORT); k++) {
            add(problem.rows.index[problem.rows.start[row] + (first + k) % length]);
        }
    }

    private void add(int column) {
        if (columnSeen[column] == stamp) {
            return;
        }
        columnSeen[column] = stamp;
        columns.add(column);
        size += 1 + problem.columns.length(column);
        for (int k = problem.columns.start[column]; k < problem.columns.start[column + 1]; k++) {
            int row = problem.columns.index[k];
            if (rowSeen[row] != stamp) {
                rowSeen[row] = stamp;
                (problem.rows.length(row) <= SHORT ? shortRows : longRows).add(row);
            }
        }
    }
}
