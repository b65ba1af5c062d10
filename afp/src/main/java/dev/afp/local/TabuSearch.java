package dev.afp.local;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.search.Ranking;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Tabu search on weighted violations, after Local-MIP (Lin, Zou and Cai, 2024). A move makes one violated row tight, or
 * lowers the objective. It scores the weight of each row that it satisfies or violates, half of that for a violated row
 * that it brings closer or pushes away, and the objective's change at a weight of its own.
 */
final class TabuSearch {
    private static final int ROW_SAMPLES = 4;
    private static final int COLUMN_SAMPLES = 40;

    /** The best feasible point of the last {@link #run}, if that returned true. */
    final double[] best;

    private final Assignment state;
    private final Problem problem;
    private final Rng random;

    /** For each side of each column: the step before which it may not move that way. */
    private final long[] tabuUntil;

    /** Columns whose cost would fall if they moved, with some that no longer would. */
    private final IntArrayList costly = new IntArrayList();

    private final boolean[] isCostly;
    private final double costUnit;
    private double objectiveWeight;
    private long steps;
    private int chosen;
    private double chosenValue;
    private double chosenScore;

    TabuSearch(Assignment state, Rng random) {
        this.state = state;
        this.random = random;
        problem = state.problem;
        best = new double[problem.columnCount];
        tabuUntil = new long[2 * problem.columnCount];
        isCostly = new boolean[problem.columnCount];
        costUnit = state.costUnit();
    }

    /** Searches until the budget ends, or until the first success if {@code eager}, for points up to the cutoff. */
    boolean run(double cutoff, boolean eager) {
        for (int j = 0; j < problem.columnCount; j++) {
            noteIfCostly(j);
        }
        double wanted = cutoff;
        boolean found = false;
        do {
            if (state.violatedCount == 0 && state.objective <= wanted) {
                lift();
                System.arraycopy(state.x, 0, best, 0, best.length);
                state.budget.charge(best.length / 4);
                wanted = state.objective - 1e-6 * (1 + Math.abs(state.objective));
                found = true;
                if (eager || costUnit == 0) {
                    break;
                }
            }
            step(state.objective > wanted, wanted < Double.POSITIVE_INFINITY);
        } while (!state.budget.exhausted());
        return found;
    }

    private boolean canLowerCost(int j) {
        return problem.cost[j] > 0
                ? state.x[j] > problem.lower[j]
                : problem.cost[j] < 0 && state.x[j] < problem.upper[j];
    }

    private void noteIfCostly(int j) {
        if (!isCostly[j] && canLowerCost(j)) {
            isCostly[j] = true;
            costly.add(j);
        }
    }

    /** 1-opt: lowers the objective by single moves that keep the point feasible, dearest variables first. */
    private void lift() {
        IntArrayList movable = new IntArrayList();
        DoubleArrayList gains = new DoubleArrayList();
        for (int k = 0; k < costly.size(); k++) {
            int j = costly.getInt(k);
            double gain = problem.cost[j] * (state.liftedValue(j) - state.x[j]);
            if (gain < 0) {
                movable.add(j);
                gains.add(gain);
            }
        }
        int[] order = new int[movable.size()];
        for (int k = 0; k < order.length; k++) {
            order[k] = k;
        }
        Ranking.sort(order, order.length, gains.elements());
        for (int k : order) {
            state.move(movable.getInt(k), state.liftedValue(movable.getInt(k)));
        }
    }

    private void step(boolean tooDear, boolean optimising) {
        steps++;
        chosen = -1;
        chosenScore = Double.NEGATIVE_INFINITY;
        objectiveWeight = optimising ? Math.max(objectiveWeight, 0.5) : 0;
        for (int sample = 0; sample < Math.min(ROW_SAMPLES, state.violatedCount) && chosenScore <= 0; sample++) {
            sampleRow(state.violated[random.nextInt(state.violatedCount)]);
        }
        if (tooDear && (chosenScore <= 0 || state.violatedCount == 0)) {
            sampleObjective();
        }
        if (chosenScore <= 0) {
            state.bumpWeights(random);
            objectiveWeight += tooDear && state.violatedCount == 0 ? 0.2 : 0;
        }
        state.budget.charge(40);
        if (chosen >= 0) {
            boolean upwards = chosenValue > state.x[chosen];
            state.move(chosen, chosenValue);
            tabuUntil[Domain.side(chosen, !upwards)] = steps + 3 + random.nextInt(10);
            noteIfCostly(chosen);
        }
    }

    private void sampleRow(int row) {
        int length = problem.rows.length(row);
        int scored = 0;
        int visited = 0;
        for (int at = random.nextInt(Math.max(1, length)); visited < length && scored < COLUMN_SAMPLES; visited++) {
            int entry = problem.rows.start[row] + at;
            scored += consider(problem.rows.index[entry], state.tightValue(row, entry)) ? 1 : 0;
            at = at + 1 == length ? 0 : at + 1;
        }
        state.budget.charge(8L * visited);
    }

    private void sampleObjective() {
        for (int sample = 0; sample < Math.min(COLUMN_SAMPLES, costly.size()); sample++) {
            int place = random.nextInt(costly.size());
            int j = costly.getInt(place);
            if (canLowerCost(j)) {
                double reach = problem.integer[j] ? 1 : random.nextDouble() * (1 + Math.abs(state.x[j]));
                double value = state.x[j] - Math.signum(problem.cost[j]) * reach;
                consider(j, Tolerances.clamp(value, problem.lower[j], problem.upper[j]));
            } else {
                isCostly[j] = false;
                costly.set(place, costly.getInt(costly.size() - 1));
                costly.size(costly.size() - 1);
            }
            state.budget.charge(10);
        }
    }

    private boolean consider(int j, double value) {
        double step = value - state.x[j];
        if (Math.abs(step) < Tolerances.EPSILON || tabuUntil[Domain.side(j, step > 0)] > steps) {
            return false;
        }
        double score = score(j, step) - objectiveWeight * costUnit * problem.cost[j] * step;
        if (score > chosenScore) {
            chosen = j;
            chosenValue = value;
            chosenScore = score;
        }
        return true;
    }

    private double score(int j, double step) {
        SparseMatrix columns = problem.columns;
        double score = 0;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            double before = state.excess(row, state.activity[row]);
            double after = state.excess(row, state.activity[row] + step * columns.value[k]);
            if (before > Assignment.TOLERANCE) {
                score += state.weight[row] * (after <= Assignment.TOLERANCE ? 1 : after < before ? 0.5 : -0.5);
            } else if (after > Assignment.TOLERANCE) {
                score -= state.weight[row];
            }
        }
        state.budget.charge(4 + 4L * columns.length(j));
        return score;
    }
}
