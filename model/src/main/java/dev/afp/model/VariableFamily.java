package dev.afp.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Indexed variables that still need their keys. A key is any object with {@code equals} and {@code hashCode}; for more than
 * three, use a record as one. A variable is named by the {@code toString} of its keys, as in {@code works[ann,mon]}, so
 * those must differ. A record without its own {@code toString} gives its values, joined by underscores.
 */
public final class VariableFamily {
    private final ModelBuilder builder;
    private final String family;
    private final double lower;
    private final double upper;
    private final boolean integer;

    VariableFamily(ModelBuilder builder, String family, double lower, double upper, boolean integer) {
        this.builder = builder;
        this.family = family;
        this.lower = lower;
        this.upper = upper;
        this.integer = integer;
    }

    /**
     * Adds a variable for each key.
     *
     * @param <A> the type of the keys
     * @param keys the keys
     * @return the variables
     */
    public <A> Variables1<A> over(Iterable<A> keys) {
        KeyedVariables keyed = new KeyedVariables(family, 1);
        keys.forEach(key -> keyed.add(variable(KeyText.of(key, family)), key));
        return new Variables1<>(keyed);
    }

    /**
     * Adds a variable for each pair of keys.
     *
     * @param <A> the type of the first keys
     * @param <B> the type of the second keys
     * @param first the first keys
     * @param second the second keys
     * @return the variables
     */
    public <A, B> Variables2<A, B> over(Iterable<A> first, Iterable<B> second) {
        return over(first, second, (a, b) -> true);
    }

    /**
     * Adds a variable for some pairs of keys.
     *
     * @param <A> the type of the first keys
     * @param <B> the type of the second keys
     * @param first the first keys
     * @param second the second keys
     * @param exists whether a pair gets one
     * @return the variables
     */
    public <A, B> Variables2<A, B> over(
            Iterable<A> first, Iterable<B> second, BiPredicate<? super A, ? super B> exists) {
        KeyedVariables keyed = new KeyedVariables(family, 2);
        List<Labelled<B>> seconds = labelled(second);
        for (Labelled<A> a : labelled(first)) {
            for (Labelled<B> b : seconds) {
                if (exists.test(a.key(), b.key())) {
                    keyed.add(variable(a.text() + "," + b.text()), a.key(), b.key());
                }
            }
        }
        return new Variables2<>(keyed);
    }

    /**
     * Adds a variable for each triple of keys.
     *
     * @param <A> the type of the first keys
     * @param <B> the type of the second keys
     * @param <C> the type of the third keys
     * @param first the first keys
     * @param second the second keys
     * @param third the third keys
     * @return the variables
     */
    public <A, B, C> Variables3<A, B, C> over(Iterable<A> first, Iterable<B> second, Iterable<C> third) {
        return over(first, second, third, (a, b, c) -> true);
    }

    /**
     * Adds a variable for some triples of keys.
     *
     * @param <A> the type of the first keys
     * @param <B> the type of the second keys
     * @param <C> the type of the third keys
     * @param first the first keys
     * @param second the second keys
     * @param third the third keys
     * @param exists whether a triple gets one
     * @return the variables
     */
    public <A, B, C> Variables3<A, B, C> over(
            Iterable<A> first,
            Iterable<B> second,
            Iterable<C> third,
            Variables3.KeyFunction<? super A, ? super B, ? super C, Boolean> exists) {
        KeyedVariables keyed = new KeyedVariables(family, 3);
        List<Labelled<B>> seconds = labelled(second);
        List<Labelled<C>> thirds = labelled(third);
        for (Labelled<A> a : labelled(first)) {
            for (Labelled<B> b : seconds) {
                for (Labelled<C> c : thirds) {
                    if (exists.apply(a.key(), b.key(), c.key())) {
                        keyed.add(variable(a.text() + "," + b.text() + "," + c.text()), a.key(), b.key(), c.key());
                    }
                }
            }
        }
        return new Variables3<>(keyed);
    }

    /**
     * Adds a variable for each item, under two keys that it gives, as in {@code forEach(lanes, Lane::from, Lane::to)}.
     *
     * @param <T> the type of the items
     * @param <A> the type of the first keys
     * @param <B> the type of the second keys
     * @param items the items
     * @param first an item's first key
     * @param second an item's second key
     * @return the variables
     */
    public <T, A, B> Variables2<A, B> forEach(
            Iterable<T> items, Function<? super T, A> first, Function<? super T, B> second) {
        KeyedVariables keyed = new KeyedVariables(family, 2);
        for (T item : items) {
            A a = first.apply(item);
            B b = second.apply(item);
            keyed.add(variable(KeyText.of(a, family) + "," + KeyText.of(b, family)), a, b);
        }
        return new Variables2<>(keyed);
    }

    private record Labelled<K>(K key, String text) {}

    private <K> List<Labelled<K>> labelled(Iterable<K> keys) {
        List<Labelled<K>> labelled = new ArrayList<>();
        keys.forEach(key -> labelled.add(new Labelled<>(key, KeyText.of(key, family))));
        return labelled;
    }

    private Variable variable(String keys) {
        return builder.variable(family + "[" + keys + "]", lower, upper, integer, false);
    }

    @Override
    public String toString() {
        return family + ", without keys";
    }
}
