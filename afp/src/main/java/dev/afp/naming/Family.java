package dev.afp.naming;

import dev.afp.sparse.Rng;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names that differ only in their keys. */
public final class Family {
    /** Without brackets, a first key with no more values than this is a word of the name, as in max_hours_3 and max_days_3. */
    private static final int FEW_WORDS = 3;

    public final String name;

    /** The places of its members among all names, ascending. */
    public final IntArrayList members = new IntArrayList();

    public final List<Axis> axes = new ArrayList<>();

    private final boolean bracketed;

    /** The keys in one position. */
    public static final class Axis {
        /** In the order of their first use. */
        public final List<String> keys = new ArrayList<>();

        /** For each member, its place among the keys. */
        public final IntArrayList keyOf = new IntArrayList();

        private final Map<String, Integer> places = new HashMap<>();

        private void add(String key) {
            Integer place = places.putIfAbsent(key, keys.size());
            keyOf.add(place == null ? keys.size() : place);
            if (place == null) {
                keys.add(key);
            }
        }

        private String key(int member) {
            return keys.get(keyOf.getInt(member));
        }
    }

    private Family(String name, boolean bracketed, int keyCount) {
        this.name = name;
        this.bracketed = bracketed;
        for (int k = 0; k < keyCount; k++) {
            axes.add(new Axis());
        }
    }

    /** Sorts things into families by their names, in the order of their first members. A name whose keys are taken stands alone. */
    public static <T> List<Family> of(List<T> things, Function<T, String> nameOf) {
        Map<String, Family> found = new LinkedHashMap<>();
        Set<String> stems = new HashSet<>();
        LongOpenHashSet cells = new LongOpenHashSet();
        List<Family> families = new ArrayList<>();
        for (int place = 0; place < things.size(); place++) {
            IndexedName name = IndexedName.of(nameOf.apply(things.get(place)));
            Family family = found.computeIfAbsent(
                    name.family() + "\n" + name.keys().size() + name.opening(),
                    key -> new Family(
                            stems.add(name.family() + "\n" + name.keys().size()) ? name.family() : name.withStars(),
                            name.bracketed(),
                            name.keys().size()));
            if (cells.add(hash(name))) {
                family.add(place, name.keys());
            } else {
                families.add(single(place, nameOf.apply(things.get(place))));
            }
        }
        found.values().forEach(family -> family.splitInto(families));
        families.replaceAll(family -> family.members.size() > 1
                ? family
                : single(family.members.getInt(0), nameOf.apply(things.get(family.members.getInt(0)))));
        families.sort(Comparator.comparingInt(family -> family.members.getInt(0)));
        return families;
    }

    private static long hash(IndexedName name) {
        long hash = (name.family() + name.opening()).hashCode();
        for (String key : name.keys()) {
            for (int k = 0; k < key.length(); k++) {
                hash = Rng.mix(hash + key.charAt(k));
            }
            hash = Rng.mix(hash - 1);
        }
        return hash;
    }

    private static Family single(int place, String name) {
        Family family = new Family(name, false, 0);
        family.members.add(place);
        return family;
    }

    private void add(int place, List<String> keys) {
        members.add(place);
        for (int k = 0; k < keys.size(); k++) {
            axes.get(k).add(keys.get(k));
        }
    }

    private void splitInto(List<Family> families) {
        List<String> words = axes.size() < 2 || bracketed ? List.of() : axes.get(0).keys;
        if (words.isEmpty()
                || words.size() > FEW_WORDS
                || words.stream().anyMatch(word -> word.chars().anyMatch(Character::isDigit))) {
            families.add(this);
            return;
        }
        List<Family> parts = words.stream()
                .map(word -> new Family(name + "_" + word, false, axes.size() - 1))
                .toList();
        for (int k = 0; k < members.size(); k++) {
            int member = k;
            parts.get(axes.get(0).keyOf.getInt(k))
                    .add(
                            members.getInt(k),
                            axes.stream().skip(1).map(axis -> axis.key(member)).toList());
        }
        parts.forEach(part -> part.splitInto(families));
    }

    /** Its name with the keys that all members share, and a star for each other key: {@code cover[*,night]}. */
    public String pattern() {
        return axes.isEmpty()
                ? name
                : axes.stream()
                        .map(axis -> axis.keys.size() == 1 ? axis.keys.get(0) : "*")
                        .collect(Collectors.joining(",", name + "[", "]"));
    }
}
