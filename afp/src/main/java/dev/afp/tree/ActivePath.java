package dev.afp.tree;

import dev.afp.core.propagation.Domain;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Keeps the domain at one node of the tree. Moving to another undoes only what lies below their common ancestor. */
final class ActivePath {
    private final Domain domain;

    private final List<Node> nodes = new ArrayList<>();

    /** The length of the trail before each node's bounds were applied. */
    final IntArrayList marks = new IntArrayList();

    private final ArrayDeque<Node> descent = new ArrayDeque<>();

    ActivePath(Domain domain) {
        this.domain = domain;
    }

    /** Goes back to the global bounds, where any tightening is for good. */
    void leave() {
        retreatTo(0);
    }

    /** The changes on the trail before this length hold for good. */
    int globalMark() {
        return marks.isEmpty() ? domain.mark() : marks.getInt(0);
    }

    private void retreatTo(int depth) {
        if (depth < nodes.size()) {
            domain.undo(marks.getInt(depth));
            marks.size(depth);
            nodes.subList(depth, nodes.size()).clear();
        }
    }

    /** Applies and propagates the node's bounds. Returns false if they conflict; {@link #stepBack} must then follow. */
    boolean enter(Node node) {
        descent.clear();
        Node at = node;
        while (at.parent != null && (at.depth > nodes.size() || nodes.get(at.depth - 1) != at)) {
            descent.push(at);
            at = at.parent;
        }
        retreatTo(at.depth);
        for (Node step : descent) {
            nodes.add(step);
            marks.add(domain.mark());
            domain.tighten(step.side, step.value);
            for (int column : step.zeros) {
                domain.tighten(Domain.side(column, true), 0);
            }
            for (int k = 0; k < step.foundSides.length; k++) {
                domain.deduce(step.foundSides[k], step.foundValues[k]);
            }
            if (!domain.propagate()) {
                return false;
            }
        }
        return true;
    }

    /** Takes the last node off the path, and with it the domain's conflict. */
    void stepBack() {
        retreatTo(Math.max(0, nodes.size() - 1));
    }
}
