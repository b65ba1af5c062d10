package dev.afp.diagnosis;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The deletion filter on one warm simplex. Each member is dropped in turn, and put back if the rest is feasible. Every
 * proof of infeasibility also drops the rows that it does not use.
 */
final class LinearFilter {
    private final Problem problem;
    private final Simplex lp;
    private final BitSet rows = new BitSet();
    private boolean irreducible = true;

    LinearFilter(Problem problem, Budget budget) {
        this.problem = problem;
        lp = new Simplex(problem, budget);
    }

    ConflictSearch.@Nullable Found find() {
        if (lp.solve() != Outcome.INFEASIBLE) {
            return null;
        }
        rows.set(0, problem.rowCount);
        dropUnusedRows();
        for (int i = rows.nextSetBit(0); i >= 0; i = rows.nextSetBit(i + 1)) {
            lp.setRowBounds(i, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            if (isStillInfeasible()) {
                dropUnusedRows();
            } else {
                lp.setRowBounds(i, problem.rowLower[i], problem.rowUpper[i]);
            }
        }
        BitSet columns = problem.columnsOf(rows);
        BitSet lowerBounds = new BitSet();
        BitSet upperBounds = new BitSet();
        for (int j = columns.nextSetBit(0); j >= 0; j = columns.nextSetBit(j + 1)) {
            lowerBounds.set(j, isNeeded(j, Double.NEGATIVE_INFINITY, lp.upper(j)));
            upperBounds.set(j, isNeeded(j, lp.lower(j), Double.POSITIVE_INFINITY));
        }
        return new ConflictSearch.Found(rows, lowerBounds, upperBounds, irreducible, false);
    }

    /** Widens a column's bounds for good, unless the conflict needs them as they are. */
    private boolean isNeeded(int column, double lower, double upper) {
        double oldLower = lp.lower(column);
        double oldUpper = lp.upper(column);
        lp.setBounds(column, lower, upper);
        if ((lower == oldLower && upper == oldUpper) || isStillInfeasible()) {
            return false;
        }
        lp.setBounds(column, oldLower, oldUpper);
        return true;
    }

    private boolean isStillInfeasible() {
        Outcome outcome = lp.solve();
        irreducible &= outcome == Outcome.INFEASIBLE || outcome == Outcome.OPTIMAL;
        return outcome == Outcome.INFEASIBLE;
    }

    private void dropUnusedRows() {
        for (int i = rows.nextSetBit(0); i >= 0; i = rows.nextSetBit(i + 1)) {
            if (lp.farkas(i) == 0) {
                rows.clear(i);
                lp.setRowBounds(i, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
        }
    }
}
