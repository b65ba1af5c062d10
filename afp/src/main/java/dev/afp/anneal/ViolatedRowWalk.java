package dev.afp.anneal;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.pump.Neighbourhood;
import dev.afp.pump.Pair;
import dev.afp.pump.Stage;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.Arrays;

/** Moves one variable in each of a few rows that the target violates, towards satisfying it (Dey and others, 2018). */
final class ViolatedRowWalk implements Neighbourhood {
    private static final int MOST_ROWS = 4;

    private final Problem problem;
    private final Budget budget;
    private final double[] point;
    private final boolean[] held;
    private final int[] violated;

    ViolatedRowWalk(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        point = new double[problem.columnCount];
        held = new boolean[problem.columnCount];
        violated = new int[problem.rowCount];
    }

    @Override
    public String name() {
        return "row-walk";
    }

    @Override
    public boolean propose(Pair current, Stage stage, Rng random, double[] target) {
        System.arraycopy(current.relaxed, 0, point, 0, point.length);
        Arrays.fill(held, false);
        for (int j : stage.held()) {
            point[j] = target[j];
            held[j] = true;
        }
        int count = 0;
        for (int i = 0; i < problem.rowCount; i++) {
            if (direction(i) != 0) {
                violated[count++] = i;
            }
        }
        budget.charge(problem.size());
        int rows = Math.min(count, 1 + random.nextInt(MOST_ROWS));
        random.sample(violated, count, rows);
        for (int k = 0; k < rows; k++) {
            repair(violated[k], stage, random, target);
        }
        return rows > 0;
    }

    /** +1 if the row's activity must rise, -1 if it must fall. */
    private int direction(int row) {
        double activity = problem.rows.dot(row, point);
        return activity < problem.rowLower[row] - Tolerances.FEASIBILITY
                ? 1
                : activity > problem.rowUpper[row] + Tolerances.FEASIBILITY ? -1 : 0;
    }

    private void repair(int row, Stage stage, Rng random, double[] target) {
        int length = problem.rows.length(row);
        int direction = direction(row);
        for (int k = 0, first = random.nextInt(Math.max(1, length)); k < length; k++) {
            int entry = problem.rows.start[row] + (first + k) % length;
            int j = problem.rows.index[entry];
            double moved = target[j] + direction * Math.signum(problem.rows.value[entry]);
            if (held[j] && moved >= stage.lower()[j] && moved <= stage.upper()[j]) {
                target[j] = moved;
                return;
            }
        }
    }
}
