package dev.afp.model;

import java.util.Set;

/**
 * Variables that are indexed by three keys. It is immutable, and iterates in the order of their creation.
 *
 * @param <A> the type of the first keys
 * @param <B> the type of the second keys
 * @param <C> the type of the third keys
 */
public final class Variables3<A, B, C> extends IndexedVariables {
    /**
     * A function of three keys.
     *
     * @param <A> the type of the first keys
     * @param <B> the type of the second keys
     * @param <C> the type of the third keys
     * @param <R> the type of its result
     */
    @FunctionalInterface
    public interface KeyFunction<A, B, C, R> {
        /**
         * Applies it.
         *
         * @param first the first key
         * @param second the second key
         * @param third the third key
         * @return its result
         */
        R apply(A first, B second, C third);
    }

    Variables3(KeyedVariables keyed) {
        super(keyed);
    }

    /**
     * Looks a variable up.
     *
     * @param first the first key
     * @param second the second key
     * @param third the third key
     * @return the variable
     * @throws java.util.NoSuchElementException if there is none
     */
    public Variable get(A first, B second, C third) {
        Variable found = keyed.slice(0, first).slice(0, second).find(third);
        if (found == null) {
            throw keyed.missing(first, second, third);
        }
        return found;
    }

    /**
     * Tells whether there is a variable.
     *
     * @param first the first key
     * @param second the second key
     * @param third the third key
     * @return whether {@link #get} finds one
     */
    public boolean contains(A first, B second, C third) {
        return keyed.slice(0, first).slice(0, second).find(third) != null;
    }

    /** {@return the first keys that have a variable, in the order of their first} */
    public Set<A> firstKeys() {
        return keyed.keys(0);
    }

    /** {@return the second keys that have a variable, in the order of their first} */
    public Set<B> secondKeys() {
        return keyed.keys(1);
    }

    /** {@return the third keys that have a variable, in the order of their first} */
    public Set<C> thirdKeys() {
        return keyed.keys(2);
    }

    /**
     * Takes the variables with one first key.
     *
     * @param first the key
     * @return those variables, by their other keys; perhaps none
     */
    public Variables2<B, C> slice(A first) {
        return new Variables2<>(keyed.slice(0, first));
    }

    /**
     * Takes the variables with one second key.
     *
     * @param second the key
     * @return those variables, by their other keys; perhaps none
     */
    public Variables2<A, C> sliceSecond(B second) {
        return new Variables2<>(keyed.slice(1, second));
    }

    /**
     * Takes the variables with one third key.
     *
     * @param third the key
     * @return those variables, by their other keys; perhaps none
     */
    public Variables2<A, B> sliceThird(C third) {
        return new Variables2<>(keyed.slice(2, third));
    }

    /**
     * Takes the variables with one first and one second key.
     *
     * @param first the first key
     * @param second the second key
     * @return those variables, by their third key; perhaps none
     */
    public Variables1<C> slice(A first, B second) {
        return slice(first).slice(second);
    }

    /**
     * Adds the variables up, each times a factor.
     *
     * @param coefficient the factor for a variable's keys
     * @return the sum
     */
    public Expression sum(KeyFunction<? super A, ? super B, ? super C, ? extends Number> coefficient) {
        return keyed.sum(place -> coefficient
                .apply(keyed.<A>key(0, place), keyed.<B>key(1, place), keyed.<C>key(2, place))
                .doubleValue());
    }
}
