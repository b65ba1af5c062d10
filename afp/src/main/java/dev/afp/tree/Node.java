package dev.afp.tree;

import dev.afp.cuts.LpCuts;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/** A node of the tree: one bound away from its parent. */
final class Node {
    final @Nullable Node parent;
    final int depth;
    final int side;
    final double value;

    /** How far the branching moved the variable from the parent's optimum. */
    final double distance;

    final long number;
    double bound;
    double estimate;

    /** Binaries that are 0 along with the one that was branched on, by symmetry. */
    int[] zeros = IntArrays.EMPTY_ARRAY;

    /** Further bounds, found while the node was solved, that hold for all below it. */
    int[] foundSides = IntArrays.EMPTY_ARRAY;

    double[] foundValues = DoubleArrays.EMPTY_ARRAY;

    /** The parent's optimal basis, while the node is open. */
    LpCuts.@Nullable Basis basis;

    boolean queued;

    /** The root. */
    Node(double bound) {
        this(null, 0, 0, 0, 0);
        this.bound = bound;
    }

    Node(@Nullable Node parent, int side, double value, double distance, long number) {
        this.parent = parent;
        this.side = side;
        this.value = value;
        this.distance = distance;
        this.number = number;
        depth = parent == null ? 0 : parent.depth + 1;
        bound = parent == null ? Double.NEGATIVE_INFINITY : parent.bound;
    }

    /** About what keeping the node open costs, with its share of its ancestors. */
    long bytes() {
        return 300
                + 4L * zeros.length
                + (basis == null
                        ? 0
                        : basis.snapshot().variables() / 4
                                + 4L * basis.binding().size())
                + (parent == null ? 0 : 24L * parent.foundSides.length);
    }

    /** An open node's twin, which no queue or thread knows yet. Their ancestors are solved, and so no longer change. */
    Node copy() {
        Node twin = new Node(parent, side, value, distance, number);
        twin.bound = bound;
        twin.estimate = estimate;
        twin.zeros = zeros;
        twin.basis = basis;
        return twin;
    }

    /** Whether a point meets all decisions from the root to here. */
    boolean allows(double[] point) {
        boolean allows = true;
        for (Node at = this; at.parent != null && allows; at = at.parent) {
            allows = (at.side & 1) == 0 ? point[at.side >> 1] >= at.value : point[at.side >> 1] <= at.value;
            for (int j : at.zeros) {
                allows &= point[j] == 0;
            }
        }
        return allows;
    }
}
