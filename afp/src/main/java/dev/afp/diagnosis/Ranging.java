package dev.afp.diagnosis;

import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseVector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How far each cost and each row's side can move, alone, while an optimal basis stays optimal (Chvátal, 1983, ch. 10). One
 * row of the inverse for each basic variable gives that variable's cost range, and its part in the range of every side.
 */
public final class Ranging {
    /** The least and the greatest change of each cost, then of each side, in minimisation form. */
    public final double[] down;

    public final double[] up;

    private final Problem problem;
    private final Simplex lp;
    private final int columns;
    private final SparseVector inverse;
    private final SparseVector tableauRow;

    private Ranging(Problem problem, Simplex lp) {
        this.problem = problem;
        this.lp = lp;
        columns = problem.columnCount;
        inverse = new SparseVector(problem.rowCount);
        tableauRow = new SparseVector(columns);
        down = new double[columns + problem.rowCount];
        up = new double[down.length];
        Arrays.fill(down, Double.NEGATIVE_INFINITY);
        Arrays.fill(up, Double.POSITIVE_INFINITY);
    }

    /** For a simplex that has just solved the problem carefully. Null if the budget ends. */
    public static @Nullable Ranging of(Problem problem, Simplex lp, Budget budget) {
        Ranging ranging = new Ranging(problem, lp);
        for (int variable = 0; variable < ranging.down.length; variable++) {
            if (!lp.isBasic(variable)) {
                ranging.rangeNonbasic(variable);
            } else if (budget.exhausted() || !ranging.rangeBasic(variable, budget)) {
                return null;
            }
        }
        return ranging;
    }

    /** Whether the side that a row's range is about is the upper: the one that it rests at, or is nearer to. */
    public static boolean isNearerUpper(double activity, double lower, double upper) {
        return upper - activity <= activity - lower;
    }

    private void rangeNonbasic(int variable) {
        if (variable < columns) {
            keepOptimal(variable, variable, -1);
            return;
        }
        double width = lp.upper(variable) - lp.lower(variable);
        if (width > 0) {
            boolean atUpperSide = canRise(variable);
            narrow(
                    variable,
                    atUpperSide ? -width : Double.NEGATIVE_INFINITY,
                    atUpperSide ? Double.POSITIVE_INFINITY : width);
        }
    }

    private boolean rangeBasic(int basic, Budget budget) {
        if (!lp.inverseRow(basic, inverse)) {
            return false;
        }
        double below = Math.min(0, lp.lower(basic) - lp.value(basic));
        double above = Math.max(0, lp.upper(basic) - lp.value(basic));
        if (basic >= columns) {
            // The logical is minus the activity, so a side may come as near as the logical's distance from its bound.
            boolean equation = lp.lower(basic) == lp.upper(basic);
            boolean upperSide = -below <= above;
            narrow(
                    basic,
                    equation || upperSide ? below : Double.NEGATIVE_INFINITY,
                    equation || !upperSide ? above : Double.POSITIVE_INFINITY);
        }
        tableauRow.clear();
        for (int k = 0; k < inverse.count; k++) {
            int row = inverse.index[k];
            double rate = inverse.value[row];
            if (Math.abs(rate) > Tolerances.SOLVE_NOISE && !lp.isBasic(columns + row)) {
                narrow(columns + row, (rate > 0 ? below : above) / rate, (rate > 0 ? above : below) / rate);
                if (basic < columns) {
                    keepOptimal(basic, columns + row, rate);
                    tableauRow.add(problem.rows, row, rate);
                    budget.charge(problem.rows.length(row));
                }
            }
        }
        for (int k = 0; k < tableauRow.count; k++) {
            int j = tableauRow.index[k];
            if (!lp.isBasic(j) && Math.abs(tableauRow.value[j]) > Tolerances.SOLVE_NOISE) {
                keepOptimal(basic, j, tableauRow.value[j]);
            }
        }
        return true;
    }

    /** A change δ of a cost makes a nonbasic variable's reduced cost d − δ·rate, which must not invite it to move. */
    private void keepOptimal(int costed, int nonbasic, double rate) {
        for (int direction = -1; direction <= 1; direction += 2) {
            if (direction > 0 ? canRise(nonbasic) : lp.value(nonbasic) > lp.lower(nonbasic)) {
                double limit = Math.max(0, direction * lp.reducedCost(nonbasic)) / (direction * rate);
                boolean caps = direction * rate > 0;
                narrow(costed, caps ? Double.NEGATIVE_INFINITY : limit, caps ? limit : Double.POSITIVE_INFINITY);
            }
        }
    }

    private boolean canRise(int nonbasic) {
        return lp.value(nonbasic) < lp.upper(nonbasic);
    }

    private void narrow(int item, double least, double most) {
        down[item] = Math.max(down[item], least);
        up[item] = Math.min(up[item], most);
    }
}
