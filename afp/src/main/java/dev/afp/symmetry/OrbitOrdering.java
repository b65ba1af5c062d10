package dev.afp.symmetry;

import dev.afp.core.structure.Ranking;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Rows that break symmetry (Salvagnin, 2018): a leader is at least as large as each column of its orbit, under the symmetries
 * that fix all earlier leaders. Of the copies of a solution, the one that is lexicographically largest on the leaders meets them all.
 */
public final class OrbitOrdering {
    /** Symmetry among fewer of the integer columns than this share is seldom what keeps a proof away. */
    private static final double LEAST_SHARE = 0.5;

    /** Ordering columns says the more, the more values they can take, up to this range. */
    private static final double WIDE = 100;

    private OrbitOrdering() {}

    /** Those that it finds before the budget ends, large orbits of wide columns first. The problem must have a column, and no switches. */
    public static RowsBuilder rows(Problem problem, Budget budget) {
        Orbits orbits = new Orbits(problem, budget);
        int[] order = new int[problem.columnCount];
        double[] key = new double[order.length];
        int movable = 0;
        for (int j = 0; j < order.length; j++) {
            order[j] = j;
            key[j] = -orbits.mostColumns(j) * Math.min(problem.upper[j] - problem.lower[j], WIDE);
            movable += problem.integer[j] && orbits.mayMove(j) ? 1 : 0;
        }
        RowsBuilder rows = new RowsBuilder();
        if (movable >= LEAST_SHARE * problem.integers.length) {
            Ranking.sort(order, order.length, key);
            for (int k = 0; k < order.length && rows.size() < order.length && !budget.exhausted(); k++) {
                lead(order[k], orbits, rows);
            }
        }
        return rows;
    }

    private static void lead(int leader, Orbits orbits, RowsBuilder rows) {
        if (orbits.mayMove(leader)) {
            for (int follower : orbits.of(leader, new IntArrayList(), new IntArrayList())) {
                rows.term(leader, 1);
                rows.term(follower, -1);
                rows.endRow(0, Double.POSITIVE_INFINITY);
            }
            orbits.fix(leader);
        }
    }
}
