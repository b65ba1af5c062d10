package dev.afp.model;

import java.util.ArrayList;
import java.util.List;

/** A special ordered set (SOS): at most {@link #type()} of its members are nonzero, and those are neighbours. It is immutable. */
public final class OrderedSet {
    private final String name;
    private final int type;
    private final List<Variable> members;

    OrderedSet(String name, int type, List<Variable> members) {
        this.name = name;
        this.type = type;
        this.members = members;
    }

    /** {@return the name, which is unique among the model's sets} */
    public String name() {
        return name;
    }

    /** {@return 1 for an SOS1, 2 for an SOS2} */
    public int type() {
        return type;
    }

    /** {@return the variables, in their order} */
    public List<Variable> members() {
        return members;
    }

    /** The set with a model's versions of its members. */
    @SuppressWarnings("ReferenceEquality")
    OrderedSet on(Columns columns) {
        List<Variable> own = new ArrayList<>();
        boolean same = true;
        for (Variable member : members) {
            own.add(columns.get(columns.find(member)));
            same &= own.get(own.size() - 1) == member;
        }
        return same ? this : new OrderedSet(name, type, List.copyOf(own));
    }

    /** The size of the largest value outside a window of neighbours, for the window that makes it least. */
    double excess(double[] values, Columns columns) {
        double[] largestFrom = new double[members.size() + type];
        for (int k = members.size() - 1; k >= 0; k--) {
            largestFrom[k] = Math.max(largestFrom[k + 1], Math.abs(values[columns.find(members.get(k))]));
        }
        double least = largestFrom[0];
        double largestBefore = 0;
        for (int k = 0; k < members.size(); k++) {
            least = Math.min(least, Math.max(largestBefore, largestFrom[k + type]));
            largestBefore = Math.max(largestBefore, Math.abs(values[columns.find(members.get(k))]));
        }
        return least;
    }

    @Override
    public String toString() {
        return name;
    }
}
