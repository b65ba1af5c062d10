package dev.afp.lp.engine;

import dev.afp.lp.state.Tableau;

/** Which variables were basic, and at which bound the others were: two bits for each column, then for each row. */
public final class BasisSnapshot {
    private static final int BASIC = 1;
    private static final int AT_UPPER = 2;

    private final byte[] packed;
    private final int variables;

    public BasisSnapshot(int variables) {
        this.variables = variables;
        packed = new byte[(variables + 3) >> 2];
    }

    static BasisSnapshot of(Tableau tableau) {
        BasisSnapshot snapshot = new BasisSnapshot(tableau.lp.structurals + tableau.lp.usedRows);
        for (int j = 0; j < snapshot.variables; j++) {
            snapshot.set(j, tableau.slotOf[j] >= 0, tableau.move[j] == Tableau.DOWN);
        }
        tableau.budget.charge(tableau.move.length);
        return snapshot;
    }

    /** Each variable is set at most once. A logical is at its upper bound when its row is at the lower side. */
    public void set(int variable, boolean basic, boolean atUpper) {
        int status = basic ? BASIC : atUpper ? AT_UPPER : 0;
        packed[variable >> 2] |= (byte) (status << ((variable & 3) << 1));
    }

    /** A basis of {@code total} variables, whose first {@code kept} are as here. The others are yet to be set. */
    public BasisSnapshot prefix(int kept, int total) {
        BasisSnapshot copy = new BasisSnapshot(total);
        int wholeBytes = Math.min(kept, variables) >> 2;
        System.arraycopy(packed, 0, copy.packed, 0, wholeBytes);
        for (int j = wholeBytes << 2; j < kept; j++) {
            copy.set(j, isBasic(j), j < variables && isAtUpper(j));
        }
        return copy;
    }

    public int variables() {
        return variables;
    }

    /** The logical of a row that was added later counts as basic. */
    public boolean isBasic(int variable) {
        return variable >= variables || status(variable) == BASIC;
    }

    public boolean isAtUpper(int variable) {
        return status(variable) == AT_UPPER;
    }

    private int status(int variable) {
        return (packed[variable >> 2] >> ((variable & 3) << 1)) & 3;
    }

    /**
     * Makes this the tableau's basis. Variables that stay basic keep their slot, and so their edge norm. A surplus of
     * basic variables is dropped, and a shortage is filled with logicals.
     */
    void loadInto(Tableau tableau, double[] edgeNorms) {
        int[] head = tableau.head;
        int[] slotOf = tableau.slotOf;
        boolean changed = false;
        for (int slot = 0; slot < head.length; slot++) {
            if (!isBasic(head[slot]) && head[slot] < tableau.lp.structurals + tableau.lp.usedRows) {
                slotOf[head[slot]] = -1;
                head[slot] = -1;
                changed = true;
            }
        }
        int slot = 0;
        for (int pass = 0; pass < 2; pass++) {
            for (int j = pass == 0 ? 0 : tableau.lp.structurals; j < slotOf.length; j++) {
                while (slot < head.length && head[slot] >= 0) {
                    slot++;
                }
                if (slotOf[j] < 0 && slot < head.length && (pass == 1 || isBasic(j))) {
                    tableau.makeBasic(j, slot);
                    edgeNorms[slot] = 1;
                } else if (slotOf[j] < 0 && pass == 0) {
                    tableau.moveTo(j, j < variables && isAtUpper(j));
                }
            }
        }
        if (changed) {
            tableau.factorised = false;
            tableau.basisVersion++;
        }
        tableau.budget.charge(3L * slotOf.length);
    }
}
