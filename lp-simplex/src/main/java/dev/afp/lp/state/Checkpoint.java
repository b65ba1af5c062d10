package dev.afp.lp.state;

/** A copy of a tableau's state, to come back to after a few pivots without factorising again. */
public final class Checkpoint {
    private final Tableau tableau;
    private final double[][] live;
    private final double[][] saved;
    private final byte[] move;
    private final int[] head;
    private final int[] slotOf;
    private boolean costsModified;
    private int primalAge;
    private int dualAge;
    private long generation;
    private int updates;

    public Checkpoint(Tableau tableau, double[] edgeNorms) {
        this.tableau = tableau;
        live = new double[][] {
            tableau.cost,
            tableau.reducedCost,
            tableau.value,
            tableau.basicValue,
            tableau.basicLower,
            tableau.basicUpper,
            edgeNorms
        };
        saved = new double[live.length][];
        for (int k = 0; k < live.length; k++) {
            saved[k] = new double[live[k].length];
        }
        move = new byte[tableau.move.length];
        head = new int[tableau.head.length];
        slotOf = new int[tableau.slotOf.length];
    }

    public void save() {
        for (int k = 0; k < live.length; k++) {
            System.arraycopy(live[k], 0, saved[k], 0, live[k].length);
        }
        System.arraycopy(tableau.move, 0, move, 0, move.length);
        System.arraycopy(tableau.head, 0, head, 0, head.length);
        System.arraycopy(tableau.slotOf, 0, slotOf, 0, slotOf.length);
        costsModified = tableau.costsModified;
        primalAge = tableau.primalAge;
        dualAge = tableau.dualAge;
        generation = tableau.factor.generation();
        updates = tableau.factor.updates();
        tableau.budget.charge(move.length / 2 + head.length);
    }

    /** The working bounds must be those of the time of {@link #save}. */
    public void restore() {
        for (int j = 0; j < move.length; j++) {
            if (tableau.move[j] != move[j]) {
                tableau.set(j, move[j], 0);
            }
        }
        for (int k = 0; k < live.length; k++) {
            System.arraycopy(saved[k], 0, live[k], 0, live[k].length);
        }
        System.arraycopy(head, 0, tableau.head, 0, head.length);
        System.arraycopy(slotOf, 0, tableau.slotOf, 0, slotOf.length);
        tableau.pendingMoves.clear();
        tableau.costsModified = costsModified;
        tableau.primalAge = primalAge;
        tableau.dualAge = dualAge;
        tableau.basisVersion++;
        if (generation == tableau.factor.generation()) {
            tableau.factor.rollBack(updates);
        } else {
            tableau.factorised = false;
        }
        tableau.budget.charge(move.length + head.length);
    }
}
