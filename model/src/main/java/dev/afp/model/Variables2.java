package dev.afp.model;

import java.util.Set;
import java.util.function.ToDoubleBiFunction;

/**
 * Variables that are indexed by two keys. It is immutable, and iterates in the order of their creation.
 *
 * @param <A> the type of the first keys
 * @param <B> the type of the second keys
 */
public final class Variables2<A, B> extends IndexedVariables {
    Variables2(KeyedVariables keyed) {
        super(keyed);
    }

    /**
     * Looks a variable up.
     *
     * @param first the first key
     * @param second the second key
     * @return the variable
     * @throws java.util.NoSuchElementException if there is none
     */
    public Variable get(A first, B second) {
        Variable found = keyed.slice(0, first).find(second);
        if (found == null) {
            throw keyed.missing(first, second);
        }
        return found;
    }

    /**
     * Tells whether there is a variable.
     *
     * @param first the first key
     * @param second the second key
     * @return whether {@link #get} finds one
     */
    public boolean contains(A first, B second) {
        return keyed.slice(0, first).find(second) != null;
    }

    /** {@return the first keys that have a variable, in the order of their first} */
    public Set<A> firstKeys() {
        return keyed.keys(0);
    }

    /** {@return the second keys that have a variable, in the order of their first} */
    public Set<B> secondKeys() {
        return keyed.keys(1);
    }

    /**
     * Takes the variables with one first key.
     *
     * @param first the key
     * @return those variables, by their other key; perhaps none
     */
    public Variables1<B> slice(A first) {
        return new Variables1<>(keyed.slice(0, first));
    }

    /**
     * Takes the variables with one second key.
     *
     * @param second the key
     * @return those variables, by their other key; perhaps none
     */
    public Variables1<A> sliceSecond(B second) {
        return new Variables1<>(keyed.slice(1, second));
    }

    /**
     * Adds the variables up, each times a factor.
     *
     * @param coefficient the factor for a variable's keys
     * @return the sum
     */
    public Expression sum(ToDoubleBiFunction<? super A, ? super B> coefficient) {
        return keyed.sum(place -> coefficient.applyAsDouble(keyed.<A>key(0, place), keyed.<B>key(1, place)));
    }
}
