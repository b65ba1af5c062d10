package dev.afp.memory;

import dev.afp.problem.Dimensions;
import dev.afp.problem.Problem;
import dev.afp.sparse.SparseMatrix;

/** The bytes that the states of a search take, from those for each row, column and nonzero. They are fitted to heap dumps. */
public final class Footprint {
    private Footprint() {}

    private static long of(Dimensions problem, long row, long column, long nonzero) {
        return row * problem.rowCount() + column * problem.columnCount() + nonzero * problem.nonzeros();
    }

    /** The user's model with its names, and its best points. */
    public static long model(Dimensions problem) {
        return of(problem, 110, 150, 0);
    }

    public static long problem(Dimensions problem) {
        return of(problem, 28, 33, 24);
    }

    /** The structure and the pool of a search. */
    public static long tables(Dimensions problem) {
        return of(problem, 58, 100, 16);
    }

    /** What a tree keeps while its LP is shelved, the problem with its cuts included. */
    public static long shelvedTree(Dimensions problem) {
        return of(problem, 55, 135, 26);
    }

    public static long simplex(Dimensions problem) {
        return of(problem, 420, 137, 40);
    }

    /** What cuts add to an LP, to its checkpoint, to their pool and to the problem that the root hands on. */
    public static long cuts(int count, long nonzeros) {
        return 600L * count + 96 * nonzeros;
    }

    /** The same for the rows that follow the problem's own. */
    public static long cuts(Dimensions problem, SparseMatrix rows) {
        return cuts(rows.lines() - problem.rowCount(), rows.nonzeros() - problem.nonzeros());
    }

    /** For so many entries of the factors beyond those that {@link #simplex} counts. */
    public static long fill(long entries) {
        return 50 * entries;
    }

    /** What a round of cuts, or else strong branching and symmetry, takes beside the LP. */
    public static long cutsOrTree(Dimensions problem) {
        return of(problem, 70, 100, 0);
    }

    /** The peak of a round that finds many cuts, with those that wait in the pool. */
    public static long fruitfulRound(Dimensions problem) {
        return of(problem, 180, 200, 0);
    }

    /** A domain with a long trail, and its clauses. */
    public static long dive(Dimensions problem) {
        return of(problem, 60, 105, 0);
    }

    /** A chain with its hinges. A row has one for each finite side. */
    public static long chain(Problem problem) {
        long bytes = of(problem, 8, 110, 0);
        for (int row = 0; row < problem.rowCount; row++) {
            int sides =
                    (Double.isFinite(problem.rowLower[row]) ? 1 : 0) + (Double.isFinite(problem.rowUpper[row]) ? 1 : 0);
            bytes += sides * (84 + 30L * problem.rows.length(row));
        }
        return bytes;
    }

    /** The paths that one search holds, with the tables behind them. */
    public static long routing(Dimensions problem) {
        return of(problem, 110, 25, 0);
    }

    public static long firstOrder(Dimensions problem) {
        return of(problem, 86, 67, 7);
    }

    /** So many arrays with a number for each column. */
    public static long points(Dimensions problem, int count) {
        return of(problem, 0, 8L * count, 0);
    }

    /** Presolve loads only the columns that are not fixed. */
    public static long presolve(Problem problem) {
        long bytes = of(problem, 80, 60, 0);
        for (int j = 0; j < problem.columnCount; j++) {
            bytes += problem.lower[j] == problem.upper[j] ? 0 : 100 + 60L * problem.columns.length(j);
        }
        return bytes;
    }

    /** A sub-MIP with its tree, dives and learning. */
    public static long subMip(Dimensions problem) {
        return problem(problem) + tables(problem) + 2 * simplex(problem) + 4 * dive(problem);
    }
}
