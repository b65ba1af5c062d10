package dev.afp.heuristics.lns;

import dev.afp.core.Search;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A set of variables that share rows, to be searched again together. */
final class Region {
    private final Problem problem;
    private final Rng random;
    private final Budget budget;
    private final double[] incumbent;
    private final boolean[] free;
    private final boolean[] rowSeen;
    private final IntArrayList queue = new IntArrayList();
    private int integersFreed;

    Region(Search search, double[] incumbent) {
        problem = search.problem;
        random = search.random;
        budget = search.budget;
        this.incumbent = incumbent;
        free = new boolean[problem.columnCount];
        rowSeen = new boolean[problem.rowCount];
    }

    /**
     * Frees about {@code wanted} integer variables, and returns the others. If {@code connected}, it spreads breadth
     * first from a seed; else each seed frees just one of its rows.
     */
    int[] complement(int[] seeds, int wanted, boolean connected) {
        int next = 0;
        for (int k = 0; k < 2 * seeds.length && integersFreed < wanted; k++) {
            int seed = seeds[k % seeds.length];
            // Changing a solution means giving up something that it uses, so such seeds come first.
            if (!free[seed] && (k >= seeds.length || incumbent[seed] > problem.lower[seed])) {
                release(seed);
                if (!connected && problem.columns.length(seed) > 0) {
                    int entry = problem.columns.start[seed] + random.nextInt(problem.columns.length(seed));
                    releaseRow(problem.columns.index[entry], wanted);
                }
                while (connected && next < queue.size() && integersFreed < wanted) {
                    spread(queue.getInt(next++), wanted);
                }
            }
        }
        IntArrayList fixed = new IntArrayList();
        for (int j : problem.integers) {
            if (!free[j]) {
                fixed.add(j);
            }
        }
        budget.charge(12L * seeds.length);
        return fixed.toIntArray();
    }

    /** Frees all seeds, spreads from them at once until about {@code wanted} integer variables are free, and returns the others. */
    int[] outside(int[] seeds, int wanted) {
        for (int seed : seeds) {
            release(seed);
        }
        for (int next = 0; next < queue.size() && integersFreed < wanted; next++) {
            spread(queue.getInt(next), wanted);
        }
        int[] others = problem.integers.clone();
        random.shuffle(others);
        return complement(others, wanted, false);
    }

    private void spread(int column, int wanted) {
        int length = problem.columns.length(column);
        for (int k = 0, first = random.nextInt(Math.max(1, length)); k < length && integersFreed < wanted; k++) {
            releaseRow(problem.columns.index[problem.columns.start[column] + (first + k) % length], wanted);
        }
    }

    /** A row that would fill the region by itself links everything to everything, and is passed over. */
    private void releaseRow(int row, int wanted) {
        int length = problem.rows.length(row);
        if (!rowSeen[row] && (length <= wanted / 2 + 2 || problem.integers.length < problem.columnCount)) {
            rowSeen[row] = true;
            for (int k = 0, first = random.nextInt(length); k < length && integersFreed < wanted; k++) {
                release(problem.rows.index[problem.rows.start[row] + (first + k) % length]);
            }
            budget.charge(4L * length);
        }
    }

    private void release(int column) {
        if (!free[column]) {
            free[column] = true;
            queue.add(column);
            integersFreed += problem.integer[column] ? 1 : 0;
        }
    }

    /**
     * Frees about {@code wanted} of the columns that the incumbent uses, and returns the others. From a freed one it steps to
     * an alternative in one of its rows, and on to a used column that this alternative would displace.
     */
    int[] withoutRivals(int[] used, int wanted) {
        for (int tries = 0, seed = 0; queue.size() < wanted && seed < used.length && tries < 100 * wanted; tries++) {
            if (queue.isEmpty() || tries % 30 == 29) {
                release(used[seed++]);
            } else {
                int alternative = neighbour(queue.getInt(random.nextInt(queue.size())), false);
                int rival = isUsed(alternative) ? alternative : neighbour(alternative, true);
                if (isUsed(rival)) {
                    release(rival);
                }
            }
        }
        IntArrayList fixed = new IntArrayList();
        for (int j : problem.integers) {
            if (isUsed(j) && !free[j]) {
                fixed.add(j);
            }
        }
        return fixed.toIntArray();
    }

    private boolean isUsed(int j) {
        return problem.integer[j] && incumbent[j] > problem.lower[j];
    }

    /** A column from a random row of this one; if {@code used}, one that the incumbent uses, where a short look finds any. */
    private int neighbour(int column, boolean used) {
        if (problem.columns.length(column) == 0) {
            return column;
        }
        int row = problem.columns.index[problem.columns.start[column] + random.nextInt(problem.columns.length(column))];
        int length = problem.rows.length(row);
        int first = random.nextInt(length);
        int looks = 0;
        while (used
                && looks < length
                && !isUsed(problem.rows.index[problem.rows.start[row] + (first + looks) % length])) {
            looks++;
        }
        budget.charge(30 + 3L * looks);
        return problem.rows.index[problem.rows.start[row] + (first + looks) % length];
    }
}
