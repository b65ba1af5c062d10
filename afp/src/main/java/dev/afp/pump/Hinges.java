package dev.afp.pump;

import dev.afp.core.structure.SlackColumns;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * A problem as a sum of terms w·max(0, a·x − b). Each side of a row is a <em>hard</em> hinge, which a solution keeps at zero. A
 * slack column is folded into its row: its cost becomes a <em>soft</em> hinge, whose weight is the slack's price. The last hinge
 * is the cost of the other columns, and has no weight. Immutable.
 */
final class Hinges {
    /** Each hard side is eased by this. It is well inside what the final check allows, and keeps sums of whole terms exact. */
    static final double TOLERANCE = 0x1.0p-24;

    /** A hard hinge's jump, as a share of its mean coefficient. */
    private static final double JUMP = 0.2;

    final Problem problem;
    final SlackColumns slacks;
    /** The number of the last hinge. */
    final int cost;
    /** The entries of each column. Fixed columns and slacks have none. */
    final SparseMatrix columns;
    /** Where each hinge's entries begin, if all are listed by hinge. */
    final int[] start;
    /** The column of each entry. */
    final int[] owner;

    final double[] side;
    /** A soft hinge's weight; zero for the others. */
    final double[] price;
    /** The mean size of a hinge's coefficients. */
    final double[] unit;
    /** What a violated hinge counts beyond its excess. Without it, continuous columns would settle for many slight violations. */
    final double[] jump;
    /** The entry of the only column that a hinge keeps from getting cheaper, such as a fixed charge or a maximum; else negative. */
    final int[] payer;
    /** The mean size of the costs and prices that are not zero; 1 without any. */
    final double usualCost;

    private int count;

    Hinges(Problem problem, Budget budget) {
        this.problem = problem;
        slacks = new SlackColumns(problem);
        int most = 1;
        long entries = problem.columnCount;
        for (int row = 0; row < problem.rowCount; row++) {
            int sides = sides(row, false) + sides(row, true);
            most += sides;
            entries += (long) sides * problem.rows.length(row);
        }
        side = new double[most];
        price = new double[most];
        SparseMatrix lines = new SparseMatrix(
                problem.columnCount, new int[most + 1], new int[Math.toIntExact(entries)], new double[(int) entries]);
        for (int row = 0; row < problem.rowCount; row++) {
            addSide(lines, row, -1);
            addSide(lines, row, 1);
        }
        cost = count;
        addCost(lines);
        start = Arrays.copyOf(lines.start, cost + 2);
        columns = new SparseMatrix(problem.columnCount, start, lines.index, lines.value).transpose();
        unit = new double[cost + 1];
        jump = new double[cost + 1];
        payer = new int[cost + 1];
        owner = new int[columns.nonzeros()];
        Arrays.fill(payer, -1);
        for (int j = 0; j < problem.columnCount; j++) {
            describe(j);
        }
        usualCost = measure();
        budget.charge(12 * problem.size());
    }

    /** The most hinges that a side of a row can have. */
    private int sides(int row, boolean upper) {
        return Double.isInfinite(upper ? problem.rowUpper[row] : problem.rowLower[row])
                ? 0
                : slacks.easing(row, upper) < 0 ? 1 : 2;
    }

    private void addSide(SparseMatrix lines, int row, int sign) {
        if (sides(row, sign > 0) == 0) {
            return;
        }
        SparseMatrix rows = problem.rows;
        double limit = sign > 0 ? problem.rowUpper[row] : -problem.rowLower[row];
        double most = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            int j = rows.index[k];
            double a = sign * rows.value[k];
            if (slacks.isHeld(j)) {
                limit -= a * slacks.rest(j);
            } else if (a != 0) {
                most += a * (a > 0 ? problem.upper[j] : problem.lower[j]);
            }
        }
        int entry = slacks.easing(row, sign > 0);
        if (entry >= 0) {
            int j = rows.index[entry];
            if (problem.cost[j] != 0 && most > limit) {
                price[count] = Math.abs(problem.cost[j] / rows.value[entry]);
                add(lines, row, sign, limit);
            }
            limit += Math.abs(rows.value[entry]) * (problem.upper[j] - problem.lower[j]);
        }
        if (most > limit + TOLERANCE) {
            add(lines, row, sign, limit + TOLERANCE);
        }
    }

    private void add(SparseMatrix lines, int row, int sign, double limit) {
        SparseMatrix rows = problem.rows;
        int at = lines.start[count];
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            if (!slacks.isHeld(rows.index[k]) && rows.value[k] != 0) {
                lines.index[at] = rows.index[k];
                lines.value[at++] = sign * rows.value[k];
            }
        }
        side[count++] = limit;
        lines.start[count] = at;
    }

    private void addCost(SparseMatrix lines) {
        side[cost] = -problem.offset;
        int at = lines.start[cost];
        for (int j = 0; j < problem.columnCount; j++) {
            if (problem.cost[j] != 0 && slacks.isHeld(j)) {
                side[cost] -= problem.cost[j] * slacks.rest(j);
            } else if (problem.cost[j] != 0) {
                lines.index[at] = j;
                lines.value[at++] = problem.cost[j];
            }
        }
        lines.start[cost + 1] = at;
    }

    private void describe(int j) {
        for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
            int h = columns.index[k];
            owner[k] = j;
            unit[h] += Math.abs(columns.value[k]);
            if (problem.cost[j] * columns.value[k] < 0) {
                payer[h] = payer[h] == -1 ? k : -2;
            }
        }
    }

    /** Turns the sums of sizes into means, and returns the usual cost. */
    private double measure() {
        double sum = unit[cost];
        int costs = start[cost + 1] - start[cost];
        for (int h = 0; h <= cost; h++) {
            unit[h] = unit[h] == 0 ? 1 : unit[h] / (start[h + 1] - start[h]);
            jump[h] = price[h] > 0 ? 0 : JUMP * unit[h];
            sum += price[h] * unit[h];
            costs += price[h] > 0 ? 1 : 0;
        }
        return costs == 0 ? 1 : sum / costs;
    }
}
