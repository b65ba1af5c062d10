package dev.afp.model;

import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Variables that are indexed by one key. It is immutable, and iterates in the order of their creation.
 *
 * @param <A> the type of the keys
 */
public final class Variables1<A> extends IndexedVariables {
    Variables1(KeyedVariables keyed) {
        super(keyed);
    }

    /**
     * Looks a variable up.
     *
     * @param key the key
     * @return the variable
     * @throws java.util.NoSuchElementException if there is none
     */
    public Variable get(A key) {
        Variable found = keyed.find(key);
        if (found == null) {
            throw keyed.missing(key);
        }
        return found;
    }

    /**
     * Tells whether there is a variable.
     *
     * @param key the key
     * @return whether {@link #get} finds one
     */
    public boolean contains(A key) {
        return keyed.find(key) != null;
    }

    /** {@return the keys that have a variable, in the order of their first} */
    public Set<A> keys() {
        return keyed.keys(0);
    }

    /**
     * Adds the variables up, each times a factor.
     *
     * @param coefficient the factor for a variable's key
     * @return the sum
     */
    public Expression sum(ToDoubleFunction<? super A> coefficient) {
        return keyed.sum(place -> coefficient.applyAsDouble(keyed.<A>key(0, place)));
    }
}
