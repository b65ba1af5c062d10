package dev.afp.io.draft;

import dev.afp.io.text.BadInput;
import dev.afp.io.text.Limits;
import dev.afp.io.text.Lines;
import dev.afp.io.text.NameTable;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The semi-continuous variables, special ordered sets and indicator rows of a file, until the model is built. */
public final class Disjunctions {
    private record Condition(int column, boolean whenOne, long line) {}

    private record Member(int column, double weight, long line) {}

    private record Listing(String name, int type, List<Member> members) {}

    private final Lines lines;
    private final BitSet semiContinuous = new BitSet();
    private final NameTable setNames = new NameTable();
    private final List<Listing> sets = new ArrayList<>();
    private final Map<Integer, Condition> conditions = new HashMap<>();

    Disjunctions(Lines lines) {
        this.lines = lines;
    }

    /** Whether the column is zero or within its bounds. */
    public void setSemiContinuous(int column, boolean orZero) {
        semiContinuous.set(column, orZero);
    }

    boolean isSemiContinuous(int column) {
        return semiContinuous.get(column);
    }

    boolean uses(int column) {
        return semiContinuous.get(column)
                || conditions.values().stream().anyMatch(condition -> condition.column() == column)
                || sets.stream().flatMap(set -> set.members().stream()).anyMatch(member -> member.column() == column);
    }

    /** At most {@code type} members of the set are nonzero, and they are neighbours by weight. The name may be empty or taken. */
    public void openSet(String name, int type) {
        if (name.length() > Limits.NAME_CHARS) {
            throw lines.error(Limits.NAME_TOO_LONG);
        }
        String unique = setNames.name(setNames.addUnique(name.isEmpty() ? "sos" + (sets.size() + 1) : name));
        sets.add(new Listing(unique, type, new ArrayList<>()));
    }

    /** A weight of NaN puts the member after the one before it. */
    public void addMember(int column, double weight, long line) {
        if (sets.isEmpty()) {
            throw new BadInput("an SOS member comes before any S1 or S2 line", line, "");
        }
        List<Member> members = sets.get(sets.size() - 1).members();
        double next = members.isEmpty() ? 1 : members.get(members.size() - 1).weight() + 1;
        members.add(new Member(column, Double.isNaN(weight) ? next : weight + 0.0, line));
    }

    /** The row holds only when the binary column has the given value. */
    public void addIndicator(int row, int column, double value, long line) {
        if (value != 0 && value != 1) {
            throw new BadInput("an indicator's value must be 0 or 1", line, "");
        }
        if (conditions.put(row, new Condition(column, value == 1, line)) != null) {
            throw new BadInput("the row already has an indicator", line, "");
        }
    }

    /** Gives a row its indicator, if it has one. */
    void condition(int row, ConstraintBuilder constraint, Variable[] variables) {
        Condition condition = conditions.isEmpty() ? null : conditions.get(row);
        try {
            if (condition != null && condition.whenOne()) {
                constraint.onlyIf(variables[condition.column()]);
            } else if (condition != null) {
                constraint.onlyIfNot(variables[condition.column()]);
            }
        } catch (IllegalArgumentException notBinary) {
            throw new BadInput(
                    String.valueOf(notBinary.getMessage()),
                    Objects.requireNonNull(condition).line(),
                    "");
        }
    }

    void addSets(ModelBuilder builder, Variable[] variables) {
        for (Listing set : sets) {
            set.members().sort(Comparator.comparingDouble(Member::weight));
            Set<Variable> members = new LinkedHashSet<>();
            double lastWeight = Double.NaN;
            for (Member member : set.members()) {
                if (!members.add(variables[member.column()])) {
                    throw new BadInput(
                            "variable '" + variables[member.column()] + "' is in SOS '" + set.name() + "' twice",
                            member.line(),
                            "");
                }
                if (set.type() == 2 && member.weight() == lastWeight) {
                    throw new BadInput(
                            "two members of an SOS have the same weight, so their order is unknown", member.line(), "");
                }
                lastWeight = member.weight();
            }
            if (set.type() == 1) {
                builder.sos1(set.name(), List.copyOf(members));
            } else {
                builder.sos2(set.name(), List.copyOf(members));
            }
        }
    }
}
