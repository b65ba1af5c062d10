package dev.afp.formulation;

import dev.afp.numerics.CostRange;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Turns values such as 149.99999999829822, which margins and rounding have moved, back into the short decimals that they
 * stand for, wherever the rows and the objective cannot tell.
 */
final class CleanValues {
    /** Short decimals have at most four places. */
    private static final double PLACES = 1e4;

    /** How far a value may move: about the margins of cuts and derived bounds. */
    private static final double ABSOLUTE_MOVE = 4 * Tolerances.EPSILON;

    private static final double RELATIVE_MOVE = 1e-10;

    /** Putting values back for one row can upset another; after so many rounds the point is left as it was. */
    private static final int MOST_ROUNDS = 4;

    private CleanValues() {}

    /** The cleaned values of a feasible point; the same array if nothing can change. */
    static double[] of(double[] values, Problem problem) {
        double[] clean = values;
        IntArrayList moved = new IntArrayList();
        for (int j = 0; j < values.length; j++) {
            double decimal = problem.integer[j] ? values[j] : decimal(values[j], problem.lower[j], problem.upper[j]);
            if (decimal != values[j]) {
                clean = moved.isEmpty() ? values.clone() : clean;
                clean[j] = decimal;
                moved.add(j);
            }
        }
        for (int round = 0; round < MOST_ROUNDS && !moved.isEmpty(); round++) {
            if (!restoreHarmedRows(values, clean, moved, problem)) {
                return objectiveTells(values, clean, problem) ? values : clean;
            }
        }
        return values;
    }

    /** A point that leans on no tolerance may be a true vertex that only happens to lie near short decimals. */
    private static boolean objectiveTells(double[] values, double[] clean, Problem problem) {
        double loss = problem.accurateObjective(clean) - problem.accurateObjective(values);
        double terms = problem.objectiveTerms(values);
        return Math.abs(loss) > RELATIVE_MOVE * terms
                || (loss > Tolerances.SUM_ROUNDING * terms
                        && loss > Tolerances.objectiveResolution(terms, CostRange.finest(problem.cost))
                        && problem.satisfies(values, 0));
    }

    private static double decimal(double value, double lower, double upper) {
        double decimal = Math.rint(value * PLACES) / PLACES + 0.0;
        double reach = Math.min(ABSOLUTE_MOVE + RELATIVE_MOVE * Math.abs(value), Tolerances.FEASIBILITY);
        boolean inside = value != lower && value != upper && decimal >= lower && decimal <= upper;
        return inside && Math.abs(decimal - value) <= reach ? decimal : value;
    }

    /** Puts back the values of each row that is now missed by more than it was, and tells whether there was one. */
    private static boolean restoreHarmedRows(double[] values, double[] clean, IntArrayList moved, Problem problem) {
        BitSet touched = new BitSet();
        for (int k = 0; k < moved.size(); k++) {
            int j = moved.getInt(k);
            for (int at = problem.columns.start[j]; clean[j] != values[j] && at < problem.columns.start[j + 1]; at++) {
                touched.set(problem.columns.index[at]);
            }
        }
        SparseMatrix rows = problem.rows;
        boolean any = false;
        for (int i = touched.nextSetBit(0); i >= 0; i = touched.nextSetBit(i + 1)) {
            if (!rows.holds(i, clean, problem.rowLower[i], problem.rowUpper[i], Tolerances.SIMPLEX)
                    && rows.excess(i, clean, problem.rowLower[i], problem.rowUpper[i])
                            > rows.excess(i, values, problem.rowLower[i], problem.rowUpper[i])) {
                any = true;
                for (int at = rows.start[i]; at < rows.start[i + 1]; at++) {
                    clean[rows.index[at]] = values[rows.index[at]];
                }
            }
        }
        return any;
    }
}
