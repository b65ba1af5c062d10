package dev.afp.model;

import java.util.Collections;
import java.util.Iterator;

/** Variables that are indexed by keys. It is immutable, and iterates in the order of their creation. */
public abstract sealed class IndexedVariables implements Iterable<Variable> permits Variables1, Variables2, Variables3 {
    final KeyedVariables keyed;

    IndexedVariables(KeyedVariables keyed) {
        this.keyed = keyed;
    }

    /** {@return the number of variables} */
    public int size() {
        return keyed.variables.size();
    }

    /** {@return the sum of the variables} */
    public Expression sum() {
        return keyed.sum(place -> 1);
    }

    @Override
    public Iterator<Variable> iterator() {
        return Collections.unmodifiableList(keyed.variables).iterator();
    }

    @Override
    public String toString() {
        return keyed.toString();
    }
}
