package dev.afp.quadratic;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.Switches;
import dev.afp.sparse.SparseMatrix;
import java.util.BitSet;

/** Finds the binary that switches a column off. */
final class OnOff {
    /** Longer rows hardly ever force a column to zero. */
    private static final int LONGEST_ROW = 8;

    private OnOff() {}

    /** 2z for a binary whose value 0 forces the column to zero, 2z + 1 for one whose value 1 does, or -1. */
    static int literalOf(Problem problem, int column) {
        BitSet notAbove = new BitSet();
        BitSet notBelow = new BitSet();
        for (int k = problem.columns.start[column]; k < problem.columns.start[column + 1]; k++) {
            int row = problem.columns.index[k];
            if (problem.rows.length(row) <= LONGEST_ROW) {
                boolean positive = problem.columns.value[k] > 0;
                collect(problem, row, column, 1, positive ? notAbove : notBelow);
                collect(problem, row, column, -1, positive ? notBelow : notAbove);
            }
        }
        Switches switches = problem.switches;
        for (int s = 0; switches.involves(column) && s < switches.byColumn.length(column); s++) {
            int own = switches.byColumn.index[switches.byColumn.start[column] + s];
            if (switches.target(own) == column
                    && problem.isBinary(switches.control(own))
                    && switches.excess(own, 0) >= 0) {
                (switches.isUpper(own) ? notAbove : notBelow)
                        .set(2 * switches.control(own) + (switches.isOnAbove(own) ? 1 : 0));
            }
        }
        if (problem.lower[column] >= 0 || problem.upper[column] <= 0) {
            return (problem.lower[column] >= 0 ? notAbove : notBelow).nextSetBit(0);
        }
        notAbove.and(notBelow);
        return notAbove.nextSetBit(0);
    }

    /** Marks the literals that, when off, leave the column's term no room in the row's upper side, or for a sign of -1 in its lower. */
    private static void collect(Problem problem, int row, int column, int sign, BitSet literals) {
        SparseMatrix rows = problem.rows;
        double room = sign > 0 ? problem.rowUpper[row] : -problem.rowLower[row];
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            double a = sign * rows.value[k];
            room -= rows.index[k] == column ? 0 : a * (a > 0 ? problem.lower : problem.upper)[rows.index[k]];
        }
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            int j = rows.index[k];
            if (j != column && problem.isBinary(j) && room <= Math.abs(rows.value[k]) * (1 + Tolerances.SUM_ROUNDING)) {
                literals.set(2 * j + (sign * rows.value[k] > 0 ? 1 : 0));
            }
        }
    }
}
