package dev.afp;

import dev.afp.diagnosis.ConflictSearch;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.OrderedSet;
import dev.afp.model.Variable;
import dev.afp.naming.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Constraints and bounds of a model that cannot hold together. It is immutable. */
public final class Conflict {
    private final List<Constraint> constraints;
    private final List<OrderedSet> orderedSets;
    private final List<Variable> lowerBounds;
    private final List<Variable> upperBounds;
    private final boolean irreducible;
    private final boolean needsIntegrality;

    /** The kinds of member. */
    public enum Kind {
        /** A constraint. */
        ROW,
        /** A special ordered set. */
        SET,
        /** The lower bound of a variable. */
        LOWER_BOUND,
        /** The upper bound of a variable. */
        UPPER_BOUND
    }

    /**
     * Members of one kind whose names differ only in their keys.
     *
     * @param kind their kind
     * @param pattern their name, with a star for each key that differs among them, as in {@code cover[*,night]}
     * @param names their names
     */
    public record Group(Kind kind, String pattern, List<String> names) {
        @Override
        public String toString() {
            String noun = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            return (names.size() == 1 ? noun : names.size() + " " + noun + "s")
                    + (noun.endsWith("bound") ? " of " : " ")
                    + pattern;
        }
    }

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

    /** {@return the members by kind and family, which is short enough to read where the members are not} */
    public List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        group(Kind.ROW, constraints, groups);
        group(Kind.SET, orderedSets, groups);
        group(Kind.LOWER_BOUND, lowerBounds, groups);
        group(Kind.UPPER_BOUND, upperBounds, groups);
        return List.copyOf(groups);
    }

    private static void group(Kind kind, List<?> members, List<Group> groups) {
        for (Family family : Family.of(members, Object::toString)) {
            groups.add(new Group(
                    kind,
                    family.pattern(),
                    Arrays.stream(family.members.toIntArray())
                            .mapToObj(k -> members.get(k).toString())
                            .toList()));
        }
    }

    @Override
    public String toString() {
        return groups().stream().map(Group::toString).collect(Collectors.joining("; "));
    }
}
