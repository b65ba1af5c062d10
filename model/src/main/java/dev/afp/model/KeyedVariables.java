package dev.afp.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Variables with one key on each of some axes. Slices are made when first asked for, and kept. Thread-safe. */
final class KeyedVariables {
    final List<Variable> variables;

    private final String family;

    /** By axis, the key of each variable. */
    private final List<List<Object>> keys;

    private final AtomicReferenceArray<@Nullable Map<Object, KeyedVariables>> slices;
    private volatile @Nullable Map<Object, Variable> byOnlyKey;

    KeyedVariables(String family, int axes) {
        this.family = family;
        variables = new ArrayList<>();
        keys = new ArrayList<>(axes);
        for (int axis = 0; axis < axes; axis++) {
            keys.add(new ArrayList<>());
        }
        slices = new AtomicReferenceArray<>(axes);
    }

    /** Only before it is shared. */
    void add(Variable variable, Object... itsKeys) {
        variables.add(variable);
        for (int axis = 0; axis < itsKeys.length; axis++) {
            keys.get(axis).add(itsKeys[axis]);
        }
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    <K> K key(int axis, int place) {
        return (K) keys.get(axis).get(place);
    }

    @SuppressWarnings("unchecked")
    <K> Set<K> keys(int axis) {
        return (Set<K>) Collections.unmodifiableSet((keys.size() == 1 ? byOnlyKey() : slices(axis)).keySet());
    }

    /** The variables with this key on an axis, without that axis. */
    KeyedVariables slice(int axis, Object key) {
        KeyedVariables slice = slices(axis).get(key);
        return slice == null ? new KeyedVariables(family, keys.size() - 1) : slice;
    }

    private Map<Object, KeyedVariables> slices(int axis) {
        Map<Object, KeyedVariables> known = slices.get(axis);
        if (known == null) {
            known = new LinkedHashMap<>();
            for (int place = 0; place < variables.size(); place++) {
                KeyedVariables slice =
                        known.computeIfAbsent(key(axis, place), key -> new KeyedVariables(family, keys.size() - 1));
                slice.variables.add(variables.get(place));
                for (int other = 0; other < keys.size() - 1; other++) {
                    slice.keys.get(other).add(key(other < axis ? other : other + 1, place));
                }
            }
            slices.set(axis, known);
        }
        return known;
    }

    private Map<Object, Variable> byOnlyKey() {
        Map<Object, Variable> known = byOnlyKey;
        if (known == null) {
            known = new LinkedHashMap<>();
            for (int place = 0; place < variables.size(); place++) {
                known.put(key(0, place), variables.get(place));
            }
            byOnlyKey = known;
        }
        return known;
    }

    /** With one axis: the key's variable. */
    @Nullable
    Variable find(Object key) {
        return byOnlyKey().get(key);
    }

    NoSuchElementException missing(Object key, Object... moreKeys) {
        return new NoSuchElementException("there is no variable " + KeyText.name(family, key, moreKeys));
    }

    /** The sum of the variables, each times the coefficient for its place. */
    Expression sum(IntToDoubleFunction coefficient) {
        TermList.Collector terms = new TermList.Collector();
        for (int place = 0; place < variables.size(); place++) {
            terms.term(coefficient.applyAsDouble(place), variables.get(place));
        }
        return terms.build(0);
    }

    @Override
    public String toString() {
        return family + ": " + variables.size() + " variables";
    }
}
