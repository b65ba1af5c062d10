package dev.afp.tree;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait, ordered both by bound and by estimate. A node taken from one heap stays in the other, marked. Its keys
 * must not change while it is there, or it would hide lower nodes beneath it; so only copies are given out.
 */
final class OpenNodes {
    private final PriorityQueue<Node> byBound = new PriorityQueue<>(new Order(0));
    private final PriorityQueue<Node> byEstimate = new PriorityQueue<>(new Order(0.5));
    private int size;
    private long bytes;

    /** By a blend of bound and estimate; of equal nodes the latest goes first. */
    private record Order(double estimateShare) implements Comparator<Node> {
        @Override
        public int compare(Node a, Node b) {
            int order = Double.compare(key(a), key(b));
            return order != 0 ? order : Long.compare(b.number, a.number);
        }

        private double key(Node node) {
            return estimateShare == 0 ? node.bound : estimateShare * node.estimate + (1 - estimateShare) * node.bound;
        }
    }

    void add(Node node) {
        node.queued = true;
        byBound.add(node);
        byEstimate.add(node);
        size++;
        bytes += node.bytes();
    }

    int size() {
        return size;
    }

    long bytes() {
        return bytes;
    }

    double lowestBound() {
        Node first = first(byBound);
        return first == null ? Double.POSITIVE_INFINITY : first.bound;
    }

    @Nullable
    Node take(boolean lowestBound) {
        Node node = first(lowestBound ? byBound : byEstimate);
        if (node == null) {
            return null;
        }
        Node taken = node.copy();
        node.queued = false;
        size--;
        bytes -= node.bytes();
        node.basis = null;
        if (byBound.size() + byEstimate.size() > 3L * size + 1000) {
            byBound.removeIf(other -> !other.queued);
            byEstimate.removeIf(other -> !other.queued);
        }
        return taken;
    }

    private static @Nullable Node first(PriorityQueue<Node> heap) {
        Node first = heap.peek();
        while (first != null && !first.queued) {
            heap.remove();
            first = heap.peek();
        }
        return first;
    }
}
