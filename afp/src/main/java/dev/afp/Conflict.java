package dev.afp;

import dev.afp.diagnosis.ConflictSearch;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.OrderedSet;
import dev.afp.model.Variable;
import java.util.List;

/** Constraints and bounds of a model that cannot hold together. It is immutable. */
public final class Conflict {
    private final List<Constraint> constraints;
    private final List<OrderedSet> orderedSets;
    private final List<Variable> lowerBounds;
    private final List<Variable> upperBounds;
    private final boolean irreducible;
    private final boolean needsIntegrality;

    Conflict(Model model, ConflictSearch.Found found) {
        int rows = model.constraints().size();
        constraints = found.rows().get(0, rows).stream()
                .mapToObj(model.constraints()::get)
                .toList();
        orderedSets = found.rows().get(rows, rows + model.orderedSets().size()).stream()
                .mapToObj(model.orderedSets()::get)
                .toList();
        lowerBounds =
                found.lowerBounds().stream().mapToObj(model.variables()::get).toList();
        upperBounds =
                found.upperBounds().stream().mapToObj(model.variables()::get).toList();
        irreducible = found.irreducible();
        needsIntegrality = found.needsIntegrality();
    }

    /** {@return the constraints that take part} */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** {@return the special ordered sets that take part} */
    public List<OrderedSet> orderedSets() {
        return orderedSets;
    }

    /** {@return the variables whose lower bound takes part} */
    public List<Variable> lowerBounds() {
        return lowerBounds;
    }

    /** {@return the variables whose upper bound takes part} */
    public List<Variable> upperBounds() {
        return upperBounds;
    }

    /** {@return whether it is proved that leaving out any one member ends the conflict} */
    public boolean isIrreducible() {
        return irreducible;
    }

    /** {@return whether the members conflict only because some variables must be whole, or because of indicators, sets or semi-continuous variables} */
    public boolean needsIntegrality() {
        return needsIntegrality;
    }
}
