package dev.afp.propagation;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;

/** Rounds one variable at a time and propagates after each (Fischetti and Salvagnin, 2009). */
public final class Rounder {
    private final Domain domain;
    private final Budget budget;

    public Rounder(Domain domain, Budget budget) {
        this.domain = domain;
        this.budget = budget;
    }

    /**
     * Gives the first {@code count} columns in the order their wanted whole value, or the nearest that is left, and
     * writes that back. A value that fails is replaced by a neighbour; if that fails too, the column is passed over. The
     * domain ends as it began.
     *
     * @param patience the number of columns to pass over before propagation is given up for the rest
     * @return the number of columns passed over
     */
    public int round(int[] order, int count, double[] wanted, int patience) {
        int start = domain.mark();
        int conflicts = 0;
        for (int k = 0; k < count; k++) {
            int j = order[k];
            double value = Tolerances.clamp(wanted[j], Math.ceil(domain.lower[j]), Math.floor(domain.upper[j]));
            if (!domain.isFixed(j) && conflicts <= patience) {
                if (budget.exhausted()) {
                    conflicts = patience + 1;
                } else if (!tryValue(j, value)) {
                    double other = value + 1 <= domain.upper[j] ? value + 1 : value - 1;
                    boolean repaired = tryValue(j, other) || (other - 2 >= domain.lower[j] && tryValue(j, other - 2));
                    value = repaired ? domain.lower[j] : value;
                    conflicts += repaired ? 0 : 1;
                }
            }
            wanted[j] = value;
        }
        domain.undo(start);
        budget.charge(4L * count);
        return conflicts;
    }

    private boolean tryValue(int column, double value) {
        int mark = domain.mark();
        if (domain.fix(column, value)) {
            return true;
        }
        domain.undo(mark);
        return false;
    }
}
