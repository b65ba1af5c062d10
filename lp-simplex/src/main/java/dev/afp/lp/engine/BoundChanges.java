package dev.afp.lp.engine;

import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The bounds that have changed in an LP and not yet in its tableau, and the count of those that cross. */
final class BoundChanges {
    /** The variables whose lower bound is above their upper. */
    int crossed;

    private final Tableau tableau;
    private final ScaledLp lp;
    private final IntArrayList changed = new IntArrayList();
    private final boolean[] isChanged;

    BoundChanges(Tableau tableau) {
        this.tableau = tableau;
        lp = tableau.lp;
        isChanged = new boolean[lp.variables];
        for (int j = 0; j < lp.variables; j++) {
            crossed += lp.lower[j] > lp.upper[j] ? 1 : 0;
        }
    }

    boolean isEmpty() {
        return changed.isEmpty();
    }

    /** The bounds are unscaled. */
    void set(int variable, double lower, double upper) {
        crossed += (lower > upper ? 1 : 0) - (lp.lower[variable] > lp.upper[variable] ? 1 : 0);
        lp.setBounds(variable, lower, upper);
        if (!isChanged[variable]) {
            isChanged[variable] = true;
            changed.add(variable);
        }
    }

    /** Returns whether a fixed variable was freed: its reduced cost has not been kept up. */
    boolean apply() {
        boolean freed = false;
        for (int k = 0; k < changed.size(); k++) {
            int j = changed.getInt(k);
            isChanged[j] = false;
            if (tableau.lower[j] != lp.lower[j] || tableau.upper[j] != lp.upper[j]) {
                boolean wasInactive = tableau.move[j] == Tableau.NONE;
                tableau.setBounds(j, lp.lower[j], lp.upper[j]);
                freed |= wasInactive && tableau.move[j] != Tableau.NONE;
            }
        }
        tableau.budget.charge(4L * changed.size());
        changed.clear();
        return freed;
    }
}
