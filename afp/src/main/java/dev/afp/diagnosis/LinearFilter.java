package dev.afp.diagnosis;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.naming.Family;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The deletion filter on one warm simplex. Each member is dropped in turn, and put back if the rest is feasible. Every
 * proof of infeasibility also drops the rows that it does not use.
 */
final class LinearFilter {
    private static final int MOST_FAMILIES = 30;

    /** The work that the test of a family may take, beyond twice that of the first proof. */
    private static final long FAMILY_WORK = 30_000_000;

    private final Problem problem;
    private final Simplex lp;
    private final Budget budget;
    private final BitSet rows = new BitSet();
    private boolean irreducible = true;

    LinearFilter(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        lp = new Simplex(problem, budget);
    }

    ConflictSearch.@Nullable Found find(List<Family> families) {
        long before = budget.work();
        if (lp.solve() != Outcome.INFEASIBLE) {
            return null;
        }
        rows.set(0, problem.rowCount);
        keepOnly(proofByFewFamilies(families, FAMILY_WORK + 2 * (budget.work() - before)));
        for (int i = rows.nextSetBit(0); i >= 0; i = rows.nextSetBit(i + 1)) {
            lp.setRowBounds(i, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            if (isStillInfeasible()) {
                keepOnly(usedRows());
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

    /** The first proof may wander through the whole model. With whole families left out, the largest first, it stays local. */
    private BitSet proofByFewFamilies(List<Family> families, long allowance) {
        BitSet proof = usedRows();
        List<Family> largest = families.stream()
                .filter(family -> family.members.size() > 1)
                .sorted(Comparator.comparingInt(family -> -family.members.size()))
                .limit(MOST_FAMILIES)
                .toList();
        for (Family family : largest) {
            int[] members = family.members.toIntArray();
            Arrays.stream(members).forEach(i -> lp.setRowBounds(i, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            long previous = budget.narrow(allowance);
            if (lp.solve() == Outcome.INFEASIBLE) {
                proof = usedRows();
            } else {
                Arrays.stream(members).forEach(i -> lp.setRowBounds(i, problem.rowLower[i], problem.rowUpper[i]));
            }
            budget.restore(previous);
        }
        return proof;
    }

    private BitSet usedRows() {
        BitSet used = new BitSet();
        rows.stream().filter(i -> lp.farkas(i) != 0).forEach(used::set);
        return used;
    }

    private void keepOnly(BitSet kept) {
        rows.stream()
                .filter(i -> !kept.get(i))
                .forEach(i -> lp.setRowBounds(i, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        rows.and(kept);
    }
}
