package dev.afp.lp;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import java.util.Objects;

/** A simplex basis, saved to start from later. It is immutable. */
public final class Basis {
    final BasisSnapshot snapshot;
    final Model model;

    Basis(BasisSnapshot snapshot, Model model) {
        this.snapshot = snapshot;
        this.model = model;
    }

    /**
     * Tells whether a variable is basic.
     *
     * @param variable a variable of the model
     * @return false if it rests at a bound, or at zero for lack of one
     */
    public boolean isBasic(Variable variable) {
        return snapshot.isBasic(LinearProgram.column(model, variable));
    }

    /**
     * Tells whether a row's slack is basic.
     *
     * @param row the row's index when the basis was saved
     * @return false if the row is held at one of its sides
     */
    public boolean isRowBasic(int row) {
        int columns = model.variables().size();
        return snapshot.isBasic(columns + Objects.checkIndex(row, snapshot.variables() - columns));
    }

    @Override
    public String toString() {
        return "basis of " + model;
    }
}
