package dev.afp.cuts;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Marchand and Wolsey's source of cuts: a row or a tight cut, to which tight rows are added one by one, each to remove the
 * continuous variable that is furthest from its bounds.
 */
final class Aggregation {
    private static final int MOST_ROWS = 6;

    /** A longer column is searched for a partner only in part. */
    private static final int MOST_LOOKS = 100;

    private final Problem problem;
    private final Point point;
    private final VariableBounds variableBounds;
    private final CutGenerator generator;
    private final Rng random;
    private final Budget budget;
    private final SparseVector combination;
    private final IntArrayList used = new IntArrayList();

    Aggregation(
            Problem problem,
            Point point,
            VariableBounds variableBounds,
            CutGenerator generator,
            Rng random,
            Budget budget) {
        this.problem = problem;
        this.point = point;
        this.variableBounds = variableBounds;
        this.generator = generator;
        this.random = random;
        this.budget = budget;
        combination = new SparseVector(point.value.length);
    }

    void separate() {
        int first = random.nextInt(Math.max(1, point.rowCount));
        for (int k = 0; k < point.rowCount && !budget.exhausted(); k++) {
            int row = (first + k) % point.rowCount;
            if (point.usable[row]
                    && !variableBounds.isBoundRow[row]
                    && (point.isTight(row) || row < problem.rowCount)) {
                followPath(row);
            }
        }
    }

    private void followPath(int start) {
        combination.clear();
        used.clear();
        generator.addRow(combination, start, 1);
        used.add(start);
        boolean found = false;
        do {
            found |= generator.separate(combination, 1);
            found |= generator.separate(combination, -1);
        } while (!found && used.size() < MOST_ROWS && extend());
    }

    private boolean extend() {
        int bestEntry = -1;
        int bestColumn = -1;
        double furthest = Tolerances.FEASIBILITY;
        for (int k = 0; k < combination.count; k++) {
            int j = combination.index[k];
            if (j < point.columns && !point.integer[j] && Math.abs(combination.value[j]) > Tolerances.EPSILON) {
                double distance = Math.min(generator.distance(j, false), generator.distance(j, true));
                int entry = distance > furthest ? partner(j) : -1;
                if (entry >= 0) {
                    furthest = distance;
                    bestEntry = entry;
                    bestColumn = j;
                }
            }
        }
        if (bestEntry < 0) {
            return false;
        }
        int row = problem.columns.index[bestEntry];
        generator.addRow(combination, row, -combination.value[bestColumn] / problem.columns.value[bestEntry]);
        used.add(row);
        return true;
    }

    /** The column's entry in a short, tight row that is not used yet, or -1. */
    private int partner(int j) {
        int best = -1;
        double bestScore = Double.POSITIVE_INFINITY;
        int length = problem.columns.length(j);
        int looks = Math.min(length, MOST_LOOKS);
        int first = looks < length ? random.nextInt(length - looks + 1) : 0;
        budget.charge(2L * looks);
        for (int k = problem.columns.start[j] + first, end = k + looks; k < end; k++) {
            int row = problem.columns.index[k];
            double factor = Math.abs(combination.value[j] / problem.columns.value[k]);
            if (!variableBounds.isBoundRow[row]
                    && point.isTight(row)
                    && factor > 1e-4
                    && factor < 1e4
                    && !used.contains(row)) {
                double score = problem.rows.length(row) * (1 + random.nextDouble());
                if (score < bestScore) {
                    bestScore = score;
                    best = k;
                }
            }
        }
        return best;
    }
}
